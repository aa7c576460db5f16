package lcdgate.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.content.Cursor;
import lcdgate.api.graphics.Bitmap;

/**
 * All that a glass shows, in its controller's terms and of its geometry's kind. Immutable. Later
 * releases may add kinds, for new kinds of geometry.
 */
public sealed interface Frame {
  /** For a dot matrix. */
  record Dots(Bitmap dots) implements Frame {}

  /** For segments: x is the output, counted on through a cascade, and y is the backplane. */
  record Segments(Bitmap lit) implements Frame {}

  /**
   * For character cells.
   *
   * @param codes one string a row, in which each char is the code of a cell, 0 to 255
   * @param glyphs the dots for each code in use that stands for a glyph slot
   */
  record Characters(List<String> codes, Map<Integer, Bitmap> glyphs, Optional<Cursor> cursor)
      implements Frame {
    public Characters {
      codes = List.copyOf(codes);
      glyphs = Map.copyOf(glyphs);
    }
  }
}
