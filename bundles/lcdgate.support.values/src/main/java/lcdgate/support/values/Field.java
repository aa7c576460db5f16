package lcdgate.support.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import lcdgate.support.values.internal.text.Decimals;

/**
 * A place in a template for a value. The origin's text is converted, then worded, then drawn.
 *
 * @param maxAge zero if none is stated
 * @param conversion empty if the value need not be a number, and stands as the source wrote it
 */
public record Field(
    Origin origin,
    Duration maxAge,
    Optional<Conversion> conversion,
    Optional<Wording> wording,
    FieldStyle style)
    implements RowPart {
  /** A field's value now: its text, and its number before rounding if it has one. */
  public record Value(String text, Optional<BigDecimal> number) {
    static Value of(String text) {
      return new Value(text, Decimals.find(text));
    }
  }

  /** Empty if the value is missing, too old, or not the number or the time that it has to be. */
  public Optional<Value> value(Readings readings) {
    Optional<Value> value = converted(readings);
    return wording.isEmpty() ? value : value.flatMap(v -> wording.get().apply(v, readings.clock()));
  }

  /** The value before {@code map}. If it is among {@link #words}, it is spelt as it is there. */
  public Optional<String> code(Readings readings) {
    return converted(readings)
        .map(value -> map().flatMap(map -> map.codeOf(value)).orElse(value.text()));
  }

  private Optional<Value> converted(Readings readings) {
    Optional<Value> value = origin.text(readings, maxAge).map(Value::of);
    return conversion.isPresent()
        ? value.flatMap(Value::number).map(conversion.get()::apply)
        : value;
  }

  /** What the origin's text would have to be for a value, if it has a text and there is none. */
  public Optional<String> unmetNeed(Readings readings) {
    if (origin.text(readings, maxAge).isEmpty() || value(readings).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(converted(readings).isEmpty() ? "a number" : "a time that it can show");
  }

  /** Whether it is too early to call the value missing. */
  public boolean isStarting(Readings readings) {
    return origin.queries().anyMatch(readings::isStarting);
  }

  /** The words of its {@code map} by code, in their order, without {@code *}. */
  public Map<String, String> words() {
    return map().map(Wording.Words::byCode).orElse(Map.of());
  }

  private Optional<Wording.Words> map() {
    return wording.filter(Wording.Words.class::isInstance).map(Wording.Words.class::cast);
  }

  /** The text that it shows for this number, which is scaled already. */
  public String format(BigDecimal number) {
    String text = conversion.map(c -> c.format(number)).orElseGet(number::toPlainString);
    Value value = new Value(text, Optional.of(number));
    return map().map(map -> map.wordFor(value)).orElse(text);
  }

  /** Whether it has a {@code scale} or an {@code offset}. */
  public boolean isScaled() {
    return conversion.filter(Conversion::scales).isPresent();
  }

  /** What its source must hold for it to show this number. */
  public String unscaled(BigDecimal number) {
    return conversion.map(c -> c.undo(number)).orElse(number).stripTrailingZeros().toPlainString();
  }

  /** Whether it names all of a source's value. A part of one, or arithmetic, cannot be written. */
  public boolean isWritable() {
    return origin instanceof Query query
        && query.equals(new Query(query.prefix(), query.argument(), "", "", 0))
        && !(query.prefix().equals("mqtt") && query.argument().matches(".*[#+].*"));
  }
}
