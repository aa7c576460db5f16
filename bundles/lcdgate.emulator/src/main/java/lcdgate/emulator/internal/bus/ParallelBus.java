package lcdgate.emulator.internal.bus;

import java.util.Arrays;
import java.util.List;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.ParallelChip;
import lcdgate.spi.port.Circuit;

/** RS, R/W, the data lines and an enable line for each chip, with the checks of their timing. */
public final class ParallelBus extends Connector {
  private static final int ENABLES = Signal.E | Signal.E2;

  private final List<? extends ParallelChip> chips;
  private final ParallelTiming timing;
  private final Breaches breaches;
  private final long[] roseAt = {Breaches.LONG_AGO, Breaches.LONG_AGO};
  private final int[] output = new int[2];
  private long addressAt = Breaches.LONG_AGO;
  private long dataAt = Breaches.LONG_AGO;
  private long fellAt = Breaches.LONG_AGO;
  private long latchedAt = Breaches.LONG_AGO;
  private int readPin = Signal.RW;
  private int strayEnables;

  public ParallelBus(
      Circuit circuit,
      List<? extends ParallelChip> chips,
      ParallelTiming timing,
      Breaches breaches) {
    super(circuit);
    this.chips = chips;
    this.timing = timing;
    this.breaches = breaches;
  }

  /** Cuts the R/W wire and ties the module's pin low, as some backpacks do, or mends it. */
  public void groundReadWrite(boolean grounded) {
    readPin = grounded ? 0 : Signal.RW;
  }

  @Override
  void presetTo(int after) {
    strayEnables = after & ENABLES;
    Arrays.fill(output, Signal.DB);
  }

  @Override
  void changed(int before, int after, int outputs, long at) {
    int moved = before ^ after;
    if ((after & outputs & Signal.KEYS) != 0) {
      breaches.report(at, "the pin of a key is driven high, so a press would short it");
    }
    // A read that a grounded R/W turns into a write is how a host finds that out.
    boolean mistakenRead = (before & Signal.RW & ~readPin) != 0;
    breaches.strayPulse(strayEnables != 0 || mistakenRead);
    if ((moved & Signal.RESET) != 0) {
      chips.forEach(chip -> chip.resetPin((after & Signal.RESET) != 0, at));
    }
    for (int chip = 0; chip < chips.size(); chip++) {
      if ((moved & before & (Signal.E << chip)) != 0) {
        fall(chip, before, at);
      }
    }
    if ((moved & (Signal.RS | readPin)) != 0) {
      if ((before & after & ENABLES) != 0) {
        breaches.report(at, "RS or R/W moved while E was high");
      }
      breaches.tooSoon(at, fellAt, timing.addressHold(), "the hold of RS and R/W after E");
      addressAt = at;
    }
    if ((moved & Signal.DB) != 0) {
      breaches.tooSoon(at, latchedAt, timing.dataHold(), "the hold of data after E");
      dataAt = at;
    }
    for (int chip = 0; chip < chips.size(); chip++) {
      if ((moved & after & (Signal.E << chip)) != 0) {
        rise(chip, after, at);
      }
    }
    if ((after & readPin) != 0) {
      checkContention(after, outputs, at);
    }
    strayEnables &= after;
    breaches.strayPulse(false);
  }

  private void rise(int chip, int pins, long at) {
    breaches.tooSoon(at, addressAt, timing.addressSetup(), "the set-up of RS and R/W before E");
    breaches.tooSoon(at, roseAt[chip], timing.cycle(), "the cycle of E");
    roseAt[chip] = at;
    boolean reading = (pins & readPin) != 0;
    output[chip] = reading ? chips.get(chip).beginRead((pins & Signal.RS) != 0, at) : Signal.DB;
  }

  private void fall(int chip, int pins, long at) {
    boolean reading = (pins & readPin) != 0;
    boolean data = (pins & Signal.RS) != 0;
    int pulse = reading ? timing.readPulse() : timing.writePulse();
    breaches.tooSoon(at, roseAt[chip], pulse, "the pulse on E");
    fellAt = at;
    if (reading) {
      chips.get(chip).endRead(data, at);
    } else {
      breaches.tooSoon(at, dataAt, timing.dataSetup(), "the set-up of data before E fell");
      latchedAt = at;
      chips.get(chip).write(data, pins & Signal.DB, at);
    }
  }

  private void checkContention(int pins, int outputs, long at) {
    if ((pins & ENABLES) == ENABLES) {
      breaches.report(at, "bus contention: both chips are read at once");
    } else if ((pins & ENABLES) != 0 && (outputs & Signal.DB) != 0) {
      breaches.report(at, "bus contention: the host drives data lines during a read");
    }
  }

  @Override
  public int sense(long at) {
    int pins = super.sense(at);
    for (int chip = 0; chip < chips.size() && (pins & readPin) != 0; chip++) {
      if ((pins & (Signal.E << chip)) != 0
          && !breaches.tooSoon(at, roseAt[chip], timing.readDelay(), "the wait for read data")) {
        pins &= output[chip] | ~Signal.DB;
      }
    }
    return pins;
  }
}
