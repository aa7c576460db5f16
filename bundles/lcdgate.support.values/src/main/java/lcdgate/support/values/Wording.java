package lcdgate.support.values;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Names;
import lcdgate.support.values.Field.Value;
import lcdgate.support.values.internal.text.Times;

/** Gives a value another text: the options {@code map}, {@code time} and {@code ago}. */
public sealed interface Wording {
  /** Empty if the value is not of the kind that it needs. */
  Optional<Value> apply(Value value, Clock clock);

  /** Words for codes. A value that has no word, with no {@code *}, stands as it is. */
  record Words(Map<String, String> byCode, Optional<String> other) implements Wording {
    static Words parse(String text) {
      Map<String, String> byCode = new LinkedHashMap<>();
      for (String pair : text.split(",", -1)) {
        String[] halves = pair.split(":", 2);
        String code = halves[0].strip();
        if (halves.length < 2 || code.isEmpty()) {
          throw new IllegalArgumentException(
              Names.quote(pair) + " is not CODE:WORD, as in map=0:STOP,1:RUN,*:FAULT");
        } else if (new Words(byCode, Optional.empty()).codeOf(Value.of(code)).isPresent()) {
          throw new IllegalArgumentException(Names.quote(code) + " has two words");
        }
        byCode.put(code, halves[1].strip());
      }
      Optional<String> other = Optional.ofNullable(byCode.remove("*"));
      return new Words(Collections.unmodifiableMap(byCode), other);
    }

    Optional<String> codeOf(Value value) {
      return byCode.keySet().stream()
          .filter(code -> Condition.compare(Value.of(code), value) == 0)
          .findFirst();
    }

    String wordFor(Value value) {
      return codeOf(value).map(byCode::get).or(() -> other).orElse(value.text());
    }

    @Override
    public Optional<Value> apply(Value value, Clock clock) {
      return Optional.of(new Value(wordFor(value), value.number()));
    }
  }

  /** A point in time, in a pattern. Its number is its epoch seconds. */
  record Time(String pattern, Optional<ZoneId> zone) implements Wording {
    @Override
    public Optional<Value> apply(Value value, Clock clock) {
      ZoneId there = zone.orElseGet(clock::getZone);
      return instant(value, there)
          .map(
              time ->
                  new Value(
                      Times.formatter(pattern).format(time.atZone(there)),
                      Optional.of(BigDecimal.valueOf(time.getEpochSecond()))));
    }
  }

  /** How long ago a point in time is. Its number is that in seconds. */
  record Ago(Optional<ZoneId> zone) implements Wording {
    /** A sensor's clock may be this far ahead of ours. A later time has no age. */
    private static final Duration CLOCK_ERROR = Duration.ofMinutes(1);

    @Override
    public Optional<Value> apply(Value value, Clock clock) {
      return instant(value, zone.orElseGet(clock::getZone))
          .map(time -> Duration.between(time, clock.instant()))
          .filter(age -> !age.plus(CLOCK_ERROR).isNegative())
          .map(age -> age.isNegative() ? Duration.ZERO : age)
          .map(age -> new Value(Times.age(age), Optional.of(BigDecimal.valueOf(age.toSeconds()))));
    }
  }

  private static Optional<Instant> instant(Value value, ZoneId zone) {
    return value.number().isPresent()
        ? Times.ofEpoch(value.number().get())
        : Times.ofIso(value.text(), zone);
  }
}
