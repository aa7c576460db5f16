package lcdgate.spi.port;

import java.util.concurrent.locks.LockSupport;

/** Sleeps through long waits and spins through short ones. */
enum SystemTicker implements Ticker {
  INSTANCE;

  /** The kernel's timer slack and a wake-up would double any wait shorter than this. */
  private static final long SPIN_NANOS = 120_000;

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void waitUntil(long deadline) {
    boolean interrupted = false;
    for (long left = deadline - nanoTime(); left > 0; left = deadline - nanoTime()) {
      if (left > SPIN_NANOS) {
        LockSupport.parkNanos(left - SPIN_NANOS / 2);
        interrupted |= Thread.interrupted();
      } else {
        Thread.onSpinWait();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
