package lcdgate.api.source;

import java.time.Duration;
import java.util.Objects;

/**
 * A value from a {@link ValueSource}. Immutable.
 *
 * @param text the value, of which a page shows the first line; a number has a decimal point
 * @param age how long ago it was measured, best by the monotonic clock
 */
public record Reading(String text, Duration age) {
  public Reading {
    Objects.requireNonNull(text, "text");
    Objects.requireNonNull(age, "age");
  }

  /** A value that was measured just now. */
  public Reading(String text) {
    this(text, Duration.ZERO);
  }
}
