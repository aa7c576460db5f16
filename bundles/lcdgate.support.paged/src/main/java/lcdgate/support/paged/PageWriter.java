package lcdgate.support.paged;

import java.util.Arrays;
import lcdgate.spi.Batch;
import lcdgate.spi.Link;

/**
 * Fills a batch with what takes one or two chips from what they hold to what they should. It goes
 * through a page of both in step, so that whatever is the same for the two crosses the bus once.
 *
 * <p>A chip that has windows is in page mode between updates, where a small change costs least.
 */
public final class PageWriter {
  private static final int UNKNOWN = -1;
  private static final int MODE = 0x20;
  private static final int WINDOW_MODE = 0;
  private static final int PAGE_MODE = 2;
  private static final int COLUMN_RANGE = 0x21;
  private static final int PAGE_RANGE = 0x22;
  private static final int LAST_COLUMN = 127;

  private final Batch batch;
  private final PageRam ram;
  private final Addressing addressing;
  private final PagePlanner planner;
  private final int[] pageAt;
  private final int[] columnAt;
  private int firstColumn;

  public PageWriter(Batch batch, PageRam ram, Addressing addressing, Link.Traits link) {
    this.batch = batch;
    this.ram = ram;
    this.addressing = addressing;
    planner = new PagePlanner(ram, Costs.of(link), addressing);
    pageAt = new int[ram.chips];
    columnAt = new int[ram.chips];
    forgetAddresses();
  }

  /** Sets the column of each chip's RAM at which its part of the glass begins. */
  public void beginAt(int column) {
    if (column != firstColumn) {
      firstColumn = column;
      ram.forget(0, ram.size());
      forgetAddresses();
    }
  }

  public void forgetAddresses() {
    Arrays.fill(pageAt, UNKNOWN);
    Arrays.fill(columnAt, UNKNOWN);
  }

  /** Puts the chips' addressing in order, whatever state it was in. */
  void resetAddressing() {
    forgetAddresses();
    if (addressing == Addressing.NIBBLES_OR_WINDOW) {
      commands(MODE, WINDOW_MODE, COLUMN_RANGE, 0, LAST_COLUMN, MODE, PAGE_MODE);
    }
  }

  /** Points one chip's counters at a byte. */
  public void address(int chip, int index) {
    columnAt[chip] = UNKNOWN;
    selectPage(1 << chip, index / ram.columns);
    selectColumn(1 << chip, index % ram.columns);
  }

  /** Writes whatever differs. */
  public void write() {
    int[] due = ram.differences();
    if (addressing == Addressing.NIBBLES_OR_WINDOW && Integer.bitCount(PageRam.union(due)) > 1) {
      writeWindows(due);
    }
    int[] runs = planner.runs(due);
    int all = PageRam.union(runs);
    int allChips = (1 << ram.chips) - 1;
    int firstPage = Math.max(0, pageAt[0]);
    for (int i = 0; i < ram.pages; i++) {
      int page = (firstPage + i) % ram.pages;
      int shift = page * ram.chips;
      int pageChips = all >> shift & allChips;
      if (pageChips != 0) {
        selectPage(pageChips, page);
        for (int column = 0; column < ram.columns; column++) {
          int chips = runs[column] >> shift & allChips;
          if (chips != 0) {
            writeByte(chips, page, column);
          }
        }
      }
    }
  }

  /** Takes what the windows cover out of {@code due}. */
  private void writeWindows(int[] due) {
    Window fullWidth = new Window(-firstColumn, LAST_COLUMN - firstColumn, 0, 0);
    Window last = null;
    for (Window window : planner.windows(due, fullWidth)) {
      if (last == null) {
        commands(MODE, WINDOW_MODE);
      }
      // A filled window leaves the counters at its start, so a range that stays is not sent again.
      if (!window.hasColumnsOf(last)) {
        commands(COLUMN_RANGE, firstColumn + window.left(), firstColumn + window.right());
      }
      if (!window.hasPagesOf(last)) {
        commands(PAGE_RANGE, window.top(), window.bottom());
      }
      for (int page = window.top(); page <= window.bottom(); page++) {
        for (int column = window.left(); column <= window.right(); column++) {
          batch.data(ram.take(0, page * ram.columns + column), 0);
        }
      }
      window.takeOutOf(due);
      last = window;
    }
    if (last != null) {
      // The datasheet leaves open whether page mode also wraps at the end of the column range.
      if (!fullWidth.hasColumnsOf(last)) {
        commands(COLUMN_RANGE, 0, LAST_COLUMN);
      }
      commands(MODE, PAGE_MODE);
      forgetAddresses();
    }
  }

  private void writeByte(int chips, int page, int column) {
    int index = page * ram.columns + column;
    selectColumn(chips, column);
    boolean together = chips == 0b11 && ram.isShared(index);
    for (int chip = 0; chip < ram.chips; chip++) {
      if ((chips >> chip & 1) != 0) {
        int value = ram.take(chip, index);
        if (!together || chip == 0) {
          batch.select(together ? chips : 1 << chip);
          batch.data(value, 0);
        }
        columnAt[chip] = column + 1;
      }
    }
  }

  private void selectPage(int chips, int page) {
    if (selectThoseElsewhere(chips, pageAt, page)) {
      addressing.setPage(batch, page);
    }
  }

  private void selectColumn(int chips, int column) {
    if (selectThoseElsewhere(chips, columnAt, column)) {
      addressing.setColumn(batch, firstColumn + column);
    }
  }

  /** Selects the chips whose counter must be set, notes it as set, and says if there are any. */
  private boolean selectThoseElsewhere(int chips, int[] counters, int value) {
    int elsewhere = 0;
    for (int chip = 0; chip < counters.length; chip++) {
      if ((chips >> chip & 1) != 0 && counters[chip] != value) {
        counters[chip] = value;
        elsewhere |= 1 << chip;
      }
    }
    batch.select(elsewhere == 0 ? chips : elsewhere);
    return elsewhere != 0;
  }

  private void commands(int... codes) {
    for (int code : codes) {
      batch.command(code, 0);
    }
  }
}
