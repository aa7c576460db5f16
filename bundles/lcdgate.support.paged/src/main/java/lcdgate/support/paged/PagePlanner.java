package lcdgate.support.paged;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the cheapest way to write the bytes that differ. Its arguments are masks of pages, one
 * for each column, as {@link PageRam#differences} gives them.
 *
 * <p>Within a page the choice is exact: a gap between two bytes is written too if that is cheaper
 * than setting the column. Windows are chosen one by one, the one that saves most first.
 */
final class PagePlanner {
  /** The commands for either side of a window: its columns, or its pages. */
  private static final int RANGE_COMMANDS = 3;

  private static final int MODE_COMMANDS = 2;

  /**
   * One large window may save more than each of two small ones, but less than both. So a second
   * search counts the bytes that are not due several times over, which favours tight windows.
   */
  private static final int[] WASTE_FACTORS = {1, 3};

  private static final Comparator<Window> SAME_PAGES_TOGETHER =
      Comparator.comparingInt(Window::pageMask).thenComparingInt(Window::left);

  private final PageRam ram;
  private final WindowSearch search;
  private final Costs costs;
  private final int columnCommands;

  PagePlanner(PageRam ram, Costs costs, Addressing addressing) {
    this.ram = ram;
    this.costs = costs;
    columnCommands = addressing.columnCommands();
    search =
        new WindowSearch(
            ram.pages,
            ram.columns,
            costs.perByte(),
            costs.jump(1 + columnCommands),
            costs.jump(2 * RANGE_COMMANDS));
  }

  /** The due bytes, and those between them that are cheaper to write than to skip. */
  int[] runs(int[] due) {
    int[] runs = due.clone();
    int all = PageRam.union(due);
    for (int page = 0; page < ram.pages; page++) {
      for (int chip = 0; chip < ram.chips; chip++) {
        if ((all & ram.bit(page, chip)) != 0) {
          fillGaps(runs, page, chip);
        }
      }
    }
    return runs;
  }

  private void fillGaps(int[] runs, int page, int chip) {
    int bit = ram.bit(page, chip);
    int otherChip = ram.bit(page, ram.chips - 1 - chip) & ~bit;
    long longestGap = costs.jump(columnCommands) / costs.perByte();
    int last = -1;
    int gap = 0;
    for (int column = 0; column < runs.length; column++) {
      if ((runs[column] & bit) != 0) {
        for (int at = last + 1; last >= 0 && gap <= longestGap && at < column; at++) {
          runs[at] |= bit;
        }
        last = column;
        gap = 0;
      } else if ((runs[column] & otherChip) == 0 || !ram.isShared(page * ram.columns + column)) {
        // A byte that the other chip gets anyway would cost nothing.
        gap++;
      }
    }
  }

  /**
   * The windows that make an update of one chip cheaper, in the order in which to write them.
   *
   * @param fullWidth the window that leaves the chip's column range as page mode needs it
   */
  List<Window> windows(int[] due, Window fullWidth) {
    int all = PageRam.union(due);
    if (isOneRectangle(due, all)) {
      int top = Integer.numberOfTrailingZeros(all);
      List<Window> whole =
          List.of(new Window(0, due.length - 1, top, top + Integer.bitCount(all) - 1));
      return cost(whole, new int[0], fullWidth) < cost(due) ? whole : List.of();
    }
    long cheapest = cost(runs(due));
    List<Window> best = List.of();
    for (int wasteFactor : WASTE_FACTORS) {
      List<Window> windows = new ArrayList<>();
      for (Window next = search.best(due, wasteFactor);
          next != null;
          next = search.best(outside(windows, due), wasteFactor)) {
        windows.add(next);
        for (List<Window> plan : withNewestJoined(windows)) {
          long cost = cost(plan, runs(outside(plan, due)), fullWidth);
          if (cost < cheapest) {
            cheapest = cost;
            best = plan;
          }
        }
      }
    }
    return best;
  }

  /**
   * These windows as they are, and with the newest joined to each that has the same columns. The
   * search takes a line that crosses another area for two lines.
   */
  private static List<List<Window>> withNewestJoined(List<Window> windows) {
    List<List<Window>> plans = new ArrayList<>(List.of(new ArrayList<>(windows)));
    int newest = windows.size() - 1;
    for (int i = 0; i < newest; i++) {
      if (windows.get(i).hasColumnsOf(windows.get(newest))) {
        List<Window> joined = new ArrayList<>(windows.subList(0, newest));
        joined.set(i, windows.get(i).withPagesOf(windows.get(newest)));
        plans.add(joined);
      }
    }
    plans.forEach(plan -> plan.sort(SAME_PAGES_TOGETHER));
    return plans;
  }

  private static int[] outside(List<Window> windows, int[] due) {
    int[] left = due.clone();
    windows.forEach(window -> window.takeOutOf(left));
    return left;
  }

  /** Spares the search where whole pages next to each other change, as in a new picture. */
  private static boolean isOneRectangle(int[] runs, int all) {
    int mismatches = 0;
    for (int mask : runs) {
      mismatches |= mask ^ all;
    }
    return mismatches == 0 && ((all + Integer.lowestOneBit(all)) & all) == 0;
  }

  /** The time of these runs of one chip, in page mode. */
  private long cost(int[] runs) {
    long cost = 0;
    for (int pages = PageRam.union(runs); pages != 0; pages &= pages - 1) {
      int bit = Integer.lowestOneBit(pages);
      int commands = 1 + columnCommands;
      int length = 0;
      for (int column = 0; column <= runs.length; column++) {
        if (column < runs.length && (runs[column] & bit) != 0) {
          length++;
        } else if (length > 0) {
          cost += costs.commands(commands) + costs.data(length);
          commands = columnCommands;
          length = 0;
        }
      }
    }
    return cost;
  }

  /** The time of these windows and then these runs, with the commands that switch the mode. */
  private long cost(List<Window> windows, int[] runs, Window fullWidth) {
    long cost = 2 * MODE_COMMANDS * costs.perByte() + cost(runs);
    // With no run after it, the way back to page mode is a message of its own.
    cost += PageRam.union(runs) == 0 ? costs.perSwitch() : 0;
    Window last = null;
    for (Window window : windows) {
      int ranges = (window.hasColumnsOf(last) ? 0 : 1) + (window.hasPagesOf(last) ? 0 : 1);
      cost += costs.commands(ranges * RANGE_COMMANDS) + costs.data(window.bytes());
      last = window;
    }
    return cost + (fullWidth.hasColumnsOf(last) ? 0 : RANGE_COMMANDS * costs.perByte());
  }
}
