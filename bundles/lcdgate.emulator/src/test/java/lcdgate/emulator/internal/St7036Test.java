package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class St7036Test {
  private static final String MODULE = "controller=ST7036 glass.volts.min=4.2 glass.volts.max=4.8 ";
  private static final Circuit HARD = Bench.circuit("spi", 0, "rs reset");

  private Bench lcd;
  private GpioPort pins;
  private SpiPort spi;

  private void connect(String settings, int mode, int hertz) throws PortException {
    lcd = new Bench(HARD, MODULE + settings);
    pins = lcd.lines(HARD, 2);
    spi = lcd.board.spi("emulator", mode, hertz);
    lcd.pause(40_000_000);
  }

  private void start(String settings) throws PortException {
    connect(settings, 3, 1_000_000);
    send(0, 0x39, 0x14, 0x78, 0x55, 0x6D, 0x38);
    lcd.pause(200_000_000);
    send(0, 0x0C);
  }

  private void send(int rs, int... values) throws PortException {
    pins.set(2 | rs);
    for (int value : values) {
      spi.write(new byte[] {(byte) value}, 0, 1);
      lcd.pause(1_200_000);
    }
  }

  @Test
  void showsItsOwnRomAtFourAndAHalfVolts() throws PortException {
    start("size=4x2");
    send(1, 'a', 0x84, 0xF2, 0x08);
    assertThat(lcd.text()).containsExactly("aä°←", "    ");
    assertThat(lcd.registers()).containsEntry("millivolts", 4500).containsEntry("contrast", 24);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, ↑↓", "6, \uFFFD↓", "8, \uFFFD\uFFFD"})
  void strapsSetTheNumberOfGlyphs(int slots, String shown) throws PortException {
    start("size=2x1 glyph.slots=" + slots);
    send(1, 5, 6);
    assertThat(lcd.text()).containsExactly(shown);
  }

  @Test
  void tableOneGivesShiftAndGlyphAddressOtherMeanings() throws PortException {
    start("size=4x2");
    send(0, 0x39, 0x1C, 0x5D, 0x4F);
    send(1, 0x15, 0x0A);
    assertThat(lcd.registers())
        .containsAllEntriesOf(Map.of("bias", 4, "fx", 0, "icons", 1, "shift", 0));
    assertThat(lcd.board.iconRam()).startsWith(0x0A).endsWith(0x15);
    send(0, 0x38, 0x18, 0x40);
    send(1, 0x11);
    assertThat(lcd.registers()).containsEntry("shift", 1);
    assertThat(lcd.board.glyphRam(0)).startsWith(0x11);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void doubleHeightIsOneRowOfSixteen() throws PortException {
    start("size=4x2");
    send(1, 'H', 'i');
    Bitmap small = lcd.board.glass().dots();
    send(0, 0x34);
    assertThat(lcd.text()).containsExactly("Hi  ");
    assertThat(lcd.board.glass().dots())
        .isEqualTo(Bitmap.of(20, 16, (x, y) -> small.isLit(x, y / 2)));
  }

  @Test
  void threeLineGlassMergesTwoOfItsRows() throws PortException {
    start("size=16x3");
    lcd.assertBreach("0x14 is no bias setting");
    lcd.board.clearBreaches();
    send(1, ("a".repeat(16) + "b".repeat(16) + "c").chars().toArray());
    assertThat(lcd.text()).map(row -> row.charAt(0)).containsExactly('a', 'b', 'c');
    Bitmap a = lcd.dots(0, 0, 5, 8);
    send(0, 0x39, 0x15, 0x3E, 0x10);
    assertThat(lcd.registers()).containsEntry("fx", 1);
    assertThat(lcd.dots(0, 0, 5, 8)).isEqualTo(a);
    send(0, 0x18);
    assertThat(lcd.dots(0, 0, 5, 16)).isEqualTo(Bitmap.of(5, 16, (x, y) -> a.isLit(x, y / 2)));
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0x51", "0x65"})
  void isDarkWithoutBoosterOrFollower(int code) throws PortException {
    start("size=4x2");
    send(1, 'x');
    send(0, 0x39, code);
    assertThat(lcd.text()).allMatch(String::isBlank);
  }

  @ParameterizedTest
  @CsvSource({
    "39 7E 38, 4.95 V",
    "39 70 38, 3.90 V",
    "39 15, no bias setting",
    "39 18, no bias setting",
    "3B, table 3",
    "3A 40, reserved",
    "3C, one-line mode",
    "08 39 65 6D 0C, follower's settling"
  })
  void reportsForbiddenInstructions(String codes, String breach) throws PortException {
    start("size=4x2");
    send(0, Stream.of(codes.split(" ", -1)).mapToInt(code -> Integer.parseInt(code, 16)).toArray());
    lcd.assertBreach(breach);
  }

  @Test
  void repeatingTheSetUpAndPassingThroughAContrastAreFine() throws PortException {
    start("size=4x2");
    send(0, 0x08, 0x39, 0x6D, 0x0C, 0x56, 0x6C, 0x77, 0x38);
    assertThat(lcd.registers()).containsEntry("millivolts", 4500);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void boosterIsABreachOnFiveVolts() throws PortException {
    start("supply=5");
    lcd.assertBreach("booster");
  }

  @Test
  void glassMustStayHalfAVoltUnderItsSource() throws PortException {
    connect("supply=5", 3, 1_000_000);
    send(0, 0x39, 0x1C, 0x52, 0x69, 0x74, 0x38);
    lcd.pause(200_000_000);
    send(0, 0x0C);
    assertThat(lcd.registers()).containsEntry("millivolts", 4500);
    assertThat(lcd.board.breaches()).isEmpty();
    send(0, 0x39, 0x76, 0x38);
    lcd.assertBreach("4.63 V, less than 0.5 V under its source of 5.0 V");
  }

  @Test
  void resetNeedsAPulseAndAWait() throws PortException {
    start("size=4x2");
    pins.set(0);
    send(0, 0x0C);
    lcd.assertBreach("reset pulse");
    lcd.assertBreach("after power-on or reset");
    assertThat(lcd.registers())
        .containsAllEntriesOf(Map.of("display", 0, "contrast", 32, "ratio", 2, "follower", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 280000, ''",
    "0, 280000, ''",
    "3, 290000, busy",
    "3, 4000000, SPI clock",
    "1, 100000, mode 1"
  })
  void burstsMustBeSlowEnough(int mode, int hertz, String breach) throws PortException {
    connect("size=4x2", mode, hertz);
    spi.write(new byte[] {0x38, 0x06}, 0, 2);
    if (breach.isEmpty()) {
      assertThat(lcd.board.breaches()).isEmpty();
    } else {
      lcd.assertBreach(breach);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 0})
  void takesBitsFromSinglePinsAndRestartsOnSelect(int pause) throws PortException {
    Circuit soft = Bench.circuit("soft-spi", 0, "data clock cs rs");
    lcd = new Bench(soft, MODULE + "size=4x2");
    pins = lcd.lines(soft, 6);
    lcd.pause(40_000_000);
    for (String bits : List.of("111", "10000101")) {
      pins.set(2);
      for (int bit : bits.chars().toArray()) {
        pins.set(bit & 1);
        lcd.pause(pause);
        pins.set(2 | (bit & 1));
        lcd.pause(pause);
      }
      pins.set(7);
    }
    assertThat(lcd.registers()).containsEntry("address", 5);
    if (pause == 0) {
      lcd.assertBreach("low time");
      lcd.assertBreach("hold of chip select");
    } else {
      assertThat(lcd.board.breaches()).isEmpty();
    }
  }
}
