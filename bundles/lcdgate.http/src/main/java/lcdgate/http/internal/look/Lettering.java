package lcdgate.http.internal.look;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.api.graphics.Font;

/** Words as polygons, in lcdgate's own font, since a gateway has no other. */
final class Lettering {
  private Lettering() {}

  static Bitmap of(String text) {
    Font font = Font.small();
    return new Canvas(Math.max(1, font.width(text)), font.height())
        .text(0, 0, text, font)
        .toBitmap();
  }

  /** A rectangle for each run of lit dots, with dots of {@code size} pixels. */
  static List<List<Integer>> rectangles(Bitmap letters, int left, int top, int size) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int y = 0; y < letters.height(); y++) {
      int start = 0;
      for (int x = 0; x <= letters.width(); x++) {
        if (!letters.isLit(x, y)) {
          if (x > start) {
            runs.add(rectangle(left + start * size, top + y * size, (x - start) * size, size));
          }
          start = x + 1;
        }
      }
    }
    return runs;
  }

  private static List<Integer> rectangle(int x, int y, int width, int height) {
    return List.of(x, y, x + width, y, x + width, y + height, x, y + height);
  }
}
