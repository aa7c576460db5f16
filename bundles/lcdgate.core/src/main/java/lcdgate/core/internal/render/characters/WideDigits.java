package lcdgate.core.internal.render.characters;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.text.OwnGlyphs;

/**
 * Seven-segment digits on three columns, with room at the sides so that they may touch. All ten
 * together need at most five different cells.
 */
record WideDigits(int rows) {
  static final int COLUMNS = 3;

  private static final int WIDTH = OwnGlyphs.WIDTH;
  private static final int HEIGHT = OwnGlyphs.HEIGHT;
  private static final int UPRIGHT = 3;
  private static final List<String> SEGMENTS =
      List.of(
          "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg");

  Bitmap.Dots digit(int digit) {
    return dots(SEGMENTS.get(digit));
  }

  /** A minus sign, one cell wide. */
  Bitmap.Dots minus() {
    Bitmap.Dots bar = dots("g");
    return (x, y) -> bar.isLit(x + WIDTH, y);
  }

  /** The cells that the ten digits need between them. */
  List<Bitmap> tiles() {
    List<Bitmap> tiles = new ArrayList<>();
    for (int digit = 0; digit < SEGMENTS.size(); digit++) {
      Bitmap.Dots dots = digit(digit);
      for (int cell = 0; cell < COLUMNS * rows; cell++) {
        int left = cell % COLUMNS * WIDTH;
        int top = cell / COLUMNS * HEIGHT;
        tiles.add(Bitmap.of(WIDTH, HEIGHT, (x, y) -> dots.isLit(left + x, top + y)));
      }
    }
    Bitmap blank = Bitmap.of(WIDTH, HEIGHT, (x, y) -> false);
    return tiles.stream().distinct().filter(tile -> !tile.equals(blank)).toList();
  }

  /** The halves meet between two rows, so that an upright is always a whole cell high. */
  private Bitmap.Dots dots(String segments) {
    int bar = rows == 2 ? 2 : 3;
    int waist = rows / 2 * HEIGHT;
    int middle = rows % 2 == 0 ? waist - bar : waist;
    return (x, y) -> {
      if (x < WIDTH) {
        return x >= WIDTH - UPRIGHT && has(segments, y < waist ? 'f' : 'e');
      } else if (x >= 2 * WIDTH) {
        return x < 2 * WIDTH + UPRIGHT && has(segments, y < waist ? 'b' : 'c');
      }
      return (y < bar && has(segments, 'a'))
          || (y >= middle && y < middle + bar && has(segments, 'g'))
          || (y >= rows * HEIGHT - bar && has(segments, 'd'));
    };
  }

  private static boolean has(String segments, char segment) {
    return segments.indexOf(segment) >= 0;
  }
}
