package lcdgate.api.graphics;

import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;

/** Reads Unifont's format: on each line a code point, a colon and 16 rows of dots, all in hex. */
final class HexReader extends FontReader {
  private static final int HEIGHT = 16;
  private static final int DESCENT = 2;
  private static final int WIDEST = 32;

  HexReader(Reader text) {
    super(text);
    ascent = HEIGHT - DESCENT;
    descent = DESCENT;
  }

  @Override
  FontReader resumingAt(Reader later) {
    return new HexReader(later);
  }

  @Override
  boolean readGlyph() throws IOException {
    String line = line();
    while (line != null && (line.isEmpty() || line.startsWith("#"))) {
      line = line();
    }
    if (line == null) {
      return false;
    }
    int colon = line.indexOf(':');
    int digits = line.length() - colon - 1;
    int width = digits * 4 / HEIGHT;
    try {
      require(colon > 0 && colon <= 6 && digits % 32 == 0 && width > 0 && width <= WIDEST, "");
      packHeader(
          HexFormat.fromHexDigits(line, 0, colon), width, new Box(width, HEIGHT, 0, -DESCENT));
      packRows(line, colon + 1, line.length());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "neither BDF, which starts with STARTFONT, nor .hex, whose lines are a code point, a colon"
              + " and 32 or 64 hex digits. Unpack a .gz, and convert PCF or TrueType to BDF",
          e);
    }
    return true;
  }
}
