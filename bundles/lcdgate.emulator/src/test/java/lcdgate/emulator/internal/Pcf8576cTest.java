package lcdgate.emulator.internal;

import static lcdgate.emulator.internal.Bench.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Pcf8576cTest {
  private Bench lcd;
  private I2cPort port;

  private void connect(String settings) throws PortException {
    lcd = new Bench(Bench.circuit("i2c", 0x38, "none"), "controller=PCF8576C " + settings);
    port = lcd.board.i2c("emulator", 0x38);
    lcd.pause(1_000_000);
  }

  @BeforeEach
  void clear() throws PortException {
    connect("chips=1");
    assertThat(lcd.board.ram(0)).isNotEqualTo(new byte[40]);
    assertThat(lcd.board.glass().dots()).isEqualTo(Bitmap.of(40, 4, (x, y) -> false));
    send(port, Arrays.copyOf(new int[] {0xC8, 0xE0, 0x00}, 23));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 8, ##.#..##",
    "2, 2, 4, #..# ##.#",
    "3, 3, 3, ### #.# ...",
    "0, 4, 2, #. #. .# ##"
  })
  void fillsRamInTheOrderOfItsDriveMode(int mode, int backplanes, int step, String picture)
      throws PortException {
    send(port, 0xC8 + mode, 0xE0, 0x00, 0b11010011);
    assertThat(lcd.board.glass().dots().height()).isEqualTo(backplanes);
    assertThat(lcd.dots(0, 0, step, backplanes)).isEqualTo(Bitmap.parse(picture));
    assertThat(lcd.registers()).containsEntry("pointer", step);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void oneToThreeLeavesEveryThirdOutputsLastRowAlone() throws PortException {
    send(port, 0xCB, 0xE0, 0x02, 0xE0);
    send(port, 0x00, 0x00);
    assertThat(lcd.dots(0, 0, 3, 3)).isEqualTo(Bitmap.parse("... ... ..#"));
  }

  @Test
  void cascadeTakesOverInMidByteAndThenNobodyAnswers() throws PortException {
    connect("chips=2 subaddress=3");
    send(port, 0xC9, 0xE3, 36, 0b10011001);
    assertThat(lcd.board.glass().dots().width()).isEqualTo(80);
    assertThat(lcd.dots(36, 0, 8, 1)).isEqualTo(Bitmap.parse("#..##..#"));
    assertThatThrownBy(() -> send(port, 0xE4, 32, 0, 0))
        .hasMessage("no answer from 0x38 on emulator");
    lcd.assertBreach("subaddress 5");
    assertThat(lcd.registers()).as("the pointer steps all the same").containsEntry("pointer", 8);
  }

  @Test
  void banksAndBlinkPickWhatIsShown() throws PortException {
    send(port, 0xCA, 0xE0, 0x00, 0x80);
    send(port, 0xFA, 0x00, 0x40);
    Bitmap first = Bitmap.of(40, 2, (x, y) -> x == 0 && y == 0);
    Bitmap second = Bitmap.of(40, 2, (x, y) -> x == 0 && y == 1);
    assertThat(lcd.board.glass())
        .extracting(Glass::dots, Glass::blinkDots)
        .containsExactly(first, first);
    send(port, 0xF9, 0x77);
    assertThat(lcd.board.glass())
        .extracting(Glass::dots, Glass::blinkDots)
        .containsExactly(second, first);
    send(port, 0xF1, 0x5E);
    assertThat(lcd.board.glass().blinkDots().toString()).doesNotContain("#");
    assertThat(lcd.registers()).containsAllEntriesOf(Map.of("blink", 1, "lowPower", 1, "bias", 2));
  }

  @Test
  void cannotBeReadAndReportsBadCommands() throws PortException {
    assertThatThrownBy(port::read).hasMessageContaining("no answer");
    send(port, 40);
    lcd.assertBreach("0x28 is no command");
  }

  @Test
  void needsASlowBusAndAMillisecondAfterPowerOn() throws PortException {
    Circuit fast =
        new Circuit("i2c", OptionalInt.of(0x38), Map.of(), false, OptionalInt.of(400_000));
    lcd = new Bench(fast, "controller=pcf8576");
    send(lcd.board.i2c("emulator", 0x38), 0x48);
    lcd.assertBreach("400000 Hz");
    lcd.assertBreach("after power-on");
  }
}
