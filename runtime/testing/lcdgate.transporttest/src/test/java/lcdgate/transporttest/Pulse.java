package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lcdgate.spi.Bus;

/**
 * One enable pulse on a parallel bus.
 *
 * @param chips bit 0 for E and bit 1 for E2
 * @param data DB7 to DB0 at the falling edge; unwired lines count as low
 */
record Pulse(long rise, long fall, int chips, boolean rs, boolean read, int data) {
  /** The pulses in a log. Fails on any breach of the bus's set-up, hold, width or cycle times. */
  static List<Pulse> decode(PinLog pins, Bus.Timing timing) {
    int enables = pins.mask("e", "e2");
    int addressPins = pins.mask("rs", "rw");
    int dataPins = pins.dataPins(0xFF);
    List<Pulse> pulses = new ArrayList<>();
    PinLog.Change before = pins.changes.get(0);
    long longAgo = before.time() - 1_000_000;
    long rise = longAgo;
    long fall = longAgo;
    long addressMoved = longAgo;
    long dataMoved = longAgo;
    for (PinLog.Change change : pins.changes) {
      long time = change.time();
      int moved = before.levels() ^ change.levels();
      int was = before.levels() & enables;
      int is = change.levels() & enables;
      if ((moved & addressPins) != 0) {
        assertThat(was | is).as("enables while RS or R/W moves").isZero();
        atLeast("address hold", time - fall, timing.addressHoldNanos());
        addressMoved = time;
      }
      if ((moved & dataPins) != 0) {
        atLeast("data hold", time - fall, timing.dataHoldNanos());
        dataMoved = time;
      }
      if (was == 0 && is != 0) {
        atLeast("address set-up", time - addressMoved, timing.addressSetupNanos());
        atLeast("cycle", time - rise, timing.cycleNanos());
        rise = time;
      } else if (was != is) {
        assertThat(is).as("enables that stay high").isZero();
        atLeast("enable width", time - rise, timing.enableHighNanos());
        atLeast("data set-up", time - dataMoved, timing.dataSetupNanos());
        fall = time;
        pulses.add(of(pins, before.levels(), rise, fall));
      }
      before = change;
    }
    assertThat(before.levels() & enables).as("enables at the end").isZero();
    return pulses;
  }

  private static Pulse of(PinLog pins, int levels, long rise, long fall) {
    int chips =
        ((levels & pins.mask("e")) == 0 ? 0 : 1) | ((levels & pins.mask("e2")) == 0 ? 0 : 2);
    boolean rs = (levels & pins.mask("rs")) != 0;
    return new Pulse(rise, fall, chips, rs, (levels & pins.mask("rw")) != 0, pins.data(levels));
  }

  static void atLeast(String what, long nanos, long least) {
    assertThat(nanos).as(what).isGreaterThanOrEqualTo(least);
  }
}
