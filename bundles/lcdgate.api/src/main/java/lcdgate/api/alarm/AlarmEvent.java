package lcdgate.api.alarm;

import java.time.Instant;
import java.util.Locale;

/**
 * A line of the alarms' history. Immutable.
 *
 * @param time when it first happened, by the wall clock
 * @param detail the alarm's text if it was raised; from where, if someone acknowledged or shelved
 *     it
 * @param count how often it happened: more than once if the alarm chattered
 */
public record AlarmEvent(Instant time, String alarm, Kind kind, String detail, long count) {
  /** What happened. */
  public enum Kind {
    RAISED,
    ACKNOWLEDGED,
    CLEARED,
    SHELVED,
    UNSHELVED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
