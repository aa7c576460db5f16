package lcdgate.emulator.internal.board;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import lcdgate.emulator.internal.module.WiredModule;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/**
 * What the ports of one board share. Its monitor guards the whole board, and is held while a call
 * is worked out, never while its time passes or it hangs.
 */
public final class BoardState {
  public final Ticker ticker;
  public final Circuit circuit;
  public final WiredModule module;
  public final Faults faults;
  public final Set<VirtualPort> openPorts = new HashSet<>();
  public long busBits;
  public long messages;
  public int largestMessage;
  public long gpioCalls;
  public int adapterLimit = Integer.MAX_VALUE;
  public volatile Runnable listener = () -> {};

  private final long origin;
  private long latest;

  public BoardState(Ticker ticker, Circuit circuit, WiredModule module, Random random) {
    this.ticker = ticker;
    this.circuit = circuit;
    this.module = module;
    origin = ticker.nanoTime();
    faults = new Faults(module, random);
  }

  /**
   * The chips' time. It runs ahead of the ticker during a transfer, whose bytes are each stamped
   * with their place on the wire, so that a thread's jitter cannot bring two of them closer.
   */
  public long now() {
    latest = Math.max(latest, ticker.nanoTime() - origin);
    return latest;
  }

  /** Moves the chips' time on by some wire time. */
  public long advance(long nanos) {
    latest += nanos;
    return latest;
  }

  /** Blocks until the ticker has caught up with the wire. Called without the monitor. */
  public void awaitWire() {
    long deadline;
    synchronized (this) {
      deadline = origin + latest;
    }
    ticker.waitUntil(deadline);
  }

  /** Blocks while the board hangs, which frees the monitor. */
  public void awaitRelease() throws PortException {
    while (faults.isHung()) {
      try {
        wait();
        now();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw failure(PortException.Kind.OTHER, "a call on emulator hung and was interrupted");
      }
    }
  }

  /** An error that may leave the chips half-way through anything. */
  public PortException failure(PortException.Kind kind, String reason) {
    faults.upset();
    return new PortException(kind, reason);
  }

  public static PortException noDevice() {
    return new PortException(
        PortException.Kind.NO_DEVICE, "the device emulator is gone: restore it");
  }
}
