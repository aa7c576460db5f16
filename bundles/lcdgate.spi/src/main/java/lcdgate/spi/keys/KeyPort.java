package lcdgate.spi.keys;

import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.port.PortException;

/** Open GPIO lines, or an open input device. Used by one thread. */
public interface KeyPort extends AutoCloseable {
  /** Hears what a port found, in order of time. */
  interface Listener {
    /** See {@link Debouncer#sample}. Times are those of {@link System#nanoTime}. */
    void sample(long nanoTime, Set<Key> down);

    /** A rotary encoder has turned by so many steps; clockwise is positive. */
    void turned(int steps);
  }

  /** The keys that it has. */
  Set<Key> keys();

  /**
   * Blocks until a key moves, or for at most this long. The first call tells the state at the
   * start.
   */
  void await(long nanos, Listener listener) throws PortException;

  @Override
  void close();
}
