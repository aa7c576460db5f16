package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.testkit.TestGateway;
import lcdgate.wiretest.ModesTest.Module;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that the drivers read. */
class ControllerKeysTest {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HD44780  | size = 20x3                | up to 80x1, 40x2 or 40x4
          HD44780  | size = 41x2                | up to 80x1, 40x2 or 40x4
          HD44780  | size = big                 | columns by rows
          HD44780  | size = 16x2-linear         | only a glass with one row
          HD44780  | size = 16x1-liner          | linear
          HD44780  | size = 40x4                | pin.e2
          HD44780  | time.clear.us = 0          | time.clear.us
          HD44780  | font = 5x10                | scanned as one line
          ST7036   | size = 20x3                | 16x3
          ST7036   | supply = 12                | supply
          ST7036   | supply = 5; booster = on   | 3.5 V at most
          ST7036   | glass.volts = 5            | outside 4.2 to 4.8
          ST7036   | glass.volts.curve = 0-4.7  | degrees and volts
          SBN1661  | size = 128x64              | 122x32
          PCF8576C | subaddress = 6; chips = 3  | past the last one
          PCF8576C | bank = 1                   | 1 or 2 backplanes
          """)
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(Module module, String lines, String cause) {
    try (TestGateway gateway = TestGateway.inVirtualTime()) {
      Status status =
          gateway.display("d", module.hookup.with(lines).lines().toArray(String[]::new)).status();
      assertThat(status.state()).isEqualTo(Status.State.INVALID);
      assertThat(status.reason()).contains(cause);
    }
  }
}
