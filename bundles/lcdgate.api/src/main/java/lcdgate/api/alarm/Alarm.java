package lcdgate.api.alarm;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/**
 * An alarm at one moment. Immutable.
 *
 * @param name the name of its configuration, in lower case
 * @param text its rows as one line, with the values of the moment at which it was raised; empty if
 *     it is normal or shelved
 * @param raised when it was raised; empty if it is normal or shelved
 * @param shelvedFor what is left of its shelving
 */
public record Alarm(
    String name,
    State state,
    Severity severity,
    String text,
    Optional<Instant> raised,
    Optional<Duration> shelvedFor) {

  /** The states of ISA-18.2 that lcdgate has. */
  public enum State {
    NORMAL,
    UNACKNOWLEDGED,
    ACKNOWLEDGED,
    /** Its cause has gone, and nobody has acknowledged it yet. */
    RETURNED_UNACKNOWLEDGED,
    SHELVED;

    public boolean awaitsAcknowledgement() {
      return this == UNACKNOWLEDGED || this == RETURNED_UNACKNOWLEDGED;
    }

    /** As users see it, such as {@code returned-unacknowledged}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** From the least to the most urgent. */
  public enum Severity {
    LOW,
    MEDIUM,
    HIGH,
    CRITICAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
