package lcdgate.api.graphics;

import java.io.IOException;
import java.io.Reader;
import lcdgate.api.config.Names;

/** Reads the portable bitmap format, plain (P1) and raw (P4), without java.desktop. */
final class PbmReader {
  private final Reader in;
  private int line = 1;
  private int last;
  private boolean crlf;

  private PbmReader(Reader in) {
    this.in = in;
  }

  static Picture read(Reader in) throws IOException {
    return new PbmReader(in).picture();
  }

  private Picture picture() throws IOException {
    int kind = Character.toUpperCase(nextSign()) == 'P' ? next() : -1;
    if (kind != '1' && kind != '4') {
      throw new IOException("not a PBM (P1 or P4), PNG, BMP, GIF or JPEG picture");
    }
    int width = number("width");
    int height = number("height");
    PictureReader.checkSize(width, height);
    Grey.Reducer grey = new Grey.Reducer(width, height);
    if (kind == '1') {
      plain(grey, width, height);
    } else {
      raw(grey, width, height);
    }
    return new Picture(width, height, grey.result());
  }

  private void plain(Grey.Reducer grey, int width, int height) throws IOException {
    for (int i = 0; i < width * height; i++) {
      int dot = nextSign();
      if (dot < 0) {
        throw cutShort(i / width, height);
      } else if (dot != '0' && dot != '1') {
        throw problem(Names.quote(Character.toString(dot)) + " is no dot: write 0 or 1");
      }
      grey.add(dot == '1' ? Grey.BLACK : 0);
    }
    int extra = nextSign();
    if (extra == '0' || extra == '1') {
      throw problem("more dots than the " + width + "x" + height + " that the header gives");
    }
  }

  private void raw(Grey.Reducer grey, int width, int height) throws IOException {
    // One white space ends the header; in a header with DOS line ends, that is two bytes.
    in.mark(1);
    if (last == '\r' && (crlf || line == 1) && in.read() != '\n') {
      in.reset();
    }
    for (int y = 0; y < height; y++) {
      int dots = 0;
      for (int x = 0; x < width; x++) {
        dots = x % 8 == 0 ? in.read() : dots;
        if (dots < 0) {
          throw cutShort(y, height);
        }
        grey.add((dots & (0x80 >> (x % 8))) != 0 ? Grey.BLACK : 0);
      }
    }
  }

  /** Reads a number and the white space or comment that ends it. */
  private int number(String what) throws IOException {
    long value = 0;
    int c = nextSign();
    boolean any = isDigit(c);
    for (; isDigit(c); c = next()) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + c - '0');
    }
    if (!any || !isSpace(c)) {
      throw problem("the header has no " + what + " in digits");
    }
    return (int) value;
  }

  private int nextSign() throws IOException {
    int c = next();
    while (isSpace(c)) {
      c = next();
    }
    return c;
  }

  /** The next character; a comment reads as the line end after it. */
  private int next() throws IOException {
    line += last == '\n' ? 1 : 0;
    int before = last;
    last = in.read();
    line += before == '\r' && last != '\n' ? 1 : 0;
    if (last == '#') {
      while (last >= 0 && last != '\n' && last != '\r') {
        last = in.read();
      }
    }
    crlf |= before == '\r' && last == '\n';
    return last;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(int c) {
    return c >= 0 && Character.isWhitespace(c);
  }

  private IOException problem(String what) {
    return new IOException("line " + line + ": " + what);
  }

  private static IOException cutShort(int row, int height) {
    return new IOException("the PBM picture is cut short in row " + (row + 1) + " of " + height);
  }
}
