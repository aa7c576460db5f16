package lcdgate.emulator.internal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import lcdgate.spi.port.Ticker;

/** Time that moves only when somebody waits. Thread-safe; never blocks. */
public final class VirtualTicker implements Ticker {
  private final AtomicLong now = new AtomicLong();

  @Override
  public long nanoTime() {
    return now.get();
  }

  @Override
  public void waitUntil(long deadline) {
    now.accumulateAndGet(deadline, Math::max);
  }

  /** Lets time pass. */
  public void advance(Duration time) {
    now.addAndGet(time.toNanos());
  }
}
