package lcdgate.support.values;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** What the sources last said. Thread-safe, and never blocks. */
@FunctionalInterface
public interface Readings {
  /**
   * One line that is not blank; empty if missing or older than {@code maxAge}, unless that is 0.
   */
  Optional<String> text(Query query, Duration maxAge);

  /** Whether it is too early to call the value missing. */
  default boolean isStarting(Query query) {
    return false;
  }

  /** The wall clock, in the local zone. */
  default Clock clock() {
    return Clock.systemUTC();
  }
}
