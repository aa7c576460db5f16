package lcdgate.lcdproc.internal.client;

import java.io.IOException;
import java.nio.channels.Selector;
import java.util.concurrent.TimeUnit;

/**
 * The earliest time for which any part of the server has asked to run again, in one pass of its
 * loop.
 */
public final class NextWakeUp {
  static final long NEVER = Long.MAX_VALUE;

  private final long now;
  private long soonest = NEVER;

  public NextWakeUp(long now) {
    this.now = now;
  }

  public long now() {
    return now;
  }

  public void in(long nanos) {
    soonest = Math.min(soonest, nanos);
  }

  /** Whether {@code nanos} have gone by since {@code start}; if not, wakes the server then. */
  public boolean passed(long start, long nanos) {
    long left = nanos - (now - start);
    if (left > 0) {
      in(left);
    }
    return left <= 0;
  }

  /** Waits until that time has come, a channel is ready or the selector is woken. */
  public void await(Selector selector, long timeNow) throws IOException {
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
