package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.Emulation.Fault;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On a parallel bus, reading finds a fault before the refresh does, and does no harm if it fails.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ReadBackSuite {
  protected static final String SELDOM = "refresh = 1h";

  /** Wirings on which the driver reads. */
  protected abstract List<Hookup> reading();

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
}
