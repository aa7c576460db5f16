package lcdgate.mqtt.internal.connection;

import java.time.Duration;
import java.util.Random;

/** Waits that double, each cut by up to half so that a fleet does not return all at once. */
public final class Backoff {
  private static final long FIRST_MILLIS = 200;
  private static final long LONGEST_MILLIS = 10_000;

  private final Random random;
  private long ceiling = FIRST_MILLIS;

  public Backoff(Random random) {
    this.random = random;
  }

  public Duration next() {
    long wait = ceiling - random.nextLong(ceiling / 2 + 1);
    ceiling = Math.min(LONGEST_MILLIS, 2 * ceiling);
    return Duration.ofMillis(wait);
  }

  public void reset() {
    ceiling = FIRST_MILLIS;
  }
}
