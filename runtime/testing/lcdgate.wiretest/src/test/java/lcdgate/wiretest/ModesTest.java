package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Glass;
import lcdgate.api.Mode;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every mode reaches the chips, does what it says, and is back after any recovery. */
class ModesTest {
  enum Module {
    HD44780(Hookup.BACKPACK),
    ONE_LINE(Hookup.of("module = HD44780; size = 16x1-linear", Hookup.GPIO_4)),
    ST7036(Hookup.COG),
    ST7036_5V(Hookup.COG.with("supply = 5")),
    SBN1661(Hookup.GRAPHIC),
    SBN1661_READ(Hookup.GRAPHIC.with(Hookup.READING)),
    PCF8576C(Hookup.SEGMENTS),
    TWO_BANKS(Hookup.SEGMENTS.with("backplanes = 2"));

    @SuppressWarnings("ImmutableEnumChecker") // Its list is a copy that cannot be changed.
    final Hookup hookup;

    Module(Hookup hookup) {
      this.hookup = hookup;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HD44780      | power=off                     | display=0
          HD44780      | cursor=on                     | cursor=1 blink=0 address=0
          HD44780      | blink=on                      | cursor=0 blink=1 address=0
          HD44780      | shift=3                       | shift=37
          HD44780      | shift=-39                     | shift=39
          HD44780      | entry=decrement               | increment=0
          HD44780      | autoshift=on                  | shiftOnWrite=1 shift=0
          ONE_LINE     | font=5x10                     | tall=1 lines=1
          ST7036       | power=off                     | display=0
          ST7036       | power=on                      | millivolts=4500 booster=1 follower=1 bias=5
          ST7036       | cursor=on blink=on            | cursor=1 blink=1
          ST7036       | shift=-2                      | shift=2 table=0 bias=5
          ST7036       | entry=decrement autoshift=on  | increment=0 shiftOnWrite=1 shift=0
          ST7036       | contrast=0                    | millivolts=4200
          ST7036       | contrast=100                  | millivolts=4800
          ST7036       | bias=1/4                      | bias=4 table=0
          ST7036       | follower=off booster=off      | follower=0 booster=0
          ST7036       | follower=off follower=on      | follower=1 display=1
          ST7036       | double.height=on              | tall=1 lines=1
          ST7036       | icons=on                      | icons=1
          ST7036_5V    | booster=auto                  | millivolts=4500 booster=0
          SBN1661      | power=off                     | display=0 staticDrive=0
          SBN1661      | start.line=31                 | startLine=31
          SBN1661      | adc=reverse                   | reversed=1
          SBN1661      | duty=1/16                     | duty=16
          SBN1661      | static=on                     | staticDrive=1 display=1
          SBN1661      | power.save=on                 | staticDrive=1 display=0
          SBN1661_READ | adc=reverse power.save=on     | reversed=1 display=0 readModifyWrite=0
          PCF8576C     | power=off                     | display=0
          PCF8576C     | backplanes=1                  | backplanes=1
          PCF8576C     | backplanes=2 bias=1/2         | backplanes=2 bias=2
          PCF8576C     | backplanes=3                  | backplanes=3 bias=3
          PCF8576C     | low.power=on                  | lowPower=1
          PCF8576C     | blink=2Hz                     | blink=1
          PCF8576C     | blink=1hz                     | blink=2
          PCF8576C     | blink=0.5hz                   | blink=3
          TWO_BANKS    | bank=1                        | outputBank=1
          TWO_BANKS    | blink=1hz blink.alternate=on  | blink=2 alternate=1
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(Module module, String modes, String registers) {
    try (Fixture lcd = new Fixture(module.hookup)) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      for (String mode : modes.split(" ", -1)) {
        lcd.set(mode.split("=", -1)[0], mode.split("=", -1)[1]);
      }
      assertRegisters(lcd, registers);
      lcd.pass(Fixture.MENDING_TIME);
      lcd.assertNoBreach();
      assertThat(lcd.display.status().counters().recoveries()).isZero();
      Glass healthy = lcd.board.glass();
      for (Fault fault : new Fault[] {Fault.BROWN_OUT, Fault.CORRUPT_MODES, Fault.CUT_TRANSFER}) {
        lcd.board.inject(fault);
        lcd.pass(Fixture.MENDING_TIME);
        assertRegisters(lcd, registers);
        assertThat(lcd.board.glass()).as("after %s", fault).isEqualTo(healthy);
      }
    }
  }

  private static void assertRegisters(Fixture lcd, String registers) {
    Map<String, Integer> found = lcd.board.registers(0);
    for (String register : registers.split(" ", -1)) {
      String[] parts = register.split("=", -1);
      assertThat(found).containsEntry(parts[0], Integer.valueOf(parts[1]));
    }
  }

