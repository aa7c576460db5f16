package lcdgate.api.graphics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A rectangle of dots, each lit or not, with (0, 0) at the top left. Immutable. */
public final class Bitmap {
  static final int MAX_SIDE = 4096;

  /** Says which dots of a new bitmap are lit. */
  @ConsumerType
  @FunctionalInterface
  public interface Dots {
    boolean isLit(int x, int y);
  }

  private final int width;
  private final int height;

  /** Row after row without gaps, from the lowest bit. Bits past the last dot are zero. */
  private final long[] lit;

  /** Takes over the array, which must have {@link #words} entries. */
  Bitmap(int width, int height, long[] lit) {
    this.width = width;
    this.height = height;
    this.lit = lit;
  }

  static int words(int width, int height) {
    return (width * height + Long.SIZE - 1) / Long.SIZE;
  }

  /**
   * Asks {@code dots} once for each dot.
   *
   * @throws IllegalArgumentException if a side is negative or above 4096
   */
  public static Bitmap of(int width, int height, Dots dots) {
    checkSize(width, height);
    long[] lit = new long[words(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int index = y * width + x;
        lit[index >> 6] |= (dots.isLit(x, y) ? 1L : 0L) << index;
      }
    }
    return new Bitmap(width, height, lit);
  }

  static void checkSize(int width, int height) {
    if (Math.min(width, height) < 0 || Math.max(width, height) > MAX_SIDE) {
      throw new IllegalArgumentException(
          "a bitmap's sides are 0 to " + MAX_SIDE + " dots, not " + width + "x" + height);
    }
  }

  /**
   * Reads rows of {@code #} (lit) and {@code .} (not), separated by white space.
   *
   * @throws IllegalArgumentException naming the first row that is not like that
   */
  public static Bitmap parse(String picture) {
    String[] rows = picture.strip().split("\\s+", -1);
    for (int y = 0; y < rows.length; y++) {
      if (rows[y].length() != rows[0].length()
          || !rows[y].chars().allMatch(c -> c == '#' || c == '.')) {
        throw new IllegalArgumentException(
            "row " + (y + 1) + " is not " + rows[0].length() + " dots, each # or .");
      }
    }
    return of(rows[0].length(), rows.length, (x, y) -> rows[y].charAt(x) == '#');
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Whether a dot is lit; false outside the rectangle. */
  public boolean isLit(int x, int y) {
    int index = y * width + x;
    return (x | y) >= 0 && x < width && y < height && (lit[index >> 6] >> index & 1) != 0;
  }

  /**
   * A byte for each column, with the eight dots from {@code top} down; bit 0 is the top one. This
   * is how page-addressed controllers store dots, and far faster than asking for each.
   */
  public byte[] columns(int top) {
    byte[] columns = new byte[width];
    long[] rows = new long[Byte.SIZE];
    for (int left = 0; left < width; left += Long.SIZE) {
      for (int y = 0; y < rows.length; y++) {
        rows[y] = row(left, top + y);
      }
      for (int x = 0; x < Byte.SIZE; x++) {
        // Gathers eight columns at once: x, x + 8, x + 16 and so on, one to each byte.
        long gathered = 0;
        for (int y = 0; y < rows.length; y++) {
          gathered |= ((rows[y] >>> x) & 0x0101010101010101L) << y;
        }
        for (int column = left + x; gathered != 0; column += Byte.SIZE, gathered >>>= Byte.SIZE) {
          columns[column] = (byte) gathered;
        }
      }
    }
    return columns;
  }

  /** A rectangle of this bitmap. What lies outside it is not lit. */
  public Bitmap crop(int left, int top, int width, int height) {
    checkSize(width, height);
    long[] part = new long[words(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x += Long.SIZE) {
        draw(part, y * width + x, row(left + x, top + y), width - x, true);
      }
    }
    return new Bitmap(width, height, part);
  }

  /** How many dots are lit. */
  public int litCount() {
    int count = 0;
    for (long word : lit) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /**
   * Sets or clears, from an index on, the dots whose bits are set among the first {@code count}.
   */
  static void draw(long[] lit, int index, long bits, long count, boolean ink) {
    long dots = count >= Long.SIZE ? bits : bits & ((1L << count) - 1);
    long first = dots << index;
    long rest = (index & 63) == 0 ? 0 : dots >>> -index;
    int word = index >> 6;
    lit[word] = ink ? lit[word] | first : lit[word] & ~first;
    if (rest != 0) {
      lit[word + 1] = ink ? lit[word + 1] | rest : lit[word + 1] & ~rest;
    }
  }

  /** The 64 dots from (x, y) to the right, with the first in bit 0. Dots outside are not lit. */
  long row(int x, int y) {
    if (y < 0 || y >= height || x >= width || x <= -Long.SIZE || width == 0) {
      return 0;
    } else if (x < 0) {
      return row(0, y) << -x;
    }
    int index = y * width + x;
    int word = index >> 6;
    long dots = lit[word] >>> index;
    if ((index & 63) != 0 && word + 1 < lit.length) {
      dots |= lit[word + 1] << -index;
    }
    return width - x >= Long.SIZE ? dots : dots & ((1L << (width - x)) - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that
        && width == that.width
        && height == that.height
        && Arrays.equals(lit, that.lit);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * width + height) + Arrays.hashCode(lit);
  }

  /** The picture as {@link #parse} reads it, a line a row. */
  @Override
  public String toString() {
    StringBuilder picture = new StringBuilder((width + 1) * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        picture.append(isLit(x, y) ? '#' : '.');
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
