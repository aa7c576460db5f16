package lcdgate.menus.internal.panel;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Slows down guessing: each wrong PIN in a row doubles the wait before the next try. It counts for
 * each item apart, or whoever knows one PIN could end the wait for another.
 */
public final class PinDelay {
  private static final Duration FIRST = Duration.ofSeconds(2);
  private static final Duration LONGEST = Duration.ofMinutes(5);

  private record Wait(long since, Duration length) {}

  private final LongSupplier clock;
  private final Map<String, Wait> byItem = new HashMap<>();

  public PinDelay(LongSupplier clock) {
    this.clock = clock;
  }

  /** The whole seconds until the next try; zero if it may be made now. */
  synchronized long secondsLeft(String item) {
    Wait wait = byItem.get(item);
    long nanos = wait == null ? 0 : wait.length().toNanos() - (clock.getAsLong() - wait.since());
    return nanos <= 0 ? 0 : Duration.ofNanos(nanos - 1).toSeconds() + 1;
  }

  synchronized void wrong(String item) {
    Wait last = byItem.get(item);
    Duration length = last == null ? FIRST : last.length().multipliedBy(2);
    byItem.put(item, new Wait(clock.getAsLong(), length.compareTo(LONGEST) < 0 ? length : LONGEST));
  }

  synchronized void right(String item) {
    byItem.remove(item);
  }
}
