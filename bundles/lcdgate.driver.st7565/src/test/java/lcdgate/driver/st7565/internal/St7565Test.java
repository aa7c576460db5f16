package lcdgate.driver.st7565.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ST7565 and ST7567 on every wiring, and their modes and keys. */
class St7565Test extends DriverSuite {
  private static final Hookup NEWHAVEN = Hookup.of("module = NHD-C12864", Hookup.SPI);

  @Override
  protected List<Hookup> all() {
    return List.of(
        NEWHAVEN,
        NEWHAVEN.with("module = DOGM128; pin.reset = 6"),
        NEWHAVEN.with(
            "module = ST7567; columns.reversed = off; rows.reversed = on; first.column = 0"),
        NEWHAVEN.with("size = 132x32; first.column = 0"),
        Hookup.of("module = ST7567; size = 128x32", Hookup.SOFT_SPI));
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(NEWHAVEN.with("size = 128x32"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          module = NHD-C12864   | power=on     | bias=9 ratio=5 contrast=42 stages=7 columnsReversed=1
          module = DOGM128      | power=on     | bias=9 ratio=7 contrast=24 rowsReversed=0
          bias = 1/7; ratio = 3 | contrast=100 | bias=7 ratio=3 contrast=63
          module = ST7567       | contrast=0   | contrast=0
          module = ST7567       | inverse=on   | inverse=1
          module = ST7567       | power=off    | display=0
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(NEWHAVEN.with(keys), modes, registers);
  }

  @ParameterizedTest
  @CsvSource({"NHD-C12864, 4", "DOGM128, 0"})
  void thePictureBeginsAtTheProfilesColumn(String module, int column) {
    try (Fixture lcd = new Fixture(NEWHAVEN.with("module = " + module))) {
      lcd.show(Dots.of(lcd.geometry(), (x, y) -> x == 0 && y == 1));
      assertThat(Arrays.copyOfRange(lcd.board.ram(0), column, column + 2)).containsExactly(2, 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"size = 20x4, 128x64", "ratio = 8, ratio", "bias = 1/5, 1/9", "first.column = 5, 4"})
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(NEWHAVEN, lines, cause);
  }
}
