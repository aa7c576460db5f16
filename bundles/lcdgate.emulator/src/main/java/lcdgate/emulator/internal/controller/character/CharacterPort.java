package lcdgate.emulator.internal.controller.character;

import java.util.Random;
import lcdgate.emulator.internal.bus.Signal;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.GlyphChip;
import lcdgate.emulator.internal.chip.ParallelChip;
import lcdgate.emulator.internal.chip.SerialChip;

/** The host's side of a character controller: nibbles, busy time and the wait after a reset. */
abstract class CharacterPort extends ParallelChip implements SerialChip, GlyphChip {
  private static final long START_UP_NANOS = 40_000_000;
  private static final int BUSY_FLAG = 0x80;

  final BusyTimes times;
  boolean eightBit;
  private boolean secondNibble;
  private boolean byteLost;
  private int latch;
  private long resetAt;
  private long startedAt;
  private long busyNanos;
  private long counterNanos;
  private int counterBefore;
  private boolean seenReady;

  CharacterPort(int index, BusyTimes times, Breaches breaches, Random random) {
    super(index, breaches, random);
    this.times = times;
  }

  /** Carries out an instruction, and returns how long that takes. */
  abstract long execute(int code, long at);

  abstract void store(int value, long at);

  /** The byte that a data read gives now. */
  abstract int fetched(long at);

  abstract void stepAfterRead();

  abstract int counter();

  /** Whether its reset pin keeps it from listening. */
  boolean isHeldInReset() {
    return false;
  }

  final void resetPort(long at) {
    eightBit = true;
    secondNibble = false;
    resetAt = at;
    startedAt = Breaches.LONG_AGO;
  }

  final boolean awaitsSecondNibble() {
    return secondNibble;
  }

  @Override
  public final void write(boolean data, int lines, long at) {
    if (eightBit) {
      writeByte(data, lines, at);
    } else if (!secondNibble) {
      secondNibble = true;
      byteLost = !accepts(at);
      latch = lines;
    } else {
      secondNibble = false;
      if (!byteLost && accepts(at)) {
        take(data, (latch & 0xF0) | (lines >> 4), at);
      }
    }
  }

  @Override
  public final void writeByte(boolean data, int value, long at) {
    if (accepts(at)) {
      take(data, value, at);
    }
  }

  @Override
  public final void strayPulse(long at) {
    seenReady = true;
    write(random.nextBoolean(), random.nextInt(256), at);
  }

  private void take(boolean data, int value, long at) {
    if (data) {
      beginDataAccess(at);
      store(value, at);
    } else {
      begin(at, execute(value, at), 0);
    }
  }

  private void beginDataAccess(long at) {
    counterBefore = counter();
    begin(at, times.instruction(), times.counter());
  }

  private void begin(long at, long busy, long counterLag) {
    startedAt = at;
    busyNanos = busy;
    counterNanos = counterLag;
    seenReady = false;
  }

  /** A chip that is not ready drops what it is sent. */
  private boolean accepts(long at) {
    if (isHeldInReset()) {
      breaches.report(at, "an access while reset was low");
      return false;
    }
    return isPowered()
        && !breaches.tooSoon(at, resetAt, START_UP_NANOS, "the wait after power-on or reset")
        && (seenReady
            || !breaches.tooSoon(
                at, startedAt, busyNanos + counterNanos, "the wait for the busy controller"));
  }

  @Override
  public final int beginRead(boolean data, long at) {
    if (!isPowered()) {
      return Signal.DB;
    } else if (!eightBit && secondNibble) {
      return ((latch << 4) | 0x0F) & Signal.DB;
    }
    byteLost = data && !accepts(at);
    latch = byteLost ? Signal.DB : data ? fetched(at) : status(at);
    return eightBit ? latch : latch | 0x0F;
  }

  private int status(long at) {
    long elapsed = at - startedAt;
    boolean busy = elapsed < busyNanos || at - resetAt < START_UP_NANOS;
    boolean counterLags = counterNanos > 0 && elapsed < busyNanos + counterNanos;
    seenReady |= !busy;
    return (busy ? BUSY_FLAG : 0) | (counterLags ? counterBefore : counter());
  }

  @Override
  public final void endRead(boolean data, long at) {
    secondNibble = !eightBit && !secondNibble;
    if (data && !secondNibble && !byteLost && isPowered()) {
      beginDataAccess(at);
      stepAfterRead();
    }
  }

  /** Changes the width of the bus, which starts a new byte. */
  final void setEightBit(boolean wide) {
    eightBit = wide;
    secondNibble = false;
  }
}
