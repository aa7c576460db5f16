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
    static final Sheet SHEET = new Sheet(Sheet.drawings("ascii.txt"));
  }

  /** Everything that is drawn, or borrows a drawing. */
  private static final class Drawn {
    static final Sheet SHEET = load();

    private static Sheet load() {
      Map<String, Long> all = Sheet.drawings("ascii.txt", "letters.txt", "signs.txt", "kana.txt");
      for (List<String> words : Sheet.lines("aliases.txt")) {
        for (int i = 0; !words.isEmpty() && i < words.get(0).length(); i++) {
          Long dots = all.get(words.get(1).substring(i, i + 1));
          all.put(words.get(0).substring(i, i + 1), Objects.requireNonNull(dots, words.get(0)));
        }
      }
      return new Sheet(all);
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
            .filter(letter -> dots(letter) != Sheet.NONE)
            .forEach(names::add);
      }
      return List.copyOf(names);
    }
  }

  @Override
  public int height() {
    return Sheet.HEIGHT;
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    long dots = dots(character);
    return dots == Sheet.NONE
        ? Optional.empty()
        : Optional.of(new Glyph(Sheet.unpack(dots), 0, Sheet.WIDTH + 1));
  }

  private static long dots(String character) {
    if (character.length() == 1 && character.charAt(0) < 0x80) {
      return Ascii.SHEET.get(character);
    }
    long drawn = Drawn.SHEET.get(character);
    return drawn != Sheet.NONE
        ? drawn
        : Composed.ACCENTS.compose(Normalizer.normalize(character, Normalizer.Form.NFD));
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    if (dots.width() == Sheet.WIDTH && dots.height() == Sheet.HEIGHT) {
      long packed = Sheet.pack(dots);
      for (int i = 0; i < Index.DOTS.length; i++) {
        if (Index.DOTS[i] == packed) {
          return Optional.of(Index.NAMES.get(i));
        }
      }
    }
    return Optional.empty();
  }
}
