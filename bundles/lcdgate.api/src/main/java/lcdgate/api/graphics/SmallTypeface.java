package lcdgate.api.graphics;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The built-in glyphs of 5 by 8 dots. Each part loads when a character first needs it. */
final class SmallTypeface implements Typeface {
  private static final class Ascii {
    static final GlyphSheet SHEET = new GlyphSheet(GlyphSheet.drawings("ascii.txt"));
  }

  /** Everything that is drawn, or borrows a drawing. */
  private static final class Drawn {
    static final GlyphSheet SHEET = load();

    private static GlyphSheet load() {
      Map<String, Long> all =
          GlyphSheet.drawings("ascii.txt", "letters.txt", "signs.txt", "kana.txt");
      for (List<String> words : GlyphSheet.lines("aliases.txt")) {
        for (int i = 0; !words.isEmpty() && i < words.get(0).length(); i++) {
          Long dots = all.get(words.get(1).substring(i, i + 1));
          all.put(words.get(0).substring(i, i + 1), Objects.requireNonNull(dots, words.get(0)));
        }
      }
      return new GlyphSheet(all);
    }
  }

  private static final class Composed {
    static final Accents ACCENTS = new Accents(Drawn.SHEET);
  }

  /** Every character by its dots, in order of preference. */
  private static final class Index {
    /** Where the letters with one mark lie: up to Cyrillic, and Latin Extended Additional. */
    private static final int[][] ACCENTED = {{0xC0, 0x4FF}, {0x1E00, 0x1EFF}};

    static final List<String> NAMES = names();
    static final long[] DOTS = NAMES.stream().mapToLong(SmallTypeface::dots).toArray();

    private static List<String> names() {
      Set<String> names = new TreeSet<>(Drawn.SHEET.names());
      for (int[] range : ACCENTED) {
        IntStream.rangeClosed(range[0], range[1])
            .mapToObj(Character::toString)
            .filter(letter -> dots(letter) != GlyphSheet.NONE)
            .forEach(names::add);
      }
      return List.copyOf(names);
    }
  }

  @Override
  public int height() {
    return GlyphSheet.HEIGHT;
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    long dots = dots(character);
    return dots == GlyphSheet.NONE
        ? Optional.empty()
        : Optional.of(new Glyph(GlyphSheet.unpack(dots), 0, GlyphSheet.WIDTH + 1));
  }

  private static long dots(String character) {
    if (character.length() == 1 && character.charAt(0) < 0x80) {
      return Ascii.SHEET.get(character);
    }
    long drawn = Drawn.SHEET.get(character);
    return drawn != GlyphSheet.NONE
        ? drawn
        : Composed.ACCENTS.compose(Normalizer.normalize(character, Normalizer.Form.NFD));
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    if (dots.width() == GlyphSheet.WIDTH && dots.height() == GlyphSheet.HEIGHT) {
      long packed = GlyphSheet.pack(dots);
      for (int i = 0; i < Index.DOTS.length; i++) {
        if (Index.DOTS[i] == packed) {
          return Optional.of(Index.NAMES.get(i));
        }
      }
    }
    return Optional.empty();
  }
}
