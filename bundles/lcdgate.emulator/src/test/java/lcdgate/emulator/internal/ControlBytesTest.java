package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;

/** What the controllers on I2C do with bytes that no driver of ours sends. */
class ControlBytesTest {
  private Bench glass;
  private I2cPort port;

  private void connect(String controller, int... commands) throws PortException {
    Circuit fast =
        new Circuit("i2c", OptionalInt.of(0x3C), Map.of(), false, OptionalInt.of(400_000));
    glass = new Bench(fast, "controller=" + controller);
    port = glass.board.i2c("emulator", 0x3C);
    glass.pause(40_000_000);
    Bench.send(port, IntStream.concat(IntStream.of(0), IntStream.of(commands)).toArray());
  }

  @Test
  void aCommandThatWasCutOffEatsTheNextOne() throws PortException {
    connect("SSD1306", 0x81);
    Bench.send(port, 0x00, 0xAF);
    assertThat(glass.registers()).containsEntry("contrast", 0xAF).containsEntry("display", 0);
  }

  @Test
  void anSsd1306IsDarkWithoutItsChargePump() throws PortException {
    connect("SSD1306", 0xA5, 0xAF);
    assertThat(glass.board.glass().dots().toString()).doesNotContain("#");
    Bench.send(port, 0x80, 0x8D, 0x80, 0x14);
    assertThat(glass.board.glass().dots().toString()).doesNotContain(".");
  }

  @Test
  void aLockedSsd1309TakesOnlyTheUnlock() throws PortException {
    connect("SSD1309", 0xFD, 0x16, 0xAF);
    assertThat(port.read()).isEqualTo(0x46);
    Bench.send(port, 0x00, 0xFD, 0x12, 0xAF);
    assertThat(port.read()).isEqualTo(0x06);
  }

  @Test
  void anSh1106TakesAnArgumentOfTheSsd1306ForAColumn() throws PortException {
    connect("SH1106", 0x8D, 0x14);
    assertThat(glass.registers()).containsEntry("column", 0x40);
    glass.assertBreach("0x8d is no command");
  }

  @Test
  void aWindowInPageModeIsABreach() throws PortException {
    connect("SSD1306", 0x21, 0, 127);
    glass.assertBreach("another addressing mode");
  }

  @Test
  void anAip31068MustNotBeReadOrOutrun() throws PortException {
    connect("AIP31068", 0x38, 0x0C);
    glass.assertBreach("the wait for the busy controller");
    port.read();
    glass.assertBreach("a read, which can hang");
  }
}
