package lcdgate.driver.hd44780.internal;

import static lcdgate.driver.hd44780.internal.Hd44780Test.BACKPACK;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.Letters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an update costs on the wire, against the least that the datasheets allow. */
class CostTest {
  private static final String FULL = "C".repeat(40) + "D".repeat(40);

  @ParameterizedTest
  @CsvSource({"all, 2891, 3035", "20, 101, 110", "0 39, 191, 200", "none, 0, 0"})
  void cellsOfA40x2OverAPcf8574(String changed, long floor, long limit) {
    try (Fixture lcd = new Fixture(BACKPACK.with(Hookup.QUIET))) {
      lcd.show(Letters.of(lcd.geometry(), "A".repeat(80)));
      lcd.show(Letters.of(lcd.geometry(), FULL.replace("CD", "XD")));
      lcd.show(Letters.of(lcd.geometry(), FULL.replace("CD", "CY")));
      lcd.show(Letters.of(lcd.geometry(), FULL));
      StringBuilder next = new StringBuilder(changed.equals("all") ? "Z".repeat(80) : FULL);
      for (String cell : changed.split(" ", -1)) {
        if (Character.isDigit(cell.charAt(0))) {
          next.setCharAt(Integer.parseInt(cell), 'x');
        }
      }
      assertThat(lcd.cost(Letters.of(lcd.geometry(), next.toString()), lcd.board::busBits))
          .isBetween(floor, limit);
      lcd.assertNoBreach();
    }
  }

  @ParameterizedTest
  @CsvSource({"40x2, 40, 2", "20x4, 20, 4", "16x2, 16, 2", "16x4, 16, 4"})
  void anyOtherChangeIsWithinFivePercentOfTheCheapestPlan(String size, int columns, int rows) {
    Random random = new Random(columns);
    try (Fixture lcd =
        new Fixture(Hookup.of("module = HD44780; size = " + size, Hookup.PCF8574, Hookup.QUIET))) {
      char[] cells = "a".repeat(columns * rows).toCharArray();
      lcd.show(Letters.of(lcd.geometry(), new String(cells)));
      for (int change = 0; change < 100; change++) {
        CheapestPlan search = new CheapestPlan();
        int cell = random.nextInt(cells.length);
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
          cell = (cell + 1 + random.nextInt(random.nextBoolean() ? 3 : 9)) % cells.length;
          cells[cell] = cells[cell] == 'a' ? 'b' : 'a';
          int row = cell / columns;
          search.mustWrite(row % 2 * 0x40 + row / 2 * columns + cell % columns);
        }
        long cheapest = search.bitsFrom(lcd.board.registers(0).get("address"));
        assertThat(lcd.cost(Letters.of(lcd.geometry(), new String(cells)), lcd.board::busBits))
            .as(search.toString())
            .isBetween(cheapest, cheapest * 105 / 100);
      }
    }
  }

  @Test
  void wipingAFullGlassTakesOneClear() {
    try (Fixture lcd = new Fixture(BACKPACK.with(Hookup.QUIET))) {
      lcd.show(Letters.of(lcd.geometry(), FULL));
      assertThat(lcd.cost(Letters.blank(lcd.geometry()), lcd.board::busBits)).isEqualTo(11 + 5 * 9);
    }
  }

  @Test
  void aGlyphThatIsLoadedCostsNoMoreThanALetter() {
    try (Fixture lcd = new Fixture(BACKPACK.with(Hookup.QUIET))) {
      String first = "\0" + FULL.substring(1);
      lcd.show(Letters.of(lcd.geometry(), first));
      Letters twice = Letters.of(lcd.geometry(), first.replace("CD", "\0D"));
      assertThat(lcd.cost(twice, lcd.board::busBits)).isLessThanOrEqualTo(110);
    }
  }
}
