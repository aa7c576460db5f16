package lcdgate.driver.sbn1661.internal;

import static lcdgate.testkit.internal.Hookup.BLIND;
import static lcdgate.testkit.internal.Hookup.GPIO_8;
import static lcdgate.testkit.internal.Hookup.MCP23017;
import static lcdgate.testkit.internal.Hookup.READING;
import static lcdgate.testkit.internal.Hookup.SECOND_ENABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import lcdgate.testkit.internal.ReadBackSuite;
import lcdgate.testkit.internal.Sketch;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SBN1661 on every wiring, and its modes, keys and costs. */
class Sbn1661Test extends DriverSuite {
  private static final Hookup GRAPHIC =
      Hookup.of("module = JHB12232A", GPIO_8, SECOND_ENABLE, "pin.reset = 12");
  private static final Hookup GRAPHIC_ON_EXPANDER =
      Hookup.of("module = JHB12232A", MCP23017, SECOND_ENABLE);

  @Override
  protected List<Hookup> all() {
    return List.of(
        GRAPHIC,
        GRAPHIC.with(READING),
        GRAPHIC.with("size = 100x32"),
        Hookup.of("module = JHB12232A", GPIO_8, SECOND_ENABLE),
        GRAPHIC_ON_EXPANDER,
        GRAPHIC_ON_EXPANDER.with(BLIND));
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(GRAPHIC, GRAPHIC.with(READING), GRAPHIC_ON_EXPANDER.with(BLIND));
  }

  @Override
  protected List<Hookup> frugal() {
    // A whole 122x32 picture is 17,568 bits, so two percent cannot carry it every five seconds.
    return all().stream().map(hookup -> hookup.with("refresh = 12s")).toList();
  }

  @Nested
  class ReadBack extends ReadBackSuite {
    @Override
    protected List<Hookup> reading() {
      return List.of(GRAPHIC.with(READING));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          read.back = off | power=off                 | display=0 staticDrive=0
          read.back = off | start.line=31             | startLine=31
          read.back = off | adc=reverse               | reversed=1
          read.back = off | duty=1/16                 | duty=16
          read.back = off | static=on                 | staticDrive=1 display=1
          read.back = off | power.save=on             | staticDrive=1 display=0
          read.back = on  | adc=reverse power.save=on | reversed=1 display=0 readModifyWrite=0
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(
        GRAPHIC.with(READING).with(keys), modes, registers);
  }

  @Test
  void whatTheModuleCannotTakeIsRefusedWithTheCause() {
    ModeAssertions.refused(GRAPHIC, "start.line", "32", "31");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size = 128x64 | 122x32
          """)
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(GRAPHIC.with(READING), lines, cause);
  }

  @Test
  void theGraphicModesMoveThePictureAsTheySay() {
    try (Fixture lcd = new Fixture(GRAPHIC)) {
      Bitmap dots = lcd.show(Sketch.crowded(lcd.geometry())).dots();
      lcd.set("start.line", "5");
      assertShows(lcd, (x, y) -> dots.isLit(x, (y + 5) % 32));
      lcd.set("start.line", "0");
      lcd.set("swap.chips", "on");
      assertShows(lcd, (x, y) -> dots.isLit((x + 61) % 122, y));
      lcd.set("adc", "reverse");
      assertShows(lcd, (x, y) -> dots.isLit(121 - x, y));
      lcd.set("mirror", "both");
      assertShows(lcd, (x, y) -> dots.isLit(x, 31 - y));
      lcd.assertNoBreach();
    }
  }

  private static void assertShows(Fixture lcd, Bitmap.Dots dots) {
    Dots.of(lcd.geometry(), dots).assertOn(lcd.board.glass());
  }

  @Test
  void aWholePictureOverGpio() {
    try (Fixture lcd = new Fixture(GRAPHIC.with(Hookup.QUIET))) {
      Dots picture = lcd.show(Dots.noise(lcd.geometry(), new Random(1)));
      Dots inverse = Dots.of(lcd.geometry(), (x, y) -> !picture.dots().isLit(x, y));
      assertThat(lcd.cost(inverse, lcd.board::gpioCalls)).isLessThanOrEqualTo(1060);
      lcd.assertNoBreach();
    }
  }

  @Test
  void whatBothHalvesShareCrossesTheBusOnce() {
    try (Fixture lcd = new Fixture(GRAPHIC.with(Hookup.QUIET))) {
      Dots lit = Dots.of(lcd.geometry(), (x, y) -> true);
      assertThat(lcd.cost(lit, lcd.board::gpioCalls)).isLessThanOrEqualTo(1060 / 2);
    }
  }

  @Test
  void oneDotTakesAPageAColumnAndAByte() {
    try (Fixture lcd = new Fixture(GRAPHIC.with(Hookup.QUIET))) {
      Dots dot = Dots.of(lcd.geometry(), (x, y) -> x == 70 && y == 9);
      assertThat(lcd.cost(dot, lcd.board::gpioCalls)).isLessThanOrEqualTo(3 * 2 + 2);
    }
  }
}
