package lcdgate.driver.ssd1306.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import lcdgate.testkit.internal.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The four OLED controllers on every wiring and in every size, and their modes and keys. */
class OledTest extends DriverSuite {
  static final Hookup I2C = Hookup.of("module = SSD1306; transport = i2c; bus.clock = 100000");
  private static final Hookup SPI = Hookup.of("module = SSD1306", Hookup.SPI);

  @Override
  protected List<Hookup> all() {
    List<Hookup> all = new ArrayList<>();
    for (String module : List.of("module = SSD1306", "module = SSD1309", "module = SH1106")) {
      all.addAll(List.of(I2C.with(module), I2C.with(module, Hookup.BLIND), SPI.with(module)));
    }
    all.add(I2C.with("module = SSD1315; address = 0x3d; bus.clock = 400000"));
    all.add(SPI.with("module = SSD1315; pin.reset = 6"));
    all.add(Hookup.of("module = SSD1306; size = 64x32", Hookup.SOFT_SPI));
    all.add(Hookup.of("module = SH1106; size = 64x48", Hookup.SOFT_SPI));
    for (String size : List.of("128x32", "96x16", "72x40", "64x48", "64x32")) {
      all.add(I2C.with("size = " + size));
    }
    all.add(I2C.with("module = SH1106; size = 128x32"));
    return all;
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(I2C.with("size = 128x32"), I2C.with("module = SH1106", Hookup.BLIND), SPI);
  }

  /** A 128x64 picture every five seconds is 1.9% by itself. */
  @Override
  protected double idlePercent() {
    return 2.5;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          module = SSD1306 | power=off             | display=0
          module = SSD1306 | power=off power=on    | display=1 pump=1 contrast=128
          module = SSD1306 | contrast=0 inverse=on | contrast=1 inverse=1
          module = SSD1309 | contrast=100          | contrast=255 locked=0
          module = SH1106  | inverse=on            | inverse=1 converter=1
          """)
  void aModeReachesItsRegisterAndSurvivesEveryFault(String keys, String modes, String registers) {
    ModeAssertions.reachRegistersAndSurviveFaults(I2C.with(keys), modes, registers);
  }

  @ParameterizedTest
  @CsvSource({"size = 128x128, 128x64", "first.column = 1, first.column", "address = 0x27, 0x3c"})
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(I2C, lines, cause);
  }

  @Test
  void mirroredBothWaysItIsTurnedRound() {
    try (Fixture oled = new Fixture(I2C.with("size = 96 X 16; mirror = both"))) {
      Bitmap dots = oled.show(Sketch.crowded(oled.geometry())).dots();
      Dots.of(oled.geometry(), (x, y) -> dots.isLit(95 - x, 15 - y)).assertOn(oled.board.glass());
    }
  }

  /** A driver that is gone may have left any command waiting for any number of its arguments. */
  @ParameterizedTest
  @ValueSource(strings = {"SSD1306", "SSD1309", "SH1106"})
  void itStartsAfterAnyCommandThatWasCutOff(String module) throws PortException {
    try (Fixture oled = new Fixture(I2C.with("size = 64x32; module = " + module, Hookup.QUIET))) {
      Map<String, Integer> registers = oled.modeRegisters();
      Dots picture = Dots.noise(oled.geometry(), new Random(1));
      for (int code = 0; code < 256; code++) {
        oled.board.inject(Fault.CUT_TRANSFER);
        Dots before = picture;
        picture = oled.show(Dots.of(oled.geometry(), (x, y) -> !before.dots().isLit(x, y)));
        try (I2cPort port = oled.board.i2c("emulator", 0x3C)) {
          port.write(new byte[] {0, (byte) code}, 0, 2);
        }
        oled.pass(Duration.ofMillis(300));
        picture.assertOn(oled.board.glass());
        assertThat(oled.modeRegisters()).as("after %02x", code).isEqualTo(registers);
      }
    }
  }

  @Test
  void theStatusTellsOfABrownOutLongBeforeTheRefresh() {
    try (Fixture oled = new Fixture(I2C.with("refresh = 1h"))) {
      Sketch sketch = oled.show(Sketch.crowded(oled.geometry()));
      oled.pass(Duration.ofSeconds(10));
      oled.board.inject(Fault.BROWN_OUT);
      oled.pass(Duration.ofMillis(700));
      sketch.assertOn(oled.board.glass());
      assertThat(oled.display.status().counters().recoveries()).isEqualTo(1);
    }
  }

  @Test
  void aSecondBrownOutAtAnyByteOfTheMendingIsMendedAsSoon() {
    for (int bytes = 0; bytes < 700; bytes++) {
      try (Fixture oled = new Fixture(I2C.with("size = 64x32; refresh = 1h"))) {
        Sketch sketch = oled.show(Sketch.crowded(oled.geometry()));
        oled.board.inject(Fault.BROWN_OUT);
        oled.board.injectAfter(Fault.BROWN_OUT, bytes);
        while (oled.board.hasPendingFaults()) {
          oled.pass(Duration.ofMillis(100));
        }
        oled.pass(Fixture.RETURN_TIME);
        sketch.assertOn(oled.board.glass());
      }
    }
  }

  @Test
  void aBrownOutWhileItIsDarkDoesNotShowWhenItWakes() {
    try (Fixture oled = new Fixture(I2C.with("refresh = 1h"))) {
      Sketch sketch = oled.show(Sketch.crowded(oled.geometry()));
      oled.set("power", "off");
      oled.board.inject(Fault.BROWN_OUT);
      oled.set("power", "on");
      sketch.assertOn(oled.board.glass());
    }
  }

  @Test
  void withAStatusARefreshHoldsTheBusForOnePageAtATime() {
    try (Fixture oled = new Fixture(I2C)) {
      oled.show(Sketch.crowded(oled.geometry()));
      for (int look = 0; look < 60; look++) {
        long before = oled.board.busBits();
        oled.pass(Duration.ofMillis(200));
        assertThat(oled.board.busBits() - before).isLessThan(1800);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"SSD1306, SH1106", "SH1106, SSD1306"})
  void theOtherChipIsNamedInAWarning(String configured, String real) {
    try (Fixture oled =
        new Fixture(I2C.with("module = " + configured, "emulator.controller = " + real))) {
      assertThat(oled.display.status().warnings())
          .singleElement()
          .asString()
          .endsWith("set module = " + real);
    }
  }
}
