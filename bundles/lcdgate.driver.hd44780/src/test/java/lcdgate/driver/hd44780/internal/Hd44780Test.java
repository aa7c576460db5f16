package lcdgate.driver.hd44780.internal;

import static lcdgate.testkit.internal.Hookup.BLIND;
import static lcdgate.testkit.internal.Hookup.GPIO_4;
import static lcdgate.testkit.internal.Hookup.GPIO_8;
import static lcdgate.testkit.internal.Hookup.MCP23008;
import static lcdgate.testkit.internal.Hookup.MCP23017;
import static lcdgate.testkit.internal.Hookup.PCF8574;
import static lcdgate.testkit.internal.Hookup.READING;
import static lcdgate.testkit.internal.Hookup.SECOND_ENABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.Letters;
import lcdgate.testkit.internal.ModeAssertions;
import lcdgate.testkit.internal.Sketch;
import lcdgate.testkit.internal.Watch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HD44780 family on every wiring, and its modes and keys. */
class Hd44780Test extends DriverSuite {
  static final Hookup BACKPACK = Hookup.of("module = JHD824B", PCF8574);
  private static final Hookup ONE_LINE = Hookup.of("module = HD44780; size = 16x1-linear", GPIO_4);

  @Override
  protected List<Hookup> all() {
    // Looking at keys takes a share of the bus of its own, so these are not among the frugal ones.
    Stream<Hookup> withKeys =
        Stream.of(
            Hookup.of(
                "module = HD44780; size = 16x2; transport = mcp23017; pinmap = adafruit-plate; bus.clock = 100000"),
            Hookup.of("module = JHB0802A; key.up = 13; key.enter = 14", MCP23017));
    return Stream.concat(withoutKeys().stream(), withKeys).toList();
  }

  private static List<Hookup> withoutKeys() {
    List<Hookup> all = new ArrayList<>();
    for (String module : List.of("module = JHB0802A", "module = JHD824B")) {
      all.add(Hookup.of(module, GPIO_4));
      all.add(Hookup.of(module, GPIO_4, READING));
      all.add(Hookup.of(module, GPIO_8));
      all.add(Hookup.of(module, GPIO_8, READING));
      all.add(Hookup.of(module, PCF8574));
      all.add(Hookup.of(module, PCF8574, BLIND));
      all.add(Hookup.of(module, PCF8574, "pinmap = mjkdz; bus.clock = 400000"));
      all.add(Hookup.of(module, MCP23008));
      all.add(Hookup.of(module, MCP23017));
    }
    all.add(Hookup.of("module = JHB0802A", MCP23017, "pin.data = 12,13,14,15"));
    for (String size : "8x1 16x1 16x1-linear 16x2 16x4 20x2 20x4 24x2 40x2".split(" ", -1)) {
      all.add(Hookup.of("module = HD44780; size = " + size, GPIO_4));
      all.add(Hookup.of("module = HD44780; size = " + size, PCF8574));
    }
    String large = "module = HD44780; size = 40x4";
    all.add(Hookup.of(large, GPIO_4, SECOND_ENABLE, READING));
    all.add(Hookup.of(large, PCF8574, "pin.e2 = 1"));
    all.add(Hookup.of(large, MCP23017, SECOND_ENABLE));
    return all;
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(
        BACKPACK, BACKPACK.with(BLIND), ONE_LINE, Hookup.of("module = JHB0802A", MCP23008));
  }

