package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.BUSY;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.NO_PERMISSION;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for all kinds of node. */
class DeviceNodeTest extends OnFakeKernel {
  private void open(DeviceKind kind, String path) throws PortException {
    switch (kind) {
      case I2C -> board.i2c(path, 0x27).close();
      case SPI -> board.spi(path, 3, 250_000).close();
      case GPIO -> board.gpio(path, List.of("0"), 0).close();
      case INPUT -> InputDeviceKeys.open(kernel, path, Map.of()).close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "I2C, load the i2c-dev module",
    "SPI, bind the spidev driver",
    "GPIO, gpiodetect",
    "INPUT, plug"
  })
  void aMissingNodeSaysHowToGetOne(DeviceKind kind, String advice) {
    assertFault(() -> open(kind, dev("lcd")), NO_DEVICE, dev("lcd") + " does not exist", advice);
  }

  @ParameterizedTest
  @CsvSource({"I2C, i2c", "SPI, spi", "GPIO, gpio"})
  void aForbiddenNodeNamesTheGroup(DeviceKind kind, String group) {
    kernel.openErrors.put(dev("lcd"), Uapi.EACCES);
    assertFault(
        () -> open(kind, dev("lcd")),
        NO_PERMISSION,
        "permission denied on " + dev("lcd"),
        "add the gateway's user to the group that owns it, usually " + group);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I2C", "SPI", "GPIO"})
  void aBusyNodeSaysWhatToStop(DeviceKind kind) {
    kernel.openErrors.put(dev("lcd"), Uapi.EBUSY);
    assertFault(() -> open(kind, dev("lcd")), BUSY, dev("lcd") + " is busy (stop the other");
  }

  @ParameterizedTest
  @CsvSource({"I2C, /dev/i2c-1", "SPI, /dev/spidev0.0", "GPIO, /dev/gpiochip0"})
  void anotherKindOfFileGetsAnExample(DeviceKind kind, String example) {
    add("ttyS0", unused -> (request, argument) -> -Uapi.ENOTTY);
    assertFault(() -> open(kind, dev("ttyS0")), NO_DEVICE, dev("ttyS0") + " is not a", example);
  }

  @Test
  void aPathIsNotCutAtAZeroByte() {
    add("i2c-1", new FakeI2cBus());
    kernel.openErrors.put(dev("i2c-1") + "\0x", Uapi.EBUSY);
    assertFault(() -> open(DeviceKind.I2C, dev("i2c-1") + "\0x"), NO_DEVICE, "does not exist");
  }

  @Test
  void aLinkAndItsTargetAreOneClaim() throws IOException {
    Files.createSymbolicLink(Path.of(dev("panel")), Files.createFile(Path.of(dev("i2c-1"))));
    assertThat(Stream.of(dev("panel"), "i2c-1").map(DeviceNodeTest::address).map(board::resolve))
        .containsOnly(Optional.of(address(dev("i2c-1"))));
  }

  private static Claim address(String device) {
    return new Claim(device, Claim.Kind.ADDRESS, "0x27", OptionalInt.empty());
  }
}
