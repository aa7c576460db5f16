package lcdgate.api.graphics;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import org.jspecify.annotations.Nullable;

/** Reads Adobe's Glyph Bitmap Distribution Format, a line at a time. */
final class BdfReader {
  private static final int MAX_MEBIBYTES = 16;
  private static final int MAX_GLYPHS = 65_536;
  private static final int MAX_SIDE = 128;
  private static final int MAX_PACKED_BYTES = 3 << 20;
  private static final int MAX_LINE = 4096;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private record Box(int width, int height, int left, int bottom) {}

  private final Reader text;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final LongStream.Builder index = LongStream.builder();
  private int lineNumber;
  private int previous;
  private List<String> words = List.of();
  private @Nullable Box fontBox;
  private int fontAdvance = -1;
  private int ascent;
  private int descent;
  private String registry = "";
  private String encoding = "";

  private BdfReader(Reader text) {
    this.text = text;
  }

  static Typeface read(Path file) throws IOException {
    UserFile.check(file, MAX_MEBIBYTES);
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      BdfReader reader = new BdfReader(UserFile.text(in));
      try {
        return reader.font();
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ", line " + reader.lineNumber + ": " + e.getMessage(), e);
      }
    }
  }

  private Typeface font() throws IOException {
    require(next().equals("STARTFONT"), "not a BDF font, which starts with STARTFONT");
    int count = 0;
    for (String keyword = next(); !keyword.equals("ENDFONT"); keyword = next()) {
      switch (keyword) {
        case "FONTBOUNDINGBOX" -> fontBox = box();
        case "DWIDTH" -> fontAdvance = number(1, 0, 255);
        case "FONT_ASCENT" -> ascent = Math.max(ascent, number(1, -MAX_SIDE, MAX_SIDE));
        case "FONT_DESCENT" -> descent = Math.max(descent, number(1, -MAX_SIDE, MAX_SIDE));
        case "CHARSET_REGISTRY" -> registry = word(1).replace("\"", "");
        case "CHARSET_ENCODING" -> encoding = word(1).replace("\"", "");
        case "STARTCHAR" -> {
          require(++count <= MAX_GLYPHS, "a font has at most " + MAX_GLYPHS + " glyphs");
          glyph();
        }
        case "ENCODING", "BBX", "BITMAP", "ENDCHAR" ->
            throw new IllegalArgumentException(keyword + " without STARTCHAR");
        default -> {}
      }
    }
    long[] sorted = index.build().sorted().toArray();
    require(sorted.length > 0, "the font has no glyph with an ENCODING");
    return new BdfTypeface(ascent, descent, sorted, packed.toByteArray());
  }

  private void glyph() throws IOException {
    Integer code = null;
    int advance = fontAdvance;
    Box box = fontBox;
    for (String keyword = next(); !keyword.equals("BITMAP"); keyword = next()) {
      switch (keyword) {
        case "ENCODING" -> code = codePoint(number(1, -1, Character.MAX_CODE_POINT));
        case "DWIDTH" -> advance = number(1, 0, 255);
        case "BBX" -> box = box();
        case "STARTCHAR", "ENDCHAR", "ENDFONT" ->
            throw new IllegalArgumentException("the glyph has no BITMAP");
        default -> {}
      }
    }
    if (code == null || box == null) {
      throw new IllegalArgumentException("the glyph has no " + (code == null ? "ENCODING" : "BBX"));
    }
    if (code >= 0) {
      index.add(((long) code << Integer.SIZE) | packed.size());
      // Accented capitals often rise above the ascent that a font declares.
      ascent = Math.max(ascent, box.height + box.bottom);
      descent = Math.max(descent, -box.bottom);
    }
    packed.write(advance < 0 ? box.width : advance);
    packed.write(box.width);
    packed.write(box.height);
    packed.write(box.left);
    packed.write(box.bottom);
    rows(box);
    require(packed.size() <= MAX_PACKED_BYTES, "the glyphs pass the limit of 3 MiB of dots");
  }

  private void rows(Box box) throws IOException {
    int digits = (box.width + 7) / 8 * 2;
    int rows = 0;
    for (String row = next(); !row.equals("ENDCHAR"); row = next()) {
      if (row.length() < digits || !row.chars().allMatch(HexFormat::isHexDigit)) {
        throw new IllegalArgumentException(
            Names.quote(row) + " is neither ENDCHAR nor a row of " + digits + " hex digits");
      }
      require(++rows <= box.height, "more rows than the " + box.height + " that BBX gives");
      packed.writeBytes(HexFormat.of().parseHex(row, 0, digits));
    }
    require(
        rows == box.height || digits == 0, "only " + rows + " rows, but BBX gives " + box.height);
  }

  /** The Unicode character at a place in the font's character set, or -1. */
  private int codePoint(int code) {
    String name = registry + "-" + encoding;
    if (registry.equalsIgnoreCase("microsoft")) {
      name = encoding;
    }
    if (code < 0 || !name.matches("(?i)ISO8859-\\d+|KOI8-\\w|CP\\d+|IBM-?\\d+")) {
      return code;
    }
    name = name.replaceFirst("(?i)ISO", "ISO-");
    require(Charset.isSupported(name), "this Java does not know the character set " + name);
    int decoded = new String(new byte[] {(byte) code}, Charset.forName(name)).codePointAt(0);
    return code > 0xFF ? code : decoded == 0xFFFD ? -1 : decoded;
  }

  private Box box() {
    return new Box(
        number(1, 0, MAX_SIDE),
        number(2, 0, MAX_SIDE),
        number(3, Byte.MIN_VALUE, Byte.MAX_VALUE),
        number(4, Byte.MIN_VALUE, Byte.MAX_VALUE));
  }

  private int number(int position, int min, int max) {
    try {
      return Values.integer(word(position), min, max);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(word(0) + ": " + e.getMessage(), e);
    }
  }

  private String word(int position) {
    return position < words.size() ? words.get(position) : "";
  }

  /** Moves to the next line that says something, and returns its first word in upper case. */
  private String next() throws IOException {
    do {
      words = List.of(SPACES.split(line().strip().toUpperCase(Locale.ROOT), 6));
    } while (word(0).isEmpty() || word(0).equals("COMMENT"));
    return word(0);
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = text.read();
    if (previous == '\r' && c == '\n') {
      c = text.read();
    }
    lineNumber++;
    require(c >= 0, "the file ends before ENDFONT");
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      if (line.length() == MAX_LINE) {
        throw new IllegalArgumentException("not BDF: over " + MAX_LINE + " characters in a line");
      }
      line.append(c == 0x1A ? ' ' : (char) c);
    }
    previous = c;
    return line.toString();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
