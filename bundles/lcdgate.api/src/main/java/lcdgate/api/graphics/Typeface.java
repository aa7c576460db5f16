package lcdgate.api.graphics;

import java.util.Optional;

/** The drawings behind a {@link Font}. */
interface Typeface {
  /**
   * One character's drawing.
   *
   * @param dots as tall as the font
   * @param left where the dots start, from the pen
   * @param advance how far the pen then moves
   */
  record Glyph(Bitmap dots, int left, int advance) {}

  int height();

  /** The drawing of exactly this character, which is given in composed form. */
  Optional<Glyph> glyph(String character);

  Optional<String> identify(Bitmap dots);
}
