package lcdgate.emulator.internal;

import static lcdgate.emulator.internal.ParallelBench.E;
import static lcdgate.emulator.internal.ParallelBench.RS;
import static lcdgate.emulator.internal.ParallelBench.RW;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelBreachTest {
  /** Each step is levels in hex, a wait such as +500, "in" to release the data lines, or "get". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "541 +500 141 | set-up of RS and R/W before E",
        "141 +500 541 141 | pulse on E was 50 ns, needs 450 ns",
        "100 +500 500 +500 541 141 | set-up of data",
        "141 +500 541 +500 100 | hold of data",
        "141 +500 541 +500 041 | hold of RS and R/W",
        "141 +500 541 +500 441 | moved while E was high",
        "in 200 +500 600 +500 200 600 | cycle of E",
        "200 +500 600 | contention",
        "in 200 +500 600 get | wait for read data"
      })
  void reportsExactlyTheBrokenLimit(String steps, String breach) throws PortException {
    ParallelBench lcd = ParallelBench.running("8x2", false);
    for (String step : steps.split(" ", -1)) {
      if (step.equals("in")) {
        lcd.port.direct(0xFF, 0);
      } else if (step.equals("get")) {
        lcd.port.get();
      } else if (step.startsWith("+")) {
        lcd.pause(Long.parseLong(step));
      } else {
        lcd.port.set(Integer.parseInt(step, 16));
      }
    }
    assertThat(lcd.board.breaches()).singleElement().asString().contains(breach);
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, 0x080, 52578",
    "HD44780, 0x141, 60472",
    "HD44780, 0x001, 2160000",
    "splc780d, 0x080, 54000",
    "splc780d, 0x141, 61894",
    "splc780d, 0x002, 2160000",
    "AIP31066, 0x080, 52631",
    "AIP31066, 0x001, 2157894",
    "ST7036, 0x080, 28554",
    "ST7036, 0x001, 1172571"
  })
  void isBusyForTheTimeOfTheSlowestOscillator(String chip, int lines, long nanos)
      throws PortException {
    for (int early = 0; early <= 1; early++) {
      ParallelBench lcd = new ParallelBench("controller=" + chip, false);
      lcd.pause(40_000_000);
      long before = lcd.ticker.nanoTime();
      lcd.pulse(lines);
      long pulseNanos = lcd.ticker.nanoTime() - before;
      lcd.pause(nanos - pulseNanos - early);
      lcd.print("z");
      assertThat(lcd.board.breaches()).hasSize(early);
      assertThat(new String(lcd.board.ram(0), StandardCharsets.ISO_8859_1).contains("z"))
          .isEqualTo(early == 0);
    }
  }

  @Test
  void needsTimeAfterPowerOnAndBetweenTheFirstFunctionSets() throws PortException {
    ParallelBench lcd = new ParallelBench("controller=HD44780", false);
    lcd.command(0x0C);
    lcd.assertBreach("after power-on");
    assertThat(lcd.registers()).containsEntry("display", 0);
    lcd.pause(40_000_000);
    lcd.command(0x30, 0x30);
    lcd.assertBreach("needs 4.1 ms");
  }

  @Test
  void reportsBadAddressesAndReadsAndKeepsTheLatestHundred() throws PortException {
    ParallelBench lcd = ParallelBench.running("8x2", true);
    lcd.print("a");
    lcd.read(RS);
    lcd.assertBreach("without setting an address");
    for (int i = 0; i < 120; i++) {
      lcd.command(0xA8);
    }
    assertThat(lcd.board.breaches())
        .hasSize(100)
        .allMatch(line -> line.contains("no address 0x28"));
    lcd.board.clearBreaches();
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, 0x20", "true, 0x2C", "false, 0x30"})
  void linesAndFontChangeOnlyInAnInitialisation(boolean nibbles, int function)
      throws PortException {
    ParallelBench lcd = ParallelBench.running("8x2", nibbles);
    lcd.initialise(function & 0x0C);
    lcd.print("a");
    lcd.resynchronise();
    lcd.command(0x80, (function & 0x30) | 8, 0x80);
    assertThat(lcd.board.breaches()).isEmpty();
    lcd.command(function, 0x80);
    assertThat(lcd.board.breaches()).singleElement().asString().contains("outside an init");
  }

  @Test
  void readingBothChipsIsContention() throws PortException {
    ParallelBench lcd = new ParallelBench("controller=SBN1661", false);
    lcd.enable = E | ParallelBench.E2;
    lcd.read(0);
    lcd.assertBreach("both chips");
  }

  @Test
  void groundedReadWriteTurnsAReadIntoAWrite() throws PortException {
    ParallelBench lcd = ParallelBench.running("8x2", true);
    lcd.board.groundReadWrite();
    assertThat(lcd.read(RS | RW)).isEqualTo(0xFF);
    assertThat(lcd.text()).first().isEqualTo("█       ");
    assertThat(lcd.board.breaches()).isEmpty();
  }
}
