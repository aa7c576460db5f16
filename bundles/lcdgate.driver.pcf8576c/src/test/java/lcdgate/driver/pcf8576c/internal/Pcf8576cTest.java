package lcdgate.driver.pcf8576c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import lcdgate.testkit.internal.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PCF8576C in every drive mode, and its modes, keys and costs. */
class Pcf8576cTest extends DriverSuite {
  private static final Hookup SEGMENTS = Hookup.of("module = JHB7019A; transport = i2c");
  private static final Hookup TWO_BANKS = SEGMENTS.with("backplanes = 2");

  @Override
  protected List<Hookup> all() {
    return List.of(
        SEGMENTS,
        SEGMENTS.with("backplanes = 1"),
        SEGMENTS.with("backplanes = 2"),
        SEGMENTS.with("backplanes = 3"),
        SEGMENTS.with("backplanes = 3; subaddress = 2; chips = 2"),
        SEGMENTS.with("chips = 8"));
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(SEGMENTS, TWO_BANKS, SEGMENTS.with("backplanes = 3; chips = 3"));
  }

  @Override
  protected List<Hookup> frugal() {
    return Stream.concat(all().stream(), Stream.of(SEGMENTS.with("chips = 6; backplanes = 3")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          backplanes = 4 | power=off                    | display=0
          backplanes = 4 | backplanes=1                 | backplanes=1
          backplanes = 4 | backplanes=2 bias=1/2        | backplanes=2 bias=2
          backplanes = 4 | backplanes=3                 | backplanes=3 bias=3
          backplanes = 4 | low.power=on                 | lowPower=1
          backplanes = 4 | blink=2Hz                    | blink=1
          backplanes = 4 | blink=1hz                    | blink=2
          backplanes = 4 | blink=0.5hz                  | blink=3
          backplanes = 2 | bank=1                       | outputBank=1
          backplanes = 2 | blink=1hz blink.alternate=on | blink=2 alternate=1
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(SEGMENTS.with(keys), modes, registers);
  }

  @Test
  void whatTheModuleCannotTakeIsRefusedWithTheCause() {
    ModeAssertions.refused(SEGMENTS, "bank", "1", "1 or 2 backplanes");
    ModeAssertions.refused(SEGMENTS, "blink.alternate", "on", "1 or 2 backplanes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subaddress = 6; chips = 3 | past the last one
          bank = 1                  | 1 or 2 backplanes
          """)
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(SEGMENTS, lines, cause);
  }

  @Test
  void theSecondBankIsBackplanesTwoAndThree() {
    try (Fixture lcd = new Fixture(TWO_BANKS)) {
      Bitmap dots = lcd.show(Sketch.crowded(lcd.geometry())).dots();
      Bitmap second = Bitmap.of(40, 2, (x, y) -> dots.isLit(x, y + 2));
      lcd.set("blink", "1hz");
      lcd.set("blink.alternate", "on");
      assertThat(lcd.board.glass().dots()).isEqualTo(Bitmap.of(40, 2, dots::isLit));
      assertThat(lcd.board.glass().blinkDots()).isEqualTo(second);
      lcd.set("bank", "1");
      assertThat(lcd.board.glass().dots()).isEqualTo(second);
    }
  }

  @Test
  void anySegmentFrameIsOneMessage() {
    Random random = new Random(1);
    try (Fixture lcd = new Fixture(SEGMENTS.with(Hookup.QUIET))) {
      Dots shown = Dots.blank(lcd.geometry());
      for (int frame = 0; frame < 50; frame++) {
        Dots next = shown.changed(random);
        assertThat(lcd.cost(next, lcd.board::messages)).isEqualTo(next.equals(shown) ? 0 : 1);
        shown = next;
      }
    }
  }
}
