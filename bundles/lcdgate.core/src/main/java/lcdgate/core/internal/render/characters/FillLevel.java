package lcdgate.core.internal.render.characters;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lcdgate.api.graphics.Bitmap;

/** The ASCII characters that stand in for a cell filled from the bottom. */
enum FillLevel {
  EMPTY(" ", 0),
  LOW("_", 1),
  HALF("=", 4),
  FULL("#", 8);

  final String character;
  private final int eighths;

  FillLevel(String character, int eighths) {
    this.character = character;
    this.eighths = eighths;
  }

  Bitmap.Dots dots(int height) {
    int top = height - height * eighths / 8;
    return (x, y) -> y >= top;
  }

  static FillLevel nearest(Bitmap tile) {
    return Collections.min(
        List.of(values()),
        Comparator.comparingInt(level -> difference(tile, level.dots(tile.height()))));
  }

  /** How many dots differ. */
  static int difference(Bitmap tile, Bitmap.Dots other) {
    int count = 0;
    for (int y = 0; y < tile.height(); y++) {
      for (int x = 0; x < tile.width(); x++) {
        count += tile.isLit(x, y) == other.isLit(x, y) ? 0 : 1;
      }
    }
    return count;
  }
}
