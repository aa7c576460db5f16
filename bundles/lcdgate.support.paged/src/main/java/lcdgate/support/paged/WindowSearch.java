package lcdgate.support.paged;

import org.jspecify.annotations.Nullable;

/**
 * Finds the window that saves most over page mode. A window saves the addresses of the runs in it,
 * and costs its own address and the bytes in it that are not due.
 */
final class WindowSearch {
  private final int pages;
  private final long perByte;
  private final long runAddress;
  private final long windowAddress;

  // By page and column, each summed over the pages above, so that a range of pages is a difference:
  // what a window saves by taking in the byte, and what it loses by ending right after it.
  private final long[][] gain;
  private final long[][] cut;

  WindowSearch(int pages, int columns, long perByte, long runAddress, long windowAddress) {
    this.pages = pages;
    this.perByte = perByte;
    this.runAddress = runAddress;
    this.windowAddress = windowAddress;
    gain = new long[pages + 1][columns];
    cut = new long[pages + 1][columns];
  }

  /**
   * Null if no window saves anything.
   *
   * @param due a mask of pages for each column
   * @param wasteFactor how many times its cost a byte counts that is not due
   */
  @Nullable Window best(int[] due, int wasteFactor) {
    int all = PageRam.union(due);
    if (Integer.bitCount(all) < 2) {
      return null;
    }
    int first = 0;
    int last = due.length - 1;
    while (due[first] == 0) {
      first++;
    }
    while (due[last] == 0) {
      last--;
    }
    for (int page = 0; page < pages; page++) {
      weigh(due, page, first, last, wasteFactor * perByte);
    }
    long mostSaved = windowAddress;
    Window best = null;
    for (int top = 0; top < pages; top++) {
      for (int bottom = top + 1; bottom < pages; bottom++) {
        if ((all >> top & all >> bottom & 1) == 0) {
          continue;
        }
        // The columns with the largest sum: begin anew wherever the sum so far is a loss.
        long saved = 0;
        int left = first;
        for (int column = first; column <= last; column++) {
          if (saved <= 0) {
            saved = 0;
            left = column;
          }
          saved += gain[bottom + 1][column] - gain[top][column];
          if (saved > mostSaved) {
            long net = saved - (cut[bottom + 1][column] - cut[top][column]);
            best = net > mostSaved ? new Window(left, column, top, bottom) : best;
            mostSaved = Math.max(mostSaved, net);
          }
        }
      }
    }
    return best;
  }

  private void weigh(int[] due, int page, int first, int last, long waste) {
    int previous = -1;
    for (int column = first; column <= last; column++) {
      cut[page + 1][column] = cut[page][column];
      if ((due[column] >> page & 1) == 0) {
        gain[page + 1][column] = gain[page][column] - waste;
        continue;
      }
      // Page mode gets to this byte by an address, or by writing the gap before it.
      long way =
          previous < 0 ? runAddress : Math.min(runAddress, (column - previous - 1) * perByte);
      gain[page + 1][column] = gain[page][column] + way;
      // After a window that ends before this byte, it needs an address in any case.
      for (int end = previous; way < runAddress && end < column; end++) {
        cut[page + 1][end] += runAddress - way;
      }
      previous = column;
    }
  }
}
