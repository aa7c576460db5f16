package lcdgate.driver.sbn1661.internal;

import static lcdgate.driver.sbn1661.internal.Sbn1661.BOTH_CHIPS;
import static lcdgate.driver.sbn1661.internal.Sbn1661.CHIPS;
import static lcdgate.driver.sbn1661.internal.Sbn1661.PAGES;

import java.util.Arrays;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Batch;
import lcdgate.spi.Link;

/**
 * Keeps a copy of the visible RAM of both chips and writes the difference. It goes through a page
 * of both in step, so that whatever is the same for the two crosses the bus once.
 */
final class Painter {
  private static final int UNKNOWN = -1;
  private static final int CHIP_SETS = 1 << CHIPS;
  private static final long UNREACHABLE = Long.MAX_VALUE / 4;

  private final Batch batch;
  private final int columns;
  private final long byteCost;
  private final long jumpCost;

  // By chip, then by page * columns + column.
  private final int[][] held;
  private final int[][] wanted;

  private final int[] pageAt = new int[CHIPS];
  private final int[] columnAt = new int[CHIPS];
  private int firstColumn;

  // For each column and each set of chips that write it: the cheapest way there, and the set that
  // wrote the column before on that way.
  private final long[][] cheapest;
  private final int[][] cameFrom;
  private final int[] writers;

  Painter(Batch batch, int columns, Link.Traits traits) {
    this.batch = batch;
    this.columns = columns;
    byteCost = Math.max(1, traits.byteNanos());
    jumpCost = byteCost + 2L * traits.switchNanos();
    held = new int[CHIPS][PAGES * columns];
    wanted = new int[CHIPS][PAGES * columns];
    cheapest = new long[columns + 1][CHIP_SETS];
    cameFrom = new int[columns + 1][CHIP_SETS];
    writers = new int[columns];
    doubt(0, size());
    forgetAddresses();
  }

  /** The visible bytes of one chip. */
  int size() {
    return PAGES * columns;
  }

  int wanted(int chip, int index) {
    return wanted[chip][index];
  }

  /** Forgets what both chips hold in a range, so that the next paint writes it. */
  void doubt(int from, int to) {
    for (int[] bytes : held) {
      Arrays.fill(bytes, from, to, UNKNOWN);
    }
  }

  void forgetAddresses() {
    Arrays.fill(pageAt, UNKNOWN);
    Arrays.fill(columnAt, UNKNOWN);
  }

  void want(Bitmap dots, boolean reversed, boolean swapped) {
    // Reversed, the segments count down from the last column of RAM.
    int first = reversed ? Sbn1661.RAM_COLUMNS - columns : 0;
    if (first != firstColumn) {
      firstColumn = first;
      doubt(0, size());
      forgetAddresses();
    }
    for (int chip = 0; chip < CHIPS; chip++) {
      int left = (swapped ? CHIPS - 1 - chip : chip) * columns;
      for (int index = 0; index < size(); index++) {
        int x = left + index % columns;
        int top = index / columns * 8;
        int bits = 0;
        for (int bit = 0; bit < 8; bit++) {
          bits |= dots.isLit(x, top + bit) ? 1 << bit : 0;
        }
        wanted[chip][index] = bits;
      }
    }
  }

  void paint() {
    int firstPage = Math.max(0, Math.max(pageAt[0], pageAt[1]));
    for (int i = 0; i < PAGES; i++) {
      int page = (firstPage + i) % PAGES;
      int chips = 0;
      for (int column = 0; column < columns; column++) {
        chips |= differing(page * columns + column);
      }
      if (chips != 0) {
        selectPage(chips, page);
        plan(page, chips);
        for (int column = 0; column < columns; column++) {
          write(writers[column], page, column);
        }
      }
    }
  }

  /** Points one chip's counters at a byte. */
  void address(int chip, int index) {
    selectPage(1 << chip, index / columns);
    command(1 << chip, Commands.COLUMN | (firstColumn + index % columns));
    columnAt[chip] = index % columns;
  }

  /**
   * Chooses the chips that write each column: those that must, and others where it saves a jump.
   */
  private void plan(int page, int chips) {
    Arrays.fill(cheapest[0], UNREACHABLE);
    cheapest[0][0] = 0;
    for (int column = 0; column < columns; column++) {
      int index = page * columns + column;
      int needed = differing(index);
      int waiting = chips & ~elsewhere(columnAt, column);
      long[] costs = cheapest[column + 1];
      Arrays.fill(costs, UNREACHABLE);
      for (int set = 0; set < CHIP_SETS; set++) {
        if ((set & needed) != needed || (set & ~chips) != 0) {
          continue;
        }
        long bytes = set == BOTH_CHIPS && !same(index) ? 2 : Math.min(set, 1);
        for (int before = 0; before < CHIP_SETS; before++) {
          boolean jumps = (set & ~before & ~waiting) != 0;
          long cost = cheapest[column][before] + bytes * byteCost + (jumps ? jumpCost : 0);
          if (cost < costs[set]) {
            costs[set] = cost;
            cameFrom[column + 1][set] = before;
          }
        }
      }
    }
    int set = 0;
    for (int other = 1; other < CHIP_SETS; other++) {
      set = cheapest[columns][other] < cheapest[columns][set] ? other : set;
    }
    for (int column = columns; column > 0; column--) {
      writers[column - 1] = set;
      set = cameFrom[column][set];
    }
  }

  private void write(int chips, int page, int column) {
    int index = page * columns + column;
    command(chips & elsewhere(columnAt, column), Commands.COLUMN | (firstColumn + column));
    boolean together = chips == BOTH_CHIPS && same(index);
    for (int chip = 0; chip < CHIPS; chip++) {
      if ((chips >> chip & 1) != 0) {
        if (!together || chip == 0) {
          batch.select(together ? chips : 1 << chip);
          batch.data(wanted[chip][index], 0);
        }
        held[chip][index] = wanted[chip][index];
        columnAt[chip] = column + 1;
      }
    }
  }

  private void selectPage(int chips, int page) {
    command(chips & elsewhere(pageAt, page), Commands.PAGE | page);
    for (int chip = 0; chip < CHIPS; chip++) {
      pageAt[chip] = (chips >> chip & 1) != 0 ? page : pageAt[chip];
    }
  }

  private void command(int chips, int instruction) {
    if (chips != 0) {
      batch.select(chips);
      batch.command(instruction, 0);
    }
  }

  private boolean same(int index) {
    return wanted[0][index] == wanted[1][index];
  }

  private int differing(int index) {
    return (held[0][index] != wanted[0][index] ? 1 : 0)
        | (held[1][index] != wanted[1][index] ? 2 : 0);
  }

  private static int elsewhere(int[] counters, int value) {
    return (counters[0] != value ? 1 : 0) | (counters[1] != value ? 2 : 0);
  }
}
