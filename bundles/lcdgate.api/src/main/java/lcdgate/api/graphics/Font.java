package lcdgate.api.graphics;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.graphics.Typeface.Glyph;

/**
 * A font of dots. Immutable and thread-safe. The built-in fonts load from the bundle on first use;
 * otherwise only {@link #readBdf} and fonts from {@link #open} block.
 */
public final class Font {
  private static final Font SMALL = new Font(new SmallTypeface());
  private static final Font LARGE = new Font(new DoubledTypeface(SMALL.typeface));
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** Below this, text is the same in every normalisation form that composes. */
  private static final char FIRST_MARK = '\u0300';

  private static final int LONGEST_GRAPHEME = 32;

  private final Typeface typeface;

  private Font(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Glyphs of 5 by 8 dots, 6 dots apart. */
  public static Font small() {
    return SMALL;
  }

  /** The small font at twice the size: glyphs of 10 by 16 dots, 12 dots apart. */
  public static Font large() {
    return LARGE;
  }

  /**
   * Reads a BDF font of at most 16 MiB and 65,536 glyphs, each at most 128 by 128 dots. Blocks on
   * the file system.
   *
   * @throws IOException with a message that names the file, the line and the cause
   */
  public static Font readBdf(Path file) throws IOException {
    return new Font(BdfReader.read(file));
  }

  /**
   * Opens a BDF font, or one in Unifont's {@code .hex} format, of at most 16 MiB. The file is
   * checked now, but its glyphs are not kept in memory: each use of this font blocks on the file
   * system. The height is the one that the font declares.
   *
   * @throws IOException with a message that names the file, the line and the cause
   */
  public static Font open(Path file) throws IOException {
    return new Font(IndexedTypeface.open(file));
  }

  /**
   * The drawing of one character, in any normalisation form, as tall as the font. Empty if the font
   * cannot draw exactly that character.
   */
  public Optional<Bitmap> glyph(String grapheme) {
    return exact(grapheme).map(Glyph::dots);
  }

  /** The character that these dots draw. Of look-alikes, Latin and the lowest code point win. */
  public Optional<String> identify(Bitmap dots) {
    return typeface.identify(dots);
  }

  /** The height of a line, in dots. */
  public int height() {
    return typeface.height();
  }

  /** How far {@link Canvas#text} advances over this text, with the gap after its last character. */
  public int width(String text) {
    return (int) Math.min(Integer.MAX_VALUE, glyphs(text).mapToLong(Glyph::advance).sum());
  }

  /**
   * What is drawn for a line: each character's glyph, else its plain form, else a question mark.
   */
  Stream<Glyph> glyphs(String text) {
    return GRAPHEME.matcher(text).results().flatMap(match -> nearest(match.group()).stream());
  }

  private List<Glyph> nearest(String grapheme) {
    Optional<Glyph> exact = exact(grapheme);
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    return plain(grapheme).orElseGet(() -> exact("?").stream().toList());
  }

  /** Only a letter may lose a mark: without its stroke, "not less" would read "less". */
  private Optional<List<Glyph>> plain(String grapheme) {
    if (grapheme.length() > LONGEST_GRAPHEME) {
      return Optional.empty();
    }
    int[] parts = Normalizer.normalize(grapheme, Normalizer.Form.NFKD).codePoints().toArray();
    List<Glyph> glyphs = new ArrayList<>();
    for (int part : parts) {
      int type = Character.getType(part);
      boolean accent = type == Character.NON_SPACING_MARK && Character.isLetter(parts[0]);
      if (type == Character.FORMAT || (accent && part < '\u3000')) {
        continue;
      }
      Optional<Glyph> glyph = exact(type == Character.CONTROL ? " " : Character.toString(part));
      if (glyph.isEmpty()) {
        return Optional.empty();
      }
      glyphs.add(glyph.get());
    }
    return Optional.of(glyphs);
  }

  private Optional<Glyph> exact(String grapheme) {
    if (grapheme.length() == 1 && grapheme.charAt(0) < FIRST_MARK) {
      return typeface.glyph(grapheme);
    } else if (grapheme.length() > LONGEST_GRAPHEME) {
      return Optional.empty();
    }
    // Keyboards add these selectors to ask for a symbol in colour or without.
    String bare = grapheme.replace("\ufe0f", "").replace("\ufe0e", "");
    return typeface
        .glyph(bare)
        .or(() -> typeface.glyph(Normalizer.normalize(bare, Normalizer.Form.NFC)));
  }
}
