package lcdgate.api.graphics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Dots from 0 (white) to 255 (black), at most 65,536 of them.
 *
 * <p>Immutable once a {@link Reducer} has made it.
 */
final class Grey {
  static final int BLACK = 255;

  /** Shades this near to white or black count as such, so that JPEG noise leaves no specks. */
  static final int NOISE = 12;

  static final int MAX_DOTS = 65_536;

  final int width;
  final int height;

  /** Whether the original had only black and white. */
  final boolean lineArt;

  private final byte[] ink;

  private Grey(int width, int height, boolean lineArt, byte[] ink) {
    this.width = width;
    this.height = height;
    this.lineArt = lineArt;
    this.ink = ink;
  }

  /** The shade at a place; white outside. */
  int at(int x, int y) {
    boolean inside = x >= 0 && x < width && y >= 0 && y < height;
    return inside ? Byte.toUnsignedInt(ink[y * width + x]) : 0;
  }

  /** Black for white, and white for black. */
  Grey negative() {
    byte[] negative = new byte[ink.length];
    for (int i = 0; i < ink.length; i++) {
      negative[i] = (byte) ~ink[i];
    }
    return new Grey(width, height, lineArt, negative);
  }

  /** Whether it is too pale to light a dot anywhere. */
  boolean isBlank() {
    return IntStream.range(0, ink.length).allMatch(i -> Byte.toUnsignedInt(ink[i]) <= NOISE);
  }

  /** Applies an Exif orientation, 1 to 8. */
  Grey oriented(int orientation) {
    boolean swap = swapsSides(orientation);
    boolean flipX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    boolean flipY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    byte[] turned = new byte[ink.length];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int toX = flipX ? width - 1 - x : x;
        int toY = flipY ? height - 1 - y : y;
        turned[swap ? toX * height + toY : toY * width + toX] = ink[y * width + x];
      }
    }
    return new Grey(swap ? height : width, swap ? width : height, lineArt, turned);
  }

  static boolean swapsSides(int orientation) {
    return orientation >= 5;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grey that
        && width == that.width
        && lineArt == that.lineArt
        && Arrays.equals(ink, that.ink);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(ink);
  }

  /** Takes a picture of any size, dot by dot in reading order, and averages it down to fit. */
  static final class Reducer {
    private final int sourceWidth;
    private final int sourceHeight;
    private final int width;
    private final int height;
    private final byte[] ink;
    private final long[] sums;
    private final int[] counts;
    private boolean lineArt = true;
    private int x;
    private int y;

    Reducer(int sourceWidth, int sourceHeight) {
      this.sourceWidth = sourceWidth;
      this.sourceHeight = sourceHeight;
      double scale = Math.min(1, Math.sqrt(MAX_DOTS / ((double) sourceWidth * sourceHeight)));
      width = side(sourceWidth, scale);
      height = side(sourceHeight, scale);
      ink = new byte[width * height];
      sums = new long[width];
      counts = new int[width];
    }

    private static int side(int source, double scale) {
      return Math.min(source, Math.max(1, Math.min(Bitmap.MAX_SIDE, (int) (source * scale))));
    }

    void add(int shade) {
      lineArt &= shade == 0 || shade == BLACK;
      int column = (int) ((long) x * width / sourceWidth);
      sums[column] += shade;
      counts[column]++;
      if (++x == sourceWidth) {
        x = 0;
        int row = rowOf(y++);
        if (rowOf(y) != row) {
          endRow(row);
        }
      }
    }

    private int rowOf(int sourceRow) {
      return (int) ((long) sourceRow * height / sourceHeight);
    }

    private void endRow(int row) {
      for (int column = 0; column < width; column++) {
        ink[row * width + column] = (byte) ((sums[column] + counts[column] / 2) / counts[column]);
      }
      Arrays.fill(sums, 0);
      Arrays.fill(counts, 0);
    }

    Grey result() {
      return new Grey(width, height, lineArt, ink);
    }
  }
}
