package lcdgate.api.graphics;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes an accented letter from a plain one and a mark. Dots are packed as on a {@link GlyphSheet}.
 */
final class Accents {
  private static final long TOP_TWO_ROWS = -1L << GlyphSheet.shift(1);

  private final GlyphSheet letters;
  private final Map<String, Long> marks = new HashMap<>();

  /** Keyed by the letter's dots, so that look-alikes of other scripts share a body. */
  private final Map<Long, Long> bodies = new HashMap<>();

  Accents(GlyphSheet letters) {
    this.letters = letters;
    GlyphSheet.drawings("accents.txt")
        .forEach(
            (name, dots) -> {
              if (Character.isLetter(name.charAt(0))) {
                bodies.put(letters.get(name), dots);
              } else {
                marks.put(Normalizer.normalize(name, Normalizer.Form.NFD), dots);
              }
            });
  }

  /** The dots of a decomposed letter, or {@link GlyphSheet#NONE}. */
  long compose(String decomposed) {
    if (decomposed.length() < 2 || !Character.isLetter(decomposed.charAt(0))) {
      return GlyphSheet.NONE;
    }
    long body = letters.get(decomposed.substring(0, 1));
    Long mark = marks.get(decomposed.substring(1));
    if (body == GlyphSheet.NONE || mark == null) {
      return GlyphSheet.NONE;
    }
    boolean above = (mark & TOP_TWO_ROWS) != 0;
    if (above && (body & TOP_TWO_ROWS) != 0) {
      body = bodies.getOrDefault(body, shortened(body));
    }
    boolean fits = body != GlyphSheet.NONE && (above || row(body, GlyphSheet.HEIGHT - 1) == 0);
    return fits ? body | mark : GlyphSheet.NONE;
  }

  /** Drops the last row that repeats the one above it, and moves the rest to rows 3 to 8. */
  private static long shortened(long letter) {
    for (int y = GlyphSheet.HEIGHT - 2; y > 0 && row(letter, GlyphSheet.HEIGHT - 1) == 0; y--) {
      if (row(letter, y) == row(letter, y - 1)) {
        long upper = letter & (-1L << GlyphSheet.shift(y - 1));
        long lower = letter & ~(-1L << GlyphSheet.shift(y));
        return (upper >>> (2 * Byte.SIZE)) | (lower >>> Byte.SIZE);
      }
    }
    return GlyphSheet.NONE;
  }

  private static long row(long dots, int y) {
    return (dots >>> GlyphSheet.shift(y)) & 0xFF;
  }
}
