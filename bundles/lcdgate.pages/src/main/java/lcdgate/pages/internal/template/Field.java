package lcdgate.pages.internal.template;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import lcdgate.pages.internal.source.Query;
import lcdgate.pages.internal.source.Readings;

/**
 * A place in a template for a value.
 *
 * @param maxAge zero if none is stated
 * @param conversion empty if the value need not be a number, and stands as the source wrote it
 */
public record Field(Query query, Duration maxAge, Optional<Conversion> conversion, Look look)
    implements Part {
  /** A field's value now: its text, and its number before rounding if it has one. */
  public record Value(String text, Optional<BigDecimal> number) {}

  /** Empty if the value is missing, too old, or not the number that it has to be. */
  public Optional<Value> value(Readings readings) {
    Optional<String> text = readings.text(query, maxAge);
    Optional<BigDecimal> number = text.flatMap(Numbers::find);
    return conversion.isPresent()
        ? number.map(conversion.get()::apply)
        : text.map(plain -> new Value(plain, number));
  }
}
