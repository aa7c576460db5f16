package lcdgate.lcdproc.internal;

import java.io.IOException;
import java.nio.channels.Selector;
import java.util.concurrent.TimeUnit;

/** Collects, through one turn of the server's loop, when the next turn is due at the latest. */
final class Alarm {
  static final long NEVER = Long.MAX_VALUE;

  private final long now;
  private long soonest = NEVER;

  Alarm(long now) {
    this.now = now;
  }

  long now() {
    return now;
  }

  void in(long nanos) {
    soonest = Math.min(soonest, nanos);
  }

  /** Whether {@code nanos} have gone by since {@code start}; if not, rings when they have. */
  boolean passed(long start, long nanos) {
    long left = nanos - (now - start);
    if (left > 0) {
      in(left);
    }
    return left <= 0;
  }

  /** Waits until it rings, a channel is ready or the selector is woken. */
  void await(Selector selector, long timeNow) throws IOException {
    if (soonest == NEVER) {
      selector.select();
      return;
    }
    long left = soonest - (timeNow - now);
    if (left <= 0) {
      selector.selectNow();
    } else {
      selector.select(TimeUnit.NANOSECONDS.toMillis(left) + 1);
    }
  }
}
