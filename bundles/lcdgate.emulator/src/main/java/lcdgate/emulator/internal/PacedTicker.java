package lcdgate.emulator.internal;

import lcdgate.spi.port.Ticker;

/**
 * The time of one board. It skips short waits and sleeps them off in one piece, because spinning
 * through each of them would cost a core for every few busy displays. Thread-safe.
 *
 * <p>It stands still only while that debt is slept off, so a host's own sleep always counts in
 * full.
 */
final class PacedTicker implements Ticker {
  private static final long LONGEST_LEAD_NANOS = 4_000_000;

  private final Ticker pace;
  private long lead;
  private long reached;

  PacedTicker(Ticker pace) {
    this.pace = pace;
    reached = pace.nanoTime();
  }

  @Override
  public synchronized long nanoTime() {
    long flowing = pace.nanoTime() + lead;
    reached = flowing - reached > 0 ? flowing : reached;
    return reached;
  }

  @Override
  public void waitUntil(long deadline) {
    if (!skipTo(deadline)) {
      pace.waitUntil(deadline);
    }
  }

  /** Moves on to the deadline, and says whether the sleep for it can be put off. */
  private synchronized boolean skipTo(long deadline) {
    if (deadline - nanoTime() <= 0) {
      return true;
    }
    reached = deadline;
    long ahead = deadline - pace.nanoTime();
    boolean putOff = ahead <= LONGEST_LEAD_NANOS;
    lead = putOff ? Math.max(lead, ahead) : 0;
    return putOff;
  }
}
