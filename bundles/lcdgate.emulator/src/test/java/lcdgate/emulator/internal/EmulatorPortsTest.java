package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmulatorPortsTest {
  private static final Circuit GPIO = Bench.circuit("gpio", 0, "rs e db4 db5 db6 db7");

  private static List<String> problems(String pairs) {
    Settings settings = Bench.settings(pairs);
    Optional<Board> board = new EmulatorPorts().board(GPIO, settings);
    assertThat(board.isPresent()).isEqualTo(settings.problems().isEmpty());
    return settings.problems();
  }

  @Test
  void unknownControllerCanBorrowAModel() {
    assertThat(problems("controller=WS0010"))
        .singleElement()
        .asString()
        .contains("WS0010", "emulator.controller");
    assertThat(problems("controller=WS0010 emulator.controller=hd44780")).isEmpty();
  }

  @Test
  void adapterMustSuitTheController() {
    assertThat(problems("controller=PCF8576C")).singleElement().asString().contains("gpio");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"size=0x0", "size=999x999", "size=big", "size=1x3", "rom=Z", "supply=lots"})
  void leavesBadValuesToTheDriver(String pair) {
    for (String chip : List.of("HD44780", "ST7036", "SBN1661")) {
      assertThat(new Bench(GPIO, "controller=" + chip + " " + pair).board.glass().emulated())
          .isTrue();
    }
  }

  @Test
  void keysOfOtherControllersStayUnknown() {
    Settings settings = Bench.settings("controller=HD44780 chips=2 supply=3");
    assertThat(new EmulatorPorts().board(GPIO, settings)).isPresent();
    settings.rejectUnknownKeys();
    assertThat(settings.problems()).hasSize(2);
  }

  @Test
  void boardCanStartWithFaults() throws PortException {
    Bench lcd =
        new Bench(
            Bench.circuit("pcf8574", 0x27, "rs rw e"),
            "controller=HD44780 emulator.faults=Unplug,remove-device");
    assertThatThrownBy(() -> lcd.board.i2c("emulator", 0x27)).hasMessageContaining("is gone");
    lcd.board.inject(Fault.RESTORE_DEVICE);
    I2cPort port = lcd.board.i2c("emulator", 0x27);
    assertThat(port.answers(0x27)).isFalse();
    lcd.board.inject(Fault.REPLUG);
    assertThat(port.answers(0x27)).isTrue();
  }

  @Test
  void namesEveryStartingFaultThatTheBoardCannotHave() {
    Settings settings = Bench.settings("controller=HD44780 emulator.faults=unplugg,ground-rw");
    assertThat(new EmulatorPorts().board(GPIO, settings)).isPresent();
    assertThat(String.join("\n", settings.problems()))
        .contains("emulator.faults", "unplugg", "did you mean", "ground-rw");
  }

  @Test
  void backlightFollowsItsPolarityAndIsOnWithoutAPin() throws PortException {
    assertThat(new Bench(GPIO, "controller=HD44780").board.glass().backlight()).isTrue();
    Circuit activeLow =
        new Circuit(
            "gpio", OptionalInt.empty(), Map.of("backlight", "LED"), true, OptionalInt.empty());
    Bench lcd = new Bench(activeLow, "controller=HD44780");
    assertThat(lcd.board.glass().backlight()).isFalse();
    lcd.lines(activeLow, 0);
    assertThat(lcd.board.glass().backlight()).isTrue();
  }

  @Test
  void waitsKeptInRealTimeAreNoBreach() throws PortException {
    Circuit backpack = Bench.circuit("pcf8574", 0x27, "rs rw e backlight db4 db5 db6 db7");
    VirtualBoard board =
        (VirtualBoard)
            new EmulatorPorts().board(backpack, Bench.settings("controller=HD44780")).orElseThrow();
    I2cPort port = board.i2c("emulator", 0x27);
    Bench.send(port, 0);
    board.ticker().waitUntil(board.ticker().nanoTime() + 40_000_000);
    Bench.send(port, 0x24, 0x20, 0x04, 0x00, 0xC4, 0xC0, 0x84, 0x80, 0x04, 0x00, 0x01);
    for (int i = 0; i < 16; i++) {
      Bench.send(port, 0x45, 0x41, 0x15, 0x11);
    }
    assertThat(board.glass().text()).first().isEqualTo("A".repeat(16));
    assertThat(board.breaches()).isEmpty();
  }
}
