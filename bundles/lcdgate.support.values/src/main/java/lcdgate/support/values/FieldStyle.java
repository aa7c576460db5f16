package lcdgate.support.values;

import java.util.Optional;
import lcdgate.api.content.Align;

/**
 * How a field is drawn.
 *
 * @param width in cells; 0 leaves it to the value and the row
 * @param min the value of an empty bar, or of a graph's floor
 * @param max the value of a full bar, or of a graph's ceiling
 * @param qrText what a QR code holds, with {@code *} for the value
 */
public record FieldStyle(
    Form form,
    int width,
    Optional<Align> align,
    boolean blinks,
    double min,
    double max,
    String qrText) {
  /** What a value is drawn as. */
  public enum Form {
    TEXT,
    SCROLL,
    BIG,
    BAR,
    GRAPH,
    QR;

    /** Whether it uses the rows below its own. */
    boolean isTall() {
      return this == BIG || this == GRAPH || this == QR;
    }
  }
}
