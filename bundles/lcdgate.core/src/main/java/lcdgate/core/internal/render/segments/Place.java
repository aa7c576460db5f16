package lcdgate.core.internal.render.segments;

import java.util.Objects;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.text.Cell;

/**
 * What one digit is to show.
 *
 * @param sign the symbol to light for a sign in front of it, or empty
 * @param mark the point or the colon after it, or empty
 */
record Place(String sign, char character, String mark) {
  static final Place BLANK = new Place("", ' ', "");
  static final Place DASH = new Place("", '-', "");

  /** Reads what {@link #toCell} wrote, or the level of a bar. */
  static Place of(Cell cell) {
    Bitmap bar = cell.dots();
    if (bar != null) {
      return new Place("", bar.isLit(0, 0) ? '≡' : bar.isLit(0, 1) ? '=' : '_', "");
    }
    String text = cell.text();
    return new Place(Objects.toString(cell.standIn(), ""), text.charAt(0), text.substring(1));
  }

  /** The form in which it passes through the layout. */
  Cell toCell() {
    Cell cell = Cell.of(character + mark);
    return sign.isEmpty() ? cell : cell.withStandIn(sign);
  }

  boolean isDigit() {
    return character >= '0' && character <= '9';
  }

  String segments(Digit digit) {
    return Shapes.of(character, digit) + mark;
  }
}
