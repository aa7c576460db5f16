package lcdgate.testkit.internal;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import lcdgate.api.Geometry;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;

/** A sketch for a dot matrix or a segment glass. */
public record Dots(Geometry glass, Bitmap dots) implements Sketch {
  public static Dots blank(Geometry glass) {
    return of(glass, (x, y) -> false);
  }

  public static Dots noise(Geometry glass, Random random) {
    return of(glass, (x, y) -> random.nextBoolean());
  }

  public static Dots of(Geometry glass, Bitmap.Dots dots) {
    return new Dots(glass, Bitmap.of(glass.width(), glass.height(), dots));
  }

  @Override
  public Dots changed(Random random) {
    int left = random.nextInt(glass.width());
    int right = left + random.nextInt(glass.width() - left);
    int top = random.nextInt(glass.height());
    int bottom = top + random.nextInt(glass.height() - top);
    int sparseness = 2 + random.nextInt(200);
    return of(
        glass,
        switch (random.nextInt(6)) {
          case 0 -> (x, y) -> random.nextBoolean();
          case 1 -> (x, y) -> dots.isLit(x, y) ^ (x == left && y == top);
          case 2 -> (x, y) -> dots.isLit(x, y) ^ (random.nextInt(sparseness) == 0);
          // Two chips that hold the same can be written at once.
          case 3 -> (x, y) -> dots.isLit((x + left) % (glass.width() / 2), y);
          case 4 -> (x, y) -> y >= top && y <= bottom;
          default -> (x, y) -> dots.isLit(x, y) ^ (x >= left && x <= right && y <= bottom);
        });
  }

  @Override
  public Content content() {
    if (glass.kind() == Geometry.Kind.DOTS) {
      return Content.of(new Widget.Image(Picture.of(dots)));
    }
    Set<String> names = new HashSet<>();
    for (int output = 0; output < dots.width(); output++) {
      for (int backplane = 0; backplane < dots.height(); backplane++) {
        if (dots.isLit(output, backplane)) {
          names.add("S" + output + "." + backplane);
        }
      }
    }
    return Content.of(new Widget.Segments(names));
  }

  @Override
  public Bitmap blinkDots() {
    return dots;
  }
}
