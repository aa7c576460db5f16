package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;

/** Something to show, which knows by itself which dots that must light. Immutable. */
public interface Sketch {
  static Sketch blank(Geometry glass) {
    return glass.kind() == Geometry.Kind.CHARACTERS ? Letters.blank(glass) : Dots.blank(glass);
  }

  /** One that leaves a refresh nothing to skip. */
  static Sketch crowded(Geometry glass) {
    return glass.kind() == Geometry.Kind.CHARACTERS
        ? Letters.crowded(glass)
        : Dots.noise(glass, new Random(0));
  }

  /** A copy with a change of any size, from one cell to the whole glass. */
  Sketch changed(Random random);

  /** As a screen takes it. */
  Content content();

  Bitmap dots();

  /** The dots in the other phase of blinking. */
  Bitmap blinkDots();

  default void assertOn(Glass glass) {
    assertDots(glass.dots(), dots());
    assertDots(glass.blinkDots(), blinkDots());
  }

  /** A segment glass with fewer than four backplanes shows only the upper rows. */
  private static void assertDots(Bitmap seen, Bitmap wanted) {
    if (!seen.equals(wanted)) {
      int height = wanted.height() == 4 ? seen.height() : wanted.height();
      assertThat("\n" + seen).isEqualTo("\n" + Bitmap.of(wanted.width(), height, wanted::isLit));
    }
  }
}
