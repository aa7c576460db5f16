package lcdgate.http.internal.look;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.api.graphics.Bitmap;

/** Draws a glass as the page does. What the page says beside it is written in the margin. */
public final class GlassPicture {
  private static final int UNLIT = 0;
  private static final int LIT = 1;
  private static final int RED = 2;
  private static final int WHITE = 3;
  private static final int LETTER_DOT = 3;
  private static final int LETTER_TOP = 9;

  private GlassPicture() {}

  /** A blank glass if nothing has been written yet. */
  public static byte[] png(
      Hardware hardware, Optional<Glass> glass, OptionalInt rgb, Status.State state) {
    Look look = Look.of(hardware);
    Colours colours = look.colours().under(glass.map(Glass::backlight).orElse(false), rgb);
    Raster raster =
        new Raster(
            look.width(),
            look.height(),
            colours.background(),
            List.of(colours.unlit(), colours.lit(), 0xc62828, 0xffffff));
    draw(raster, look, glass.map(Glass::dots).orElse(Bitmap.of(0, 0, (x, y) -> false)));
    if (state != Status.State.ONLINE) {
      raster.rectangle(0, 0, look.width(), Look.MARGIN, RED);
      write(raster, state.toString().toUpperCase(Locale.ROOT), LETTER_TOP, WHITE);
    }
    if (glass.filter(seen -> !seen.emulated()).isPresent()) {
      write(raster, "last frame written", look.height() - Look.MARGIN + LETTER_TOP, LIT);
    }
    return raster.png();
  }

  private static void draw(Raster raster, Look look, Bitmap dots) {
    for (int y = 0; y < look.tops().size(); y++) {
      for (int x = 0; x < look.lefts().size(); x++) {
        raster.rectangle(
            look.lefts().get(x),
            look.tops().get(y),
            look.dotWidth(),
            look.dotHeight(),
            dots.isLit(x, y) ? LIT : UNLIT);
      }
    }
    for (Look.Shape shape : look.shapes()) {
      int ink = dots.isLit(shape.x(), shape.y()) ? LIT : UNLIT;
      shape.polygons().forEach(polygon -> raster.polygon(polygon, ink));
    }
  }

  private static void write(Raster raster, String text, int top, int ink) {
    Lettering.rectangles(Lettering.of(text), Look.MARGIN, top, LETTER_DOT)
        .forEach(run -> raster.polygon(run, ink));
  }
}
