package lcdgate.emulator.internal;

import static lcdgate.emulator.internal.ParallelBench.E;
import static lcdgate.emulator.internal.ParallelBench.E2;
import static lcdgate.emulator.internal.ParallelBench.RS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Sbn1661Test {
  private ParallelBench lcd;

  @BeforeEach
  void clear() throws PortException {
    lcd = new ParallelBench("controller=SED1520 size=122x32", false);
    assertThat(lcd.board.ram(0)).isNotEqualTo(new byte[320]);
    lcd.waitNanos = 0;
    lcd.enable = E | E2;
    for (int page = 3; page >= 0; page--) {
      lcd.command(0xB8 + page, 0);
      lcd.data(new int[80]);
    }
    lcd.command(0xAF, 0);
    lcd.enable = E;
  }

  private void assertLit(Bitmap.Dots expected) {
    assertThat(lcd.board.glass().dots()).isEqualTo(Bitmap.of(122, 32, expected));
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void eachChipDrivesSixtyOneColumnsWithBitZeroOnTop() throws PortException {
    lcd.command(0xB9, 60);
    lcd.data(0x01, 0xFF);
    lcd.enable = E2;
    lcd.data(0x80);
    assertLit((x, y) -> (x == 60 && y == 8) || (x == 61 && y == 7));
  }

  @Test
  void startLineAdcAndDutyMoveThePicture() throws PortException {
    lcd.command(19);
    lcd.data(1);
    lcd.command(0xC1);
    assertLit((x, y) -> x == 19 && y == 31);
    lcd.command(0xC0, 0xA1);
    assertLit((x, y) -> x == 60 && y == 0);
    lcd.command(0xA0, 0xA8);
    assertLit((x, y) -> x == 19 && y % 16 == 0);
  }

  @Test
  void staticDriveLightsAllUnlessThePowerIsSaved() throws PortException {
    lcd.command(0xA5);
    assertLit((x, y) -> x < 61);
    assertThat(lcd.read(0)).isEqualTo(0x40);
    lcd.command(0xAE, 0xA1);
    assertLit((x, y) -> false);
    assertThat(lcd.read(0)).isEqualTo(0x20);
  }

  @Test
  void readsLagByOneAndReadModifyWriteReturnsToItsColumn() throws PortException {
    lcd.data(1, 2);
    lcd.command(0, 0xE0);
    for (int i = 0; i < 2; i++) {
      lcd.read(RS);
      lcd.data(lcd.read(RS) | 0x80);
    }
    lcd.command(0xEE);
    assertThat(List.of(lcd.read(RS), lcd.read(RS), lcd.read(RS))).containsExactly(2, 0x81, 0x82);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void resetCommandKeepsRamAndLeavesThePageOpen() throws PortException {
    lcd.data(1);
    lcd.command(0xC5, 0xE2);
    assertLit((x, y) -> x == 0 && y == 0);
    lcd.data(1);
    lcd.assertBreach("without setting the page");
  }

  @Test
  void resetPinSwitchesTheDisplayOff() throws PortException {
    lcd.data(1);
    lcd.pause(1000);
    lcd.port.set(0);
    lcd.port.set(ParallelBench.RESET);
    assertLit((x, y) -> false);
  }

  @Test
  void columnStopsAtEightyAndIsFixedDuringReadModifyWrite() throws PortException {
    lcd.command(79);
    lcd.data(1, 2);
    lcd.command(0xE0, 3, 0x50);
    assertThat(lcd.registers()).containsEntry("column", 80).containsEntry("page", 0);
    lcd.assertBreach("past column 79");
    lcd.assertBreach("during read-modify-write");
    lcd.assertBreach("0x50 is no command");
  }
}
