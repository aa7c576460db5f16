package lcdgate.driver.st7036.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.content.Content;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ST7036 on every wiring, and its modes and keys. */
class St7036Test extends DriverSuite {
  private static final Hookup BARE = Hookup.of("module = JHG1202A");
  private static final Hookup COG = BARE.with(Hookup.SPI, "pin.reset = 6");

  @Override
  protected List<Hookup> all() {
    return List.of(
        COG,
        BARE.with(Hookup.SPI, "supply = 3.3"),
        BARE.with(Hookup.SOFT_SPI),
        COG.with("size = 8x1"),
        COG.with("size = 16x3"));
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(COG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          supply = 3 | power=off                    | display=0
          supply = 3 | power=on                     | millivolts=4500 booster=1 follower=1 bias=5
          supply = 3 | cursor=on blink=on           | cursor=1 blink=1
          supply = 3 | shift=-2                     | shift=2 table=0 bias=5
          supply = 3 | entry=decrement autoshift=on | increment=0 shiftOnWrite=1 shift=0
          supply = 3 | contrast=0                   | millivolts=4200
          supply = 3 | contrast=100                 | millivolts=4800
          supply = 3 | bias=1/4                     | bias=4 table=0
          supply = 3 | follower=off booster=off     | follower=0 booster=0
          supply = 3 | follower=off follower=on     | follower=1 display=1
          supply = 3 | double.height=on             | tall=1 lines=1
          supply = 3 | icons=on                     | icons=1
          supply = 5 | booster=auto                 | millivolts=4500 booster=0
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(COG.with(keys), modes, registers);
  }

  @Test
  void whatTheModuleCannotTakeIsRefusedWithTheCause() {
    ModeAssertions.refused(COG.with("supply = 5"), "booster", "on", "3.5 V at most");
    ModeAssertions.refused(COG, "contrast", "101", "100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size = 20x3               | 16x3
          supply = 12               | supply
          supply = 5; booster = on  | 3.5 V at most
          glass.volts = 5           | outside 4.2 to 4.8
          glass.volts.curve = 0-4.7 | degrees and volts
          """)
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(COG, lines, cause);
  }

  @Test
  void drawnLettersKeepTheirShapeInTallCells() {
    try (Fixture lcd = new Fixture(COG)) {
      lcd.screen.show(Content.text("Łódź Ж"));
      lcd.set("double.height", "on");
      lcd.pass(Duration.ofMillis(100));
      lcd.gateway.assertThat(lcd.display).showsRows("Łódź Ж").hasNoBreach();
    }
  }

  @Test
  void doubleHeightIsOneTallRow() {
    try (Fixture lcd = new Fixture(COG)) {
      lcd.screen.show(Content.text("Gateway 17", "hidden"));
      lcd.set("double.height", "on");
      lcd.gateway.assertThat(lcd.display).shows("|Gateway 17  |");
      lcd.set("double.height", "off");
      lcd.gateway.assertThat(lcd.display).shows("|Gateway 17  |\n|hidden      |").hasNoBreach();
    }
  }

  @Test
  void iconsLandInIconRamAndComeBack() {
    try (Fixture lcd = new Fixture(COG.with("icons = on; icons.1 = 0x21"))) {
      lcd.screen.show(Content.text("text"));
      lcd.set("icons.61", String.valueOf(1 << 19));
      byte[] wanted = {0x10, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x01};
      assertThat(lcd.board.iconRam()).isEqualTo(wanted);
      lcd.board.inject(Fault.BROWN_OUT);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(lcd.board.iconRam()).isEqualTo(wanted);
      lcd.gateway.assertThat(lcd.display).showsRows("text");
    }
  }

  @ParameterizedTest
  @CsvSource({"2.7", "3.0", "3.3", "3.5"})
  void everyContrastStaysInsideTheModulesLimits(String supply) {
    try (Fixture lcd = new Fixture(COG.with("supply = " + supply))) {
      assertThat(lcd.board.registers(0).get("millivolts")).isBetween(4450, 4550);
      int last = 4200;
      for (int contrast = 0; contrast <= 100; contrast++) {
        lcd.set("contrast", String.valueOf(contrast));
        int millivolts = lcd.board.registers(0).get("millivolts");
        assertThat(millivolts).isBetween(last, 4800);
        last = millivolts;
      }
      lcd.assertNoBreach();
    }
  }

  @Test
  void withoutTheBoosterTheGlassStaysHalfAVoltUnderTheSupply() {
    try (Fixture lcd = new Fixture(COG.with("supply = 5"))) {
      lcd.set("contrast", "100");
      assertThat(lcd.board.registers(0).get("millivolts")).isBetween(4400, 4500);
      lcd.assertNoBreach();
    }
  }

  @ParameterizedTest
  @CsvSource({"3.5, 0", "3.6, 1", "4.9, 1", "5, 0"})
  void aSupplyThatIsTooHighToBoostAndTooLowAloneGetsAWarning(String supply, int warnings) {
    try (Fixture lcd = new Fixture(COG.with("supply.max = 5; supply = " + supply))) {
      assertThat(lcd.display.status().warnings()).hasSize(warnings);
    }
  }

  @Test
  void aSupplyAboveTheModulesLimitGetsAWarning() {
    try (Fixture lcd = new Fixture(COG.with("supply = 5"))) {
      assertThat(lcd.display.status().warnings()).singleElement().asString().contains("3.3 V");
    }
  }

  /** One step of the contrast register is 75 mV at this supply. */
  @Test
  void theContrastFollowsTheTemperature(@TempDir Path folder) throws IOException {
    Path sensor = Files.writeString(folder.resolve("temp1_input"), "25000");
    try (Fixture lcd = new Fixture(COG.with("temperature.source = " + sensor))) {
      for (int[] point : new int[][] {{-20, 4700}, {0, 4700}, {25, 4500}, {37, 4400}, {50, 4300}}) {
        Files.writeString(sensor, String.valueOf(1000 * point[0]));
        lcd.pass(Duration.ofSeconds(3));
        assertThat(lcd.board.registers(0).get("millivolts")).isCloseTo(point[1], within(38));
      }
      lcd.assertNoBreach();
    }
  }
}
