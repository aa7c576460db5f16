package lcdgate.shell.internal.show;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lcdgate.api.graphics.Bitmap;

/** Stands in for a glyph that is no letter, such as the end of a bar. */
final class BlockElements {
  private static final String FROM_LEFT = "▏▎▍▌▋▊▉█";
  private static final String FROM_BOTTOM = "▁▂▃▄▅▆▇█";

  private BlockElements() {}

  /** The block that differs in the fewest dots, or a shade if none comes near. */
  static char nearest(Bitmap cell) {
    Map<Character, Bitmap.Dots> blocks = new LinkedHashMap<>();
    for (int i = 0; i < FROM_LEFT.length(); i++) {
      double share = (i + 1) / 8.0;
      blocks.put(FROM_LEFT.charAt(i), (x, y) -> x + 0.5 < share * cell.width());
      blocks.put(FROM_BOTTOM.charAt(i), (x, y) -> y + 0.5 > (1 - share) * cell.height());
    }
    blocks.put('▀', (x, y) -> 2 * y < cell.height());
    blocks.put('▔', (x, y) -> y == 0);
    blocks.put('▐', (x, y) -> 2 * x > cell.width());
    char best = '▒';
    long fewest = (long) cell.width() * cell.height() / 4;
    for (Map.Entry<Character, Bitmap.Dots> block : blocks.entrySet()) {
      long wrong =
          IntStream.range(0, cell.width() * cell.height())
              .filter(
                  i ->
                      cell.isLit(i % cell.width(), i / cell.width())
                          != block.getValue().isLit(i % cell.width(), i / cell.width()))
              .count();
      if (wrong < fewest) {
        fewest = wrong;
        best = block.getKey();
      }
    }
    return best;
  }
}
