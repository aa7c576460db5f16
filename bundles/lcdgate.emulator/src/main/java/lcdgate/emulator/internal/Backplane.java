package lcdgate.emulator.internal;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/**
 * What the ports of one board share. Its monitor guards the whole board, and is held while a call
 * is worked out, never while its time passes or it hangs.
 */
final class Backplane {
  final Ticker ticker;
  final Circuit circuit;
  final Assembly assembly;
  final Faults faults;
  final Set<VirtualPort> openPorts = new HashSet<>();
  long busBits;
  long messages;
  int largestMessage;
  long gpioCalls;
  int adapterLimit = Integer.MAX_VALUE;
  volatile Runnable listener = () -> {};

  private final long origin;
  private long latest;

  Backplane(Ticker ticker, Circuit circuit, Assembly assembly, Random random) {
    this.ticker = ticker;
    this.circuit = circuit;
    this.assembly = assembly;
    origin = ticker.nanoTime();
    faults = new Faults(assembly, random);
  }

  /**
   * The chips' time. It runs ahead of the ticker during a transfer, whose bytes are each stamped
   * with their place on the wire, so that a thread's jitter cannot bring two of them closer.
   */
  long now() {
    latest = Math.max(latest, ticker.nanoTime() - origin);
    return latest;
  }

  /** Moves the chips' time on by some wire time. */
  long advance(long nanos) {
    latest += nanos;
    return latest;
  }

  /** Blocks until the ticker has caught up with the wire. Called without the monitor. */
  void awaitWire() {
    long deadline;
    synchronized (this) {
      deadline = origin + latest;
    }
    ticker.waitUntil(deadline);
  }

  /** Blocks while the board hangs, which frees the monitor. */
  void awaitRelease() throws PortException {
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
  PortException failure(PortException.Kind kind, String reason) {
    faults.upset();
    return new PortException(kind, reason);
  }

  static PortException noDevice() {
    return new PortException(
        PortException.Kind.NO_DEVICE, "the device emulator is gone: restore it");
  }
}
