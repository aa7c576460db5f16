package lcdgate.support.values;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a field's text comes from: a source, or arithmetic on other fields. */
public sealed interface Origin permits Query, Formula {
  /** Empty if it is missing or older than {@code maxAge}, unless that is zero. */
  Optional<String> text(Readings readings, Duration maxAge);

  /** All that must be asked of the sources. */
  Stream<Query> queries();
}
