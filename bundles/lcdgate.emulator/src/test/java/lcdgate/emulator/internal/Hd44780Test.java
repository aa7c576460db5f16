package lcdgate.emulator.internal;

import static lcdgate.emulator.internal.ParallelBench.RS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Hd44780Test {
  private ParallelBench lcd;

  @BeforeEach
  void start() throws PortException {
    lcd = ParallelBench.running("8x2", true);
  }

  @AfterEach
  void keptTheDatasheet() {
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void showsTextOnBothWidthsOfBus(boolean nibbles) throws PortException {
    lcd = ParallelBench.running("8x2", nibbles);
    lcd.print("Pump 2");
    lcd.command(0xC0);
    lcd.data('2', '5', 0xDF, 'C', 0x5C, 0x7E);
    assertThat(lcd.text()).containsExactly("Pump 2  ", "25°C¥→  ");
    assertThat(lcd.dots(0, 0, 5, 8)).isEqualTo(Font.small().glyph("P").orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "8x1, 00",
    "16x1-linear, 00",
    "8x2, 00 40",
    "16x2, 00 40",
    "20x2, 00 40",
    "24x2, 00 40",
    "40x2, 00 40",
    "16x4, 00 40 10 50",
    "20x4, 00 40 14 54"
  })
  void rowsStartWhereThePanelHasThem(String size, String starts) throws PortException {
    lcd = ParallelBench.running(size, true);
    byte[] addresses = HexFormat.ofDelimiter(" ").parseHex(starts);
    lcd.initialise(addresses.length == 1 ? 0 : 8);
    List<String> rows = new ArrayList<>();
    for (byte address : addresses) {
      String row =
          ("" + rows.size()).repeat(Integer.parseInt(size.substring(0, size.indexOf('x'))));
      lcd.command(0x80 | address);
      lcd.print(row);
      rows.add(row);
    }
    assertThat(lcd.text()).isEqualTo(rows);
  }

  @Test
  void splitPanelHasItsRightHalfOnTheSecondLine() throws PortException {
    lcd = ParallelBench.running("16x1", true);
    lcd.print("01234567hidden");
    lcd.command(0xC0);
    lcd.print("89abcdef");
    assertThat(lcd.text()).containsExactly("0123456789abcdef");
  }

  @Test
  void fortyByFourHasTwoControllers() throws PortException {
    lcd = ParallelBench.running("40x4", true);
    lcd.print("top");
    lcd.enable = ParallelBench.E2;
    lcd.command(0xC0);
    lcd.print("bottom");
    assertThat(lcd.text()).map(String::strip).containsExactly("top", "", "", "bottom");
    assertThat(lcd.board.glyphRam(0)).isNotEqualTo(lcd.board.glyphRam(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0x28, 6, 0x27, 0x40",
    "0x28, 6, 0x67, 0",
    "0x28, 4, 0, 0x67",
    "0x28, 4, 0x40, 0x27",
    "0x20, 6, 0x4F, 0",
    "0x20, 4, 0, 0x4F"
  })
  void counterWraps(int function, int entry, int from, int to) throws PortException {
    lcd.initialise(function & 0x0C);
    lcd.command(entry, 0x80 | from);
    lcd.print("x");
    assertThat(lcd.read(0)).isEqualTo(to);
  }

  @Test
  void shiftsRotateEachLineUntilHome() throws PortException {
    lcd.print("abc");
    lcd.command(0xA7);
    lcd.print("zy");
    lcd.command(0x1C);
    assertThat(lcd.text()).containsExactly("zabc    ", " y      ");
    lcd.command(0x18, 0x18);
    assertThat(lcd.text()).containsExactly("bc      ", "        ");
    lcd.command(0x02, 0x14, 0x14, 0x10);
    lcd.print("B");
    assertThat(lcd.text()).containsExactly("aBc     ", "y       ");
  }

  @Test
  void entryModeShiftsForTextAloneAndClearForcesIncrement() throws PortException {
    lcd.command(0x07, 0x88);
    lcd.print("ab");
    lcd.command(0x40);
    lcd.data(0);
    assertThat(lcd.text()).first().isEqualTo("      ab");
    lcd.command(0x05, 0x01);
    assertThat(lcd.text()).allMatch(String::isBlank);
    assertThat(lcd.registers())
        .containsAllEntriesOf(Map.of("increment", 1, "shiftOnWrite", 1, "shift", 0, "address", 0));
  }

  @Test
  void displayOffKeepsTheText() throws PortException {
    lcd.print("kept");
    lcd.command(0x08);
    assertThat(lcd.text()).containsExactly("        ", "        ");
    assertThat(lcd.board.glass().dots().toString()).doesNotContain("#");
    lcd.command(0x0C);
    assertThat(lcd.text()).first().isEqualTo("kept    ");
  }

  @Test
  void cursorUnderlinesAndBlinkFillsTheCell() throws PortException {
    lcd.command(0xC1, 0x0F);
    assertThat(lcd.dots(5, 8, 5, 8)).isEqualTo(Bitmap.of(5, 8, (x, y) -> y == 7));
    assertThat(lcd.board.glass().blinkDots())
        .isEqualTo(Bitmap.of(40, 16, (x, y) -> x / 5 == 1 && y >= 8));
  }

  @Test
  void glyphsReadAsTheLetterThatTheyDraw() throws PortException {
    Bitmap backslash = Font.small().glyph("\\").orElseThrow();
    lcd.command(0x48);
    for (int y = 0; y < 8; y++) {
      String row = crop(backslash, y).replace('#', '1').replace('.', '0');
      lcd.data(0xE0 | Integer.parseInt(row, 2));
    }
    lcd.data(1, 3, 1, 7, 1, 15, 1, 31);
    lcd.command(0x80);
    lcd.data(1, 9, 2);
    assertThat(lcd.text()).first().isEqualTo("\\\\\uFFFD     ");
    assertThat(lcd.dots(5, 0, 5, 8)).isEqualTo(backslash);
  }

  private static String crop(Bitmap glyph, int row) {
    return Bench.crop(glyph, 0, row, 5, 1).toString().strip();
  }

  @Test
  void tallFontHasOneRowOfElevenAndFourGlyphs() throws PortException {
    lcd.initialise(4);
    lcd.command(0x50);
    lcd.data(0, 0, 0, 0, 0, 0, 0, 0, 0, 0x10, 0);
    lcd.command(0x80, 0x0E);
    lcd.data(3);
    assertThat(lcd.board.glass().dots())
        .isEqualTo(Bitmap.of(40, 11, (x, y) -> (x == 0 && y == 9) || (x / 5 == 1 && y == 10)));
  }

  @Test
  void tallFontShowsTheDescendersOfItsRom() throws PortException {
    lcd.initialise(4);
    lcd.data(0xF0, 'P');
    assertThat(lcd.text()).containsExactly("pP      ");
    assertThat(lcd.dots(0, 6, 5, 5)).isEqualTo(Bitmap.parse("####. #.... #.... #.... ....."));
    assertThat(lcd.dots(5, 0, 5, 8)).isEqualTo(Font.small().glyph("P").orElseThrow());
  }

  @Test
  void readsTheBusyFlagAndBothRams() throws PortException {
    lcd.print("ab");
    lcd.command(0x45);
    lcd.data(0x15);
    lcd.command(0x45);
    assertThat(lcd.read(RS)).isEqualTo(0x15);
    lcd.command(0x80);
    assertThat(List.of(lcd.read(RS), lcd.read(RS), lcd.read(0))).containsExactly(0x61, 0x62, 2);
    lcd.waitNanos = 0;
    lcd.command(0x01);
    assertThat(lcd.read(0)).isEqualTo(0x80);
    lcd.pause(2_160_000);
    assertThat(lcd.read(0)).isZero();
  }

  @Test
  void hostThatPollsMayWriteOnceTheFlagClears() throws PortException {
    lcd.waitNanos = 0;
    for (int letter : "poll".chars().toArray()) {
      lcd.data(letter);
      while (lcd.read(0) >= 0x80) {
        lcd.pause(100);
      }
    }
    assertThat(lcd.text()).first().isEqualTo("poll    ");
  }

  @Test
  void resynchronisesFromAnyHalfByte() throws PortException {
    for (int high = 0; high < 16; high++) {
      lcd.pulse(high << 4);
      lcd.resynchronise();
      lcd.command(0x01);
      lcd.print("ok");
      assertThat(lcd.text()).containsExactly("ok      ", "        ");
    }
  }

  @Test
  void resynchronisingDoesNotFlickerButOneLineModeShows() throws PortException {
    lcd.command(0xC0);
    lcd.print("second");
    Set<Glass> seen = new HashSet<>();
    lcd.board.listen(() -> seen.add(lcd.board.glass()));
    lcd.resynchronise();
    assertThat(seen).hasSize(1);
    lcd.command(0x20);
    lcd.pause(100_000_000);
    assertThat(lcd.text()).allMatch(String::isBlank);
  }
}
