package lcdgate.api.graphics;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import org.jspecify.annotations.Nullable;

/** Reads Adobe's Glyph Bitmap Distribution Format, a line at a time. */
final class BdfReader extends FontReader {
  private static final int MAX_GLYPHS = 65_536;
  private static final int MAX_SIDE = 128;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final boolean growsForTallGlyphs;
  private List<String> words = List.of();
  private boolean started;
  private boolean heightIsDeclared;
  private int declared = -1;
  private int count;
  private @Nullable Box fontBox;
  private int fontAdvance = -1;
  private String registry = "";
  private String encoding = "";

  /**
   * Accented capitals often rise above the ascent that a font declares. With {@code
   * growsForTallGlyphs} the font's height makes room for them, and without it they are clipped.
   */
  BdfReader(Reader text, boolean growsForTallGlyphs) {
    super(text);
    this.growsForTallGlyphs = growsForTallGlyphs;
  }

  static Typeface read(Path file) throws IOException {
    UserFile.check(file, MAX_MEBIBYTES);
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      BdfReader reader = new BdfReader(UserFile.text(in), true);
      try {
        PackedTypeface glyphs = reader.read(Integer.MAX_VALUE);
        require(!glyphs.isEmpty(), "the font has no glyph with an ENCODING");
        return glyphs;
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ", line " + reader.lineNumber() + ": " + e.getMessage(), e);
      }
    }
  }

  @Override
  FontReader resumingAt(Reader later) {
    BdfReader reader = new BdfReader(later, false);
    reader.started = true;
    reader.declared = 0;
    reader.heightIsDeclared = true;
    reader.ascent = ascent;
    reader.descent = descent;
    reader.fontBox = fontBox;
    reader.fontAdvance = fontAdvance;
    reader.registry = registry;
    reader.encoding = encoding;
    return reader;
  }

  @Override
  boolean readGlyph() throws IOException {
    while (advance()) {
      require(
          started || word(0).equals("STARTFONT"), "not a BDF font, which starts with STARTFONT");
      started = true;
      switch (word(0)) {
        case "FONTBOUNDINGBOX" -> fontBox = box();
        case "DWIDTH" -> fontAdvance = number(1, 0, 255);
        case "FONT_ASCENT" -> {
          ascent = Math.max(ascent, number(1, -MAX_SIDE, MAX_SIDE));
          heightIsDeclared = true;
        }
        case "FONT_DESCENT" -> descent = Math.max(descent, number(1, -MAX_SIDE, MAX_SIDE));
        case "CHARSET_REGISTRY" -> registry = word(1).replace("\"", "");
        case "CHARSET_ENCODING" -> encoding = word(1).replace("\"", "");
        case "CHARS" -> declared = word(1).matches("\\d{1,9}") ? Integer.parseInt(word(1)) : -1;
        case "STARTCHAR" -> {
          require(++count <= MAX_GLYPHS, "a font has at most " + MAX_GLYPHS + " glyphs");
          glyph();
          return true;
        }
        case "ENDFONT" -> {
          return false;
        }
        case "ENCODING", "BBX", "BITMAP", "ENDCHAR" ->
            throw new IllegalArgumentException(word(0) + " without STARTCHAR");
        default -> {}
      }
    }
    // Many fonts lack ENDFONT. Only the count tells those from a file that is cut short.
    require(
        declared >= 0 && count >= declared,
        "the file ends without ENDFONT, and without all the glyphs that CHARS declares");
    return false;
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
    if (code >= 0 && (growsForTallGlyphs || !heightIsDeclared)) {
      ascent = Math.max(ascent, box.height() + box.bottom());
      descent = Math.max(descent, -box.bottom());
    }
    packHeader(code, advance < 0 ? box.width() : advance, box);
    rows(box);
  }

  private void rows(Box box) throws IOException {
    int digits = (box.width() + 7) / 8 * 2;
    int rows = 0;
    for (String row = next(); !row.equals("ENDCHAR"); row = next()) {
      if (row.length() < digits || !row.chars().allMatch(HexFormat::isHexDigit)) {
        throw new IllegalArgumentException(
            Names.quote(row) + " is neither ENDCHAR nor a row of " + digits + " hex digits");
      }
      require(++rows <= box.height(), "more rows than the " + box.height() + " that BBX gives");
      packRows(row, 0, digits);
    }
    require(
        rows == box.height() || digits == 0,
        "only " + rows + " rows, but BBX gives " + box.height());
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

  /** The first word of the next line of a glyph. */
  private String next() throws IOException {
    require(advance(), "the file ends inside a glyph");
    return word(0);
  }

  /** Moves to the next line that says something, in upper case; false at the end of the file. */
  private boolean advance() throws IOException {
    do {
      String line = line();
      if (line == null) {
        return false;
      }
      words = List.of(SPACES.split(line.toUpperCase(Locale.ROOT), 6));
    } while (word(0).isEmpty() || word(0).equals("COMMENT"));
    return true;
  }
}
