package lcdgate.support.paged;

import java.util.Arrays;
import lcdgate.api.graphics.Bitmap;

/**
 * What the visible RAM of a glass's chips holds, and what it should hold. A byte is eight dots of a
 * column, and its index is page × columns + column.
 */
public final class PageRam {
  private static final int UNKNOWN = -1;

  final int chips;
  final int columns;
  final int pages;
  private final int[][] held;
  private final byte[][] wanted;

  /** Takes the columns and pages of each chip. At first it is unknown what they hold. */
  public PageRam(int chips, int columns, int pages) {
    this.chips = chips;
    this.columns = columns;
    this.pages = pages;
    held = new int[chips][size()];
    wanted = new byte[chips][size()];
    forget(0, size());
  }

  /** The visible bytes of one chip. */
  public int size() {
    return pages * columns;
  }

  /** Takes a picture, of which the first chip has the left part unless {@code swapped}. */
  public void want(Bitmap dots, boolean swapped) {
    for (int page = 0; page < pages; page++) {
      byte[] bytes = dots.columns(8 * page);
      for (int chip = 0; chip < chips; chip++) {
        int left = (swapped ? chips - 1 - chip : chip) * columns;
        System.arraycopy(bytes, left, wanted[chip], page * columns, columns);
      }
    }
  }

  public int wanted(int chip, int index) {
    return wanted[chip][index] & 0xFF;
  }

  /** Forgets what all chips hold in a range, so that the next update writes it. */
  public void forget(int from, int to) {
    for (int[] bytes : held) {
      Arrays.fill(bytes, from, to, UNKNOWN);
    }
  }

  /** Notes that a chip is sent its wanted byte, and returns that byte. */
  int take(int chip, int index) {
    held[chip][index] = wanted(chip, index);
    return held[chip][index];
  }

  /** Whether there are two chips that want the same byte here, so that one write serves both. */
  boolean isShared(int index) {
    return chips == 2 && wanted[0][index] == wanted[1][index];
  }

  /** The bit that stands for one page of one chip, in the masks of {@link #differences}. */
  int bit(int page, int chip) {
    return 1 << (page * chips + chip);
  }

  /** For each column, a mask of the pages in which the chips do not hold what they should. */
  int[] differences() {
    int[] masks = new int[columns];
    for (int chip = 0; chip < chips; chip++) {
      int[] has = held[chip];
      byte[] wants = wanted[chip];
      for (int page = 0, index = 0; page < pages; page++) {
        int bit = bit(page, chip);
        for (int column = 0; column < columns; column++, index++) {
          if (has[index] != (wants[index] & 0xFF)) {
            masks[column] |= bit;
          }
        }
      }
    }
    return masks;
  }

  /** All that is in any of these masks. */
  static int union(int[] masks) {
    int all = 0;
    for (int mask : masks) {
      all |= mask;
    }
    return all;
  }
}