  /** Whichever modes came before, the glass is the same as if they had been configured. */
  @ParameterizedTest
  @EnumSource
  void anyWalkThroughTheModesEndsLikeAFreshStart(Module module) {
    Random random = new Random(7);
    try (Fixture lcd = new Fixture(module.hookup)) {
      Sketch sketch = Sketch.blank(lcd.geometry());
      for (int step = 0; step < 40; step++) {
        Mode mode = lcd.display.modes().get(random.nextInt(lcd.display.modes().size()));
        try {
          lcd.set(mode.name(), Fixture.anyValue(mode, random));
        } catch (IllegalArgumentException refused) {
          continue;
        }
        sketch = lcd.show(sketch.changed(random));
        lcd.pass(Duration.ofMillis(random.nextInt(400)));
        String[] keys =
            lcd.display.modes().stream()
                .map(it -> it.name() + " = " + it.value())
                .toArray(String[]::new);
        try (Fixture fresh = new Fixture(module.hookup.with(keys))) {
          fresh.show(sketch);
          // The emulator's crystal is slow to follow a new font.
          fresh.pass(Duration.ofMillis(100));
          lcd.pass(Duration.ofMillis(100));
          assertThat(lcd.board.glass().dots())
              .as(String.join(", ", keys))
              .isEqualTo(fresh.board.glass().dots());
          assertThat(lcd.modeRegisters()).isEqualTo(fresh.modeRegisters());
        }
      }
      assertThat(lcd.display.status().counters().errors()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, font, 5x10, scanned as one line",
    "ST7036_5V, booster, on, 3.5 V at most",
    "ST7036, contrast, 101, 100",
    "SBN1661, start.line, 32, 31",
    "PCF8576C, bank, 1, 1 or 2 backplanes",
    "PCF8576C, blink.alternate, on, 1 or 2 backplanes"
  })
  void whatAModuleCannotTakeIsRefusedWithTheCause(
      Module module, String mode, String value, String cause) {
    try (Fixture lcd = new Fixture(module.hookup)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> lcd.set(mode, value))
          .withMessageContaining(cause);
    }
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
  void doubleHeightIsOneTallRow() {
    try (Fixture lcd = new Fixture(Hookup.COG)) {
      lcd.screen.show(Content.text("Gateway 17", "hidden"));
      lcd.set("double.height", "on");
      lcd.gateway.assertThat(lcd.display).shows("|Gateway 17  |");
      lcd.set("double.height", "off");
      lcd.gateway.assertThat(lcd.display).shows("|Gateway 17  |\n|hidden      |").hasNoBreach();
    }
  }

  @ParameterizedTest
  @CsvSource({"ONE_LINE, font, 5x10", "ST7036, double.height, on"})
  void drawnLettersKeepTheirShapeInTallCells(Module module, String mode, String value) {
    try (Fixture lcd = new Fixture(module.hookup)) {
      lcd.screen.show(Content.text("Łódź Ж"));
      lcd.set(mode, value);
      lcd.pass(Duration.ofMillis(100));
      lcd.gateway.assertThat(lcd.display).showsRows("Łódź Ж").hasNoBreach();
    }
  }

  @Test
  void iconsLandInIconRamAndComeBack() {
    try (Fixture lcd = new Fixture(Hookup.COG.with("icons = on; icons.1 = 0x21"))) {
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
    try (Fixture lcd = new Fixture(Hookup.COG.with("supply = " + supply))) {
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
    try (Fixture lcd = new Fixture(Hookup.COG.with("supply = 5"))) {
      lcd.set("contrast", "100");
      assertThat(lcd.board.registers(0).get("millivolts")).isBetween(4400, 4500);
      lcd.assertNoBreach();
    }
  }

  @ParameterizedTest
  @CsvSource({"3.5, 0", "3.6, 1", "4.9, 1", "5, 0"})
  void aSupplyThatIsTooHighToBoostAndTooLowAloneGetsAWarning(String supply, int warnings) {
    try (Fixture lcd = new Fixture(Hookup.COG.with("supply.max = 5; supply = " + supply))) {
      assertThat(lcd.display.status().warnings()).hasSize(warnings);
    }
  }

  @Test
  void aSupplyAboveTheModulesLimitGetsAWarning() {
    try (Fixture lcd = new Fixture(Hookup.COG.with("supply = 5"))) {
      assertThat(lcd.display.status().warnings()).singleElement().asString().contains("3.3 V");
    }
  }

  /** One step of the contrast register is 75 mV at this supply. */
  @Test
  void theContrastFollowsTheTemperature(@TempDir Path folder) throws IOException {
    Path sensor = Files.writeString(folder.resolve("temp1_input"), "25000");
    try (Fixture lcd = new Fixture(Hookup.COG.with("temperature.source = " + sensor))) {
      for (int[] point : new int[][] {{-20, 4700}, {0, 4700}, {25, 4500}, {37, 4400}, {50, 4300}}) {
        Files.writeString(sensor, String.valueOf(1000 * point[0]));
        lcd.pass(Duration.ofSeconds(3));
        assertThat(lcd.board.registers(0).get("millivolts")).isCloseTo(point[1], within(38));
      }
      lcd.assertNoBreach();
    }
  }

  @Test
  void theGraphicModesMoveThePictureAsTheySay() {
    try (Fixture lcd = new Fixture(Hookup.GRAPHIC)) {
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

  @Test
  void theSecondBankIsBackplanesTwoAndThree() {
    try (Fixture lcd = new Fixture(Module.TWO_BANKS.hookup)) {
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

  private static void assertShows(Fixture lcd, Bitmap.Dots dots) {
    Dots.of(lcd.geometry(), dots).assertOn(lcd.board.glass());
  }

  @ParameterizedTest
  @EnumSource
  void theManualListsEveryMode(Module module) throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("lcdgate.checkout"), "docs", "modes.md"));
    try (Fixture lcd = new Fixture(module.hookup)) {
      lcd.display.modes().forEach(mode -> assertThat(manual).contains("`" + mode.name() + "`"));
    }
  }
}
