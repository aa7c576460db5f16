package lcdgate.emulator.internal.bus;

import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.SerialChip;
import lcdgate.spi.port.Circuit;

/** A four-line serial port, fed by single pins or by an SPI controller. */
public final class SerialBus extends Connector {
  private static final int CLOCK_HIGH = 20;
  private static final int SETUP = 10;
  private static final int SELECT_SETUP = 20;

  private final SerialChip chip;
  private final SerialTiming limits;
  private final Breaches breaches;
  private long roseAt = Breaches.LONG_AGO;
  private long fellAt = Breaches.LONG_AGO;
  private long byteAt = Breaches.LONG_AGO;
  private long selectedAt = Breaches.LONG_AGO;
  private long dataAt = Breaches.LONG_AGO;
  private long rsAt = Breaches.LONG_AGO;
  private int shifted;
  private int bits;

  public SerialBus(Circuit circuit, SerialChip chip, SerialTiming limits, Breaches breaches) {
    super(circuit);
    this.chip = chip;
    this.breaches = breaches;
    this.limits = limits;
  }

  @Override
  void changed(int before, int after, int outputs, long at) {
    int moved = before ^ after;
    if ((moved & Signal.RESET) != 0) {
      chip.resetPin((after & Signal.RESET) != 0, at);
    }
    if ((moved & Signal.DATA) != 0) {
      breaches.tooSoon(at, roseAt, limits.dataHold(), "the hold of data after the clock");
      dataAt = at;
    }
    if ((moved & Signal.RS) != 0) {
      breaches.tooSoon(at, byteAt, limits.rsHold(), "the hold of RS after a byte");
      rsAt = at;
    }
    if ((moved & before & Signal.CS) != 0) {
      selectedAt = at;
      bits = 0;
    }
    if ((moved & Signal.CLOCK) != 0 && (before & after & Signal.CS) == 0) {
      clock(after, at);
    }
    if ((moved & after & Signal.CS) != 0) {
      breaches.tooSoon(at, roseAt, limits.selectHold(), "the hold of chip select after the clock");
    }
  }

  private void clock(int pins, long at) {
    if ((pins & Signal.CLOCK) == 0) {
      breaches.tooSoon(at, roseAt, CLOCK_HIGH, "the clock's high time");
      fellAt = at;
      return;
    }
    breaches.tooSoon(at, selectedAt, SELECT_SETUP, "the set-up of chip select before the clock");
    breaches.tooSoon(at, fellAt, limits.clockLow(), "the clock's low time");
    breaches.tooSoon(at, roseAt, limits.period(), "the clock's period");
    breaches.tooSoon(at, dataAt, SETUP, "the set-up of data before the clock");
    roseAt = at;
    shifted = (shifted << 1) | ((pins & Signal.DATA) == 0 ? 0 : 1);
    if (++bits == Byte.SIZE) {
      bits = 0;
      deliver(shifted & 0xFF, at);
    }
  }

  /** Takes a whole byte from an SPI controller, whose eighth clock rises at {@code at}. */
  public void transfer(int value, int mode, int hertz, long at) {
    long fastest = 1_000_000_000L / (2L * limits.clockLow());
    if (hertz > fastest) {
      breaches.report(at, "the SPI clock is " + hertz + " Hz, above " + fastest + " Hz");
    }
    if (mode == 0 || mode == 3) {
      deliver(value, at);
    } else {
      breaches.report(at, "SPI mode " + mode + " moves data on the edge that samples it");
    }
  }

  private void deliver(int value, long at) {
    breaches.tooSoon(at, rsAt, SETUP, "the set-up of RS before the eighth clock");
    byteAt = at;
    chip.writeByte((levels() & Signal.RS) != 0, value, at);
  }
}
