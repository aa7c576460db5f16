package lcdgate.api;

import java.util.List;
import lcdgate.api.graphics.Bitmap;

/**
 * A look at a glass. Immutable.
 *
 * @param dots what is lit, in the size of {@link Geometry#width()} and {@link Geometry#height()}
 * @param blinkDots the same in the other phase of the controller's own blinking
 * @param text the rows as far as they can be read as text
 * @param emulated true for an emulator's glass, false for the frame last written to a real one
 */
public record Glass(
    Bitmap dots, Bitmap blinkDots, List<String> text, boolean backlight, boolean emulated) {
  public Glass {
    text = List.copyOf(text);
  }
}
