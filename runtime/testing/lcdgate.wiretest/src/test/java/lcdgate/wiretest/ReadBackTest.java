package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.Emulation.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading finds a fault before the refresh does, and does no harm where it cannot work. */
class ReadBackTest {
  private static final String SELDOM = "refresh = 1h";

  static List<Hookup> reading() {
    return List.of(
        Hookup.BACKPACK,
        Hookup.of("module = JHB0802A", Hookup.GPIO_4, Hookup.READING),
        Hookup.of("module = JHD824B", Hookup.MCP23017),
        Hookup.of("module = HD44780; size = 40x4", Hookup.GPIO_8, Hookup.READING)
            .with(Hookup.SECOND_ENABLE),
        Hookup.GRAPHIC.with(Hookup.READING));
  }

  @ParameterizedTest
  @MethodSource("reading")
  void aBrownOutIsNoticedAndCounted(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup.with(SELDOM))) {
      Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
      lcd.pass(Duration.ofSeconds(1));
      lcd.board.inject(Fault.BROWN_OUT);
      lcd.pass(Fixture.RETURN_TIME);
      sketch.assertOn(lcd.board.glass());
      assertThat(lcd.display.status().counters().recoveries()).isEqualTo(1);
    }
  }

  /** At these addresses the two nibbles are the same, in step or not. */
  @ParameterizedTest
  @EnumSource(names = {"BROWN_OUT", "SLIP_NIBBLE"})
  void aFourBitFaultIsNoticedWhereverTheCounterIs(Fault fault) {
    for (int cell : new int[] {0x10, 0x21, 43, 79}) {
      try (Fixture lcd = new Fixture(Hookup.BACKPACK.with(SELDOM))) {
        String cells = " ".repeat(cell) + "x" + " ".repeat(79 - cell);
        Sketch sketch = lcd.show(Letters.of(lcd.geometry(), cells));
        lcd.board.inject(fault);
        lcd.pass(Duration.ofMillis(700));
        sketch.assertOn(lcd.board.glass());
        assertThat(lcd.board.registers(0)).containsEntry("secondNibble", 0);
        assertThat(lcd.display.status().counters().recoveries()).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("reading")
  void theSamplesComeToEveryByteOfRam(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup.with(SELDOM))) {
      Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
      lcd.board.inject(Fault.CORRUPT_RAM);
      lcd.pass(Duration.ofMinutes(10));
      sketch.assertOn(lcd.board.glass());
    }
  }

  @ParameterizedTest
  @MethodSource("reading")
  void aGroundedReadWriteLineIsNoticedOnceAndThenLeftAlone(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup.with("emulator.faults = ground-rw"))) {
      Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
      assertThat(lcd.display.status().warnings())
          .singleElement()
          .asString()
          .contains("R/W", "read.back = off");
      lcd.assertNoBreach();
      lcd.board.clearBreaches();
      lcd.pass(Duration.ofSeconds(12));
      sketch.assertOn(lcd.board.glass());
      assertThat(lcd.board.excusedBreaches()).as("reads taken for writes").isEmpty();
      assertThat(lcd.display.status().counters().recoveries()).isZero();

      lcd.board.inject(Fault.BROWN_OUT);
      lcd.pass(Fixture.MENDING_TIME);
      sketch.assertOn(lcd.board.glass());
    }
  }

  @Test
  void oneFaultAnywhereInTheStartUpDoesNotSwitchReadingOff() {
    for (int bytes = 0; bytes < 420; bytes += 7) {
      try (Fixture lcd = new Fixture(Hookup.BACKPACK.with("emulator.faults = unplug"))) {
        lcd.board.inject(Fault.REPLUG);
        lcd.board.injectAfter(Fault.SLIP_NIBBLE, bytes);
        lcd.pass(Fixture.RETURN_TIME);
        Letters.blank(lcd.geometry()).assertOn(lcd.board.glass());
        assertThat(lcd.display.status().warnings()).as("after %d bytes", bytes).isEmpty();
      }
    }
  }

  /** A 5 V module that drives the bus can damage a 3.3 V host. */
  @Test
  void onGpioAWiredReadWriteLineStaysLowUnlessReadingIsAskedFor() {
    Hookup wired = Hookup.of("module = JHB0802A; pin.rw = 10", Hookup.GPIO_4);
    // With the module's pin grounded, any read would be noticed as a write.
    try (Fixture lcd = new Fixture(wired.with("emulator.faults = ground-rw"))) {
      lcd.pass(Duration.ofSeconds(12));
      assertThat(lcd.display.status().warnings()).isEmpty();
      assertThat(lcd.board.excusedBreaches()).isEmpty();
    }
  }
}
