package lcdgate.api.alarm;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import lcdgate.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The gateway's alarms. The service is registered only while at least one is configured.
 * Thread-safe; no method waits for a file or a bus. Names match in any letter case.
 */
@ProviderType
public interface Alarms {
  /** The longest time for which an alarm can be shelved. */
  Duration MAX_SHELVED = Duration.ofDays(7);

  /** Every alarm: those that wait to be acknowledged first, then by severity, then oldest first. */
  List<Alarm> list();

  /** What happened, newest first. It is bounded. */
  List<AlarmEvent> history();

  /**
   * Acknowledges an alarm. One that does not wait for that is left as it is.
   *
   * @param from where it was done, for the history, such as {@code shell} or {@code http 10.0.0.7}
   * @return the alarm afterwards
   * @throws IllegalArgumentException if there is no such alarm
   */
  Alarm acknowledge(String name, String from);

  /**
   * Keeps an alarm off the glass for a time. A time of zero ends its shelving.
   *
   * @return the alarm afterwards
   * @throws IllegalArgumentException if there is no such alarm, or the time is past the limit
   */
  Alarm shelve(String name, Duration time, String from);

  /**
   * Gives the listener {@link #list()} soon, and again whenever an alarm comes, goes or changes its
   * state. Calls are in order, on another thread. After quick changes it may get only the newest.
   */
  Subscription listen(Consumer<List<Alarm>> listener);
}