  @Override
  protected List<Hookup> frugal() {
    // A plan for 400 kHz counts too: it is what a bus of unknown clock gets.
    Hookup narrow = Hookup.of("module = HD44780", MCP23017, "pin.data = 12,13,14,15");
    return Stream.concat(
            withoutKeys().stream(),
            Stream.of(
                Hookup.of("module = JHD824B", MCP23008, "bus.clock = 400000"),
                narrow.with("size = 16x2"),
                narrow.with("size = 40x4; refresh = 10s", SECOND_ENABLE)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size = 40x2        | power=off       | display=0
          size = 40x2        | cursor=on       | cursor=1 blink=0 address=0
          size = 40x2        | blink=on        | cursor=0 blink=1 address=0
          size = 40x2        | shift=3         | shift=37
          size = 40x2        | shift=-39       | shift=39
          size = 40x2        | entry=decrement | increment=0
          size = 40x2        | autoshift=on    | shiftOnWrite=1 shift=0
          size = 16x1-linear | font=5x10       | tall=1 lines=1
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(BACKPACK.with(keys), modes, registers);
  }

  @Test
  void whatTheModuleCannotTakeIsRefusedWithTheCause() {
    ModeAssertions.refused(BACKPACK, "font", "5x10", "scanned as one line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size = 20x3        | up to 80x1, 40x2 or 40x4
          size = 41x2        | up to 80x1, 40x2 or 40x4
          size = big         | columns by rows
          size = 16x2-linear | only a glass with one row
          size = 16x1-liner  | linear
          size = 40x4        | pin.e2
          time.clear.us = 0  | time.clear.us
          font = 5x10        | scanned as one line
          """)
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(BACKPACK, lines, cause);
  }

  @Test
  void aShiftMovesAllLinesAndBringsInBlanks() {
    try (Fixture lcd = new Fixture(Hookup.of("module = JHB0802A", Hookup.GPIO_4))) {
      lcd.screen.show(Content.text("Pump 2", "12345678"));
      lcd.set("shift", "2");
      lcd.gateway.assertThat(lcd.display).shows("|  Pump 2|\n|  123456|");
      lcd.set("shift", "-3");
      lcd.gateway.assertThat(lcd.display).shows("|p 2     |\n|45678   |");
    }
  }

  @Test
  void drawnLettersKeepTheirShapeInTallCells() {
    try (Fixture lcd = new Fixture(ONE_LINE)) {
      lcd.screen.show(Content.text("Łódź Ж"));
      lcd.set("font", "5x10");
      lcd.pass(Duration.ofMillis(100));
      lcd.gateway.assertThat(lcd.display).showsRows("Łódź Ж").hasNoBreach();
    }
  }

  @Test
  void aShiftedGlassIsBackBeforeItIsSeenToMove() {
    try (Fixture lcd = new Fixture(BACKPACK.with("shift = 20"))) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      Watch watch = new Watch(lcd, () -> lcd.board.registers(0).get("shift") == 20);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isPositive().isLessThan(UNSEEN);
    }
  }

  @Test
  void theCursorLeavesItsCellForOneSliceAtMost() {
    try (Fixture lcd = new Fixture(BACKPACK)) {
      Letters text = Letters.crowded(lcd.geometry());
      Cursor cursor = new Cursor(3, 1, Cursor.Style.UNDERLINE);
      lcd.show(new Letters(text.glass(), text.cells(), text.slots(), Optional.of(cursor)));
      Watch watch = new Watch(lcd, () -> lcd.board.registers(0).get("address") == 0x43);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isPositive().isLessThan(UNSEEN.multipliedBy(2));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8x1         | 00
          16x1-linear | 00
          16 X 2      | 00 40
          16x4        | 00 40 10 50
          20×4        | 00 40 14 54
          """)
  void rowsStartWhereTheirPanelHasThem(String size, String starts) {
    try (Fixture lcd = new Fixture(Hookup.of("module = HD44780; size = " + size, Hookup.GPIO_4))) {
      lcd.screen.show(Content.text("A", "B", "C", "D"));
      lcd.pass(Duration.ZERO);
      char letter = 'A';
      for (String start : starts.split(" ", -1)) {
        assertThat((char) lcd.board.ram(0)[Integer.parseInt(start, 16)]).isEqualTo(letter++);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"16x1, 0x40, 2", "16x1-split, 0x40, 2", "16x1-linear, 0x08, 1"})
  void theRightHalfOfA16x1(String size, int address, int lines) {
    try (Fixture lcd = new Fixture(Hookup.of("module = HD44780; size = " + size, Hookup.GPIO_4))) {
      lcd.screen.show(Content.text("01234567X"));
      lcd.gateway.assertThat(lcd.display).showsRows("01234567X");
      assertThat((char) lcd.board.ram(0)[address]).isEqualTo('X');
      assertThat(lcd.board.registers(0)).containsEntry("lines", lines);
    }
  }
}
