package lcdgate.spi.port;

import org.osgi.annotation.versioning.ConsumerType;

/** Monotonic time, real or virtual. Thread-safe. */
@ConsumerType
public interface Ticker {
  /** Now, in nanoseconds from any origin. */
  long nanoTime();

  /** Blocks until {@link #nanoTime()} has reached the deadline, even if interrupted. */
  void waitUntil(long deadline);

  /** The machine's own time. */
  static Ticker system() {
    return SystemTicker.INSTANCE;
  }
}
