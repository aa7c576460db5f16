package lcdgate.api.graphics;

import java.util.Iterator;
import lcdgate.api.graphics.Typeface.Glyph;

/**
 * A rectangle of dots to draw on, with (0, 0) at the top left. Any coordinates are allowed: what
 * falls outside is cut off, and costs no time. Drawing methods return the canvas, so that calls
 * chain. Not thread-safe; never blocks.
 */
public final class Canvas {
  private final int width;
  private final int height;
  private final long[] lit;
  private boolean ink = true;

  /**
   * A canvas with no dot lit.
   *
   * @throws IllegalArgumentException if a side is negative or above 4096
   */
  public Canvas(int width, int height) {
    Bitmap.checkSize(width, height);
    this.width = width;
    this.height = height;
    this.lit = new long[Bitmap.words(width, height)];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Chooses whether what follows lights dots, as it does at first, or puts them out. */
  public Canvas ink(boolean lit) {
    ink = lit;
    return this;
  }

  public Canvas dot(int x, int y) {
    span(x, x, y);
    return this;
  }

  /** A line with both its ends; the same dots in either direction. */
  public Canvas line(int x1, int y1, int x2, int y2) {
    if (Math.abs((long) x2 - x1) >= Math.abs((long) y2 - y1)) {
      for (int x = Math.max(0, Math.min(x1, x2)); x < width && x <= Math.max(x1, x2); x++) {
        dot(x, across(x, x1, y1, x2, y2));
      }
    } else {
      for (int y = Math.max(0, Math.min(y1, y2)); y < height && y <= Math.max(y1, y2); y++) {
        dot(across(y, y1, x1, y2, x2), y);
      }
    }
    return this;
  }

  /** The nearest b on the line from (a1, b1) to (a2, b2) at a. */
  private static int across(int a, long a1, long b1, long a2, long b2) {
    if (a1 >= a2) {
      return a1 == a2 ? (int) b1 : across(a, a2, b2, a1, b1);
    }
    // The product of two 32-bit distances passes a long's sign bit, but fits its 64 bits.
    long run = a2 - a1;
    long rise = Long.divideUnsigned((a - a1) * Math.abs(b2 - b1) + run / 2, run);
    return (int) (b2 < b1 ? b1 - rise : b1 + rise);
  }

  /** The outline of a box, one dot thick. A side below 1 draws nothing. */
  public Canvas box(int x, int y, int width, int height) {
    if (width > 0 && height > 0) {
      fill(x, y, width, 1);
      fill(x, y + (height - 1L), width, 1);
      fill(x, y, 1, height);
      fill(x + (width - 1L), y, 1, height);
    }
    return this;
  }

  /** A solid box. A side below 1 draws nothing. */
  public Canvas fillBox(int x, int y, int width, int height) {
    fill(x, y, width, height);
    return this;
  }

  /** The outline of a circle that is {@code 2 * radius + 1} dots across. */
  public Canvas circle(int x, int y, int radius) {
    for (int row = 0; row < height; row++) {
      long distance = Math.abs((long) row - y);
      long outer = halfChord(radius, distance);
      long inner = Math.min(outer, halfChord(radius, distance + 1) + 1);
      if (outer >= 0) {
        span(x - outer, x - inner, row);
        span(x + inner, x + outer, row);
      }
    }
    return this;
  }

  /** A disc with the same edge as {@link #circle}. */
  public Canvas fillCircle(int x, int y, int radius) {
    for (int row = 0; row < height; row++) {
      long half = halfChord(radius, Math.abs((long) row - y));
      span(x - half, x + half, row);
    }
    return this;
  }

  /** The dots beside the middle one in a row of a disc; -1 if the row misses it. */
  private static long halfChord(long radius, long distance) {
    if (distance > radius) {
      return -1;
    }
    long square = radius * radius + radius - distance * distance;
    long root = (long) Math.sqrt((double) square);
    return root * root > square ? root - 1 : root;
  }

  /** The lit dots of a bitmap, with its top left corner here. Its other dots change nothing. */
  public Canvas bitmap(int x, int y, Bitmap dots) {
    stamp(x, y, dots);
    return this;
  }

  /**
   * One line of text, with its top left corner here. A character that the font lacks is drawn in
   * its plain form, or else as a question mark.
   */
  public Canvas text(int x, int y, String text, Font font) {
    long pen = x;
    for (Iterator<Glyph> glyphs = font.glyphs(text).iterator(); glyphs.hasNext(); ) {
      Glyph glyph = glyphs.next();
      if (pen + glyph.left() >= width) {
        break;
      }
      stamp(pen + glyph.left(), y, glyph.dots());
      pen += glyph.advance();
    }
    return this;
  }

  /** A copy of what has been drawn so far. */
  public Bitmap toBitmap() {
    return new Bitmap(width, height, lit.clone());
  }

  private void stamp(long left, long top, Bitmap dots) {
    int right = (int) Math.max(0, Math.min(width, left + dots.width()));
    int bottom = (int) Math.max(0, Math.min(height, top + dots.height()));
    for (int x = (int) Math.min(width, Math.max(0, left)); x < right; x += Long.SIZE) {
      for (int y = (int) Math.max(0, top); y < bottom; y++) {
        Bitmap.draw(
            lit, y * width + x, dots.row((int) (x - left), (int) (y - top)), width - x, ink);
      }
    }
  }

  private void fill(long left, long top, int columns, int rows) {
    for (long y = Math.max(0, top); y < Math.min(height, top + rows); y++) {
      span(left, left + columns - 1, y);
    }
  }

  private void span(long first, long last, long y) {
    long from = Math.max(0, first);
    long to = Math.min(width, last + 1);
    for (long x = from; y >= 0 && y < height && x < to; x += Long.SIZE) {
      Bitmap.draw(lit, (int) (y * width + x), -1, to - x, ink);
    }
  }
}
