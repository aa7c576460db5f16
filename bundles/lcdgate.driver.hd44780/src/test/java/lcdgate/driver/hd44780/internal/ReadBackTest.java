package lcdgate.driver.hd44780.internal;

import static lcdgate.driver.hd44780.internal.Hd44780Test.BACKPACK;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.Emulation.Fault;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.Letters;
import lcdgate.testkit.internal.ReadBackSuite;
import lcdgate.testkit.internal.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReadBackTest extends ReadBackSuite {
  @Override
  protected List<Hookup> reading() {
    return List.of(
        BACKPACK,
        Hookup.of("module = JHB0802A", Hookup.GPIO_4, Hookup.READING),
        Hookup.of("module = JHD824B", Hookup.MCP23017),
        Hookup.of(
            "module = HD44780; size = 40x4", Hookup.GPIO_8, Hookup.READING, Hookup.SECOND_ENABLE));
  }

  /** At these addresses the two nibbles are the same, in step or not. */
  @ParameterizedTest
  @EnumSource(names = {"BROWN_OUT", "SLIP_NIBBLE"})
  void aFourBitFaultIsNoticedWhereverTheCounterIs(Fault fault) {
    for (int cell : new int[] {0x10, 0x21, 43, 79}) {
      try (Fixture lcd = new Fixture(BACKPACK.with(SELDOM))) {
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

  @Test
  void oneFaultAnywhereInTheStartUpDoesNotSwitchReadingOff() {
    for (int bytes = 0; bytes < 420; bytes += 7) {
      try (Fixture lcd = new Fixture(BACKPACK.with("emulator.faults = unplug"))) {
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
