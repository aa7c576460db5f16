package lcdgate.support.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import lcdgate.support.values.internal.text.Decimals;

/**
 * A place in a template for a value.
 *
 * @param maxAge zero if none is stated
 * @param conversion empty if the value need not be a number, and stands as the source wrote it
 */
public record Field(Query query, Duration maxAge, Optional<Conversion> conversion, FieldStyle style)
    implements RowPart {
  /** A field's value now: its text, and its number before rounding if it has one. */
  public record Value(String text, Optional<BigDecimal> number) {}

  /** Empty if the value is missing, too old, or not the number that it has to be. */
  public Optional<Value> value(Readings readings) {
    Optional<String> text = readings.text(query, maxAge);
    Optional<BigDecimal> number = text.flatMap(Decimals::find);
    return conversion.isPresent()
        ? number.map(conversion.get()::apply)
        : text.map(plain -> new Value(plain, number));
  }
}
