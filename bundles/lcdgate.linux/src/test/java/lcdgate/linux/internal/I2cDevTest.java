package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.BUSY;
import static lcdgate.spi.port.PortException.Kind.NO_ANSWER;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.OTHER;
import static lcdgate.spi.port.PortException.Kind.TIMED_OUT;
import static lcdgate.spi.port.PortException.Kind.TOO_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class I2cDevTest extends OnFakeKernel {
  private final FakeI2cBus bus = new FakeI2cBus();

  @BeforeEach
  void addBus() {
    add("i2c-1", bus);
  }

  private I2cPort open() throws PortException {
    return board.i2c(dev("i2c-1"), 0x27);
  }

  private static byte[] counting(int length) {
    byte[] bytes = new byte[length];
    IntStream.range(0, length).forEach(i -> bytes[i] = (byte) (0x7E + i));
    return bytes;
  }

  static Stream<Arguments> adapters() {
    return Stream.of(Integer.BYTES, Long.BYTES)
        .flatMap(
            word ->
                Stream.of(
                    Arguments.of(word, FakeI2cBus.PLAIN, 128),
                    Arguments.of(word, FakeI2cBus.BLOCKS, 33),
                    Arguments.of(word, Uapi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, 33),
                    Arguments.of(word, FakeI2cBus.WORD_DATA, 3),
                    Arguments.of(word, FakeI2cBus.BYTE_DATA, 2),
                    Arguments.of(word, FakeI2cBus.QUICK, 1)));
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void everyAdapterPutsTheSameBytesOnTheWire(int wordBytes, int functions, int longest)
      throws PortException {
    kernel.wordBytes = wordBytes;
    bus.functions = functions;
    bus.answer = (byte) 0xA5;
    byte[] bytes = counting(200);
    List<String> wanted = new ArrayList<>();
    try (I2cPort port = open()) {
      assertThat(port.longestMessage()).isEqualTo(longest);
      for (int length = 1; length <= longest; length++) {
        port.write(bytes, 1, length);
        wanted.add("27<" + HexFormat.of().formatHex(bytes, 1, 1 + length));
      }
      assertFault(() -> port.write(bytes, 0, longest + 1), TOO_LONG, dev("i2c-1"));
      assertThat(port.read()).isEqualTo(0xA5);
      wanted.add("27>");
    }
    assertThat(bus.wire).isEqualTo(wanted);
  }

  @ParameterizedTest
  @ValueSource(ints = {Uapi.EOPNOTSUPP, Uapi.EINVAL, Uapi.EMSGSIZE})
  void learnsAnAdaptersLimitAndKeepsItAcrossOpens(int errno) throws PortException {
    bus.longest = 40;
    bus.lengthError = errno;
    try (I2cPort port = open()) {
      assertFault(() -> port.write(counting(128), 0, 128), TOO_LONG, "128 bytes");
      assertFault(() -> port.write(counting(64), 0, port.longestMessage()), TOO_LONG, "64 bytes");
      port.write(counting(32), 0, port.longestMessage());
    }
    assertThat(bus.wire).containsExactly("27<" + HexFormat.of().formatHex(counting(32)));
    try (I2cPort port = open()) {
      assertThat(port.longestMessage()).isEqualTo(32);
    }
  }

  @Test
  void aPassingRefusalOfEveryLengthLeavesNoLimitBehind() throws PortException {
    bus.longest = 0;
    bus.lengthError = Uapi.EINVAL;
    try (I2cPort port = open()) {
      assertFault(() -> port.write(counting(2), 0, 2), TOO_LONG, "2 bytes");
    }
    bus.longest = 128;
    try (I2cPort port = open()) {
      port.write(counting(128), 0, 128);
    }
    assertThat(bus.wire).containsExactly("27<" + HexFormat.of().formatHex(counting(128)));
  }

  @Test
  void anAdapterThatTakesNoByteIsNamed() throws PortException {
    bus.longest = 0;
    try (I2cPort port = open()) {
      assertFault(() -> port.write(counting(1), 0, 1), OTHER, "use another I2C adapter");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Uapi.ENXIO, Uapi.EREMOTEIO, Uapi.EIO})
  void aMissingAcknowledgeNamesBusAndAddress(int errno) throws PortException {
    bus.targets.clear();
    bus.silenceError = errno;
    String reason = "no answer from 0x27 on " + dev("i2c-1") + " (check the module's power";
    try (I2cPort port = open()) {
      assertFault(() -> port.write(counting(4), 0, 4), NO_ANSWER, reason);
      assertFault(() -> port.write(counting(0), 0, 0), NO_ANSWER, reason);
      assertFault(port::read, NO_ANSWER, reason);
    }
  }

  @ParameterizedTest
  @CsvSource({"110, pull-ups", "11, second master", "16, stop the other", "71, error 71"})
  void otherBusErrorsSayWhereToLook(int errno, String advice) throws PortException {
    bus.targets.clear();
    bus.silenceError = errno;
    try (I2cPort port = open()) {
      assertThatThrownBy(port::read).hasMessageContainingAll(dev("i2c-1"), advice);
    }
  }

  @Test
  void anAddressThatAKernelDriverOwnsIsBusy() {
    bus.ownedByDrivers.add(0x27);
    assertFault(this::open, BUSY, "0x27 on " + dev("i2c-1"), "kernel driver", "unbind it");
  }

  @Test
  void anInterruptedTransferIsNotRepeated() throws PortException {
    kernel.signals = 1;
    try (I2cPort port = open()) {
      kernel.signals = 1;
      assertFault(() -> port.write(counting(4), 0, 4), OTHER, "interrupted");
    }
    assertThat(bus.wire).isEmpty();
  }

  @Test
  void aNodeThatGoesAndComesBackOpensAgain() throws PortException {
    try (I2cPort port = open()) {
      kernel.nodes.clear();
      assertFault(port::read, NO_DEVICE, dev("i2c-1") + " is gone", "plug its adapter in");
    }
    assertFault(this::open, NO_DEVICE, "does not exist");
    FakeI2cBus again = add("i2c-1", new FakeI2cBus());
    try (I2cPort port = open()) {
      port.write(counting(1), 0, 1);
    }
    assertThat(again.wire).containsExactly("27<7e");
  }

  @Test
  void aClosedPortNeverReachesTheNextOwnerOfItsNumber() throws PortException {
    I2cPort closed = open();
    closed.close();
    try (I2cPort next = open()) {
      closed.close();
      assertFault(() -> closed.write(counting(1), 0, 1), NO_DEVICE, "is gone");
      next.write(counting(2), 0, 2);
    }
    assertThat(bus.wire).containsExactly("27<7e7f");
  }

  @Test
  void askingAnotherAddressLeavesThePortOnItsOwn() throws PortException {
    bus.targets.add(0x3F);
    try (I2cPort port = open()) {
      assertThat(port.answers(0x3F)).isTrue();
      assertThat(port.answers(0x20)).isFalse();
      port.write(counting(1), 0, 1);
      bus.ownedByDrivers.add(0x27);
      assertThat(port.answers(0x3F)).isTrue();
      assertThatThrownBy(() -> port.write(counting(1), 0, 1)).isInstanceOf(PortException.class);
    }
    assertThat(bus.wire).containsExactly("3f>", "27<7e", "3f>");
  }

  @ParameterizedTest
  @ValueSource(ints = {FakeI2cBus.PLAIN, FakeI2cBus.BLOCKS})
  void aScanReadsExpandersAndAsksWriteOnlyChipsWithAnEmptyMessage(int functions)
      throws PortException {
    bus.functions = functions;
    assertThat(scan())
        .containsExactly("21 IN_USE", "27 ANSWERS", "38 ANSWERS", "3e ANSWERS", "3f ANSWERS");
    assertThat(bus.wire).containsExactly("27>", "38<", "3e<", "3f>");
  }

  @Test
  void aScanWritesNoDataWhereAQuickWriteCarriesAByte() throws PortException {
    bus.quickSendsCommand = true;
    scan();
    assertThat(bus.wire).containsExactly("27>", "38<", "3e<", "3f>");
  }

  @Test
  void aScanWithoutEmptyMessagesSaysWhatItCannotTest() throws PortException {
    bus.emptyMessages = false;
    assertThat(scan())
        .containsExactly("21 IN_USE", "27 ANSWERS", "38 UNTESTED", "3e UNTESTED", "3f ANSWERS");
    assertThat(bus.wire).containsExactly("27>", "3f>");
  }

  private List<String> scan() throws PortException {
    bus.targets.addAll(Set.of(0x21, 0x38, 0x3E, 0x3F, 0x50));
    bus.writeOnly.add(0x38);
    bus.ownedByDrivers.add(0x21);
    return kernel
        .ports(root)
        .scanInDetail("i2c-1", List.of(0x20, 0x21, 0x27, 0x38, 0x3E, 0x3F))
        .stream()
        .map(result -> Integer.toHexString(result.address()) + " " + result.kind())
        .toList();
  }

  @Test
  void aTimeOutNamesBothOfItsCauses() throws PortException {
    bus.targets.clear();
    bus.silenceError = Uapi.ETIMEDOUT;
    try (I2cPort port = open()) {
      assertFault(port::read, TIMED_OUT, "0x27", "nothing is at that address", "held low");
    }
  }

  @Test
  void anUnpluggedAdapterIsNoticedWithoutBusTraffic() throws IOException {
    Path node = Files.createFile(Path.of(dev("i2c-1")));
    try (I2cPort port = open()) {
      port.checkAdapter();
      Files.delete(node);
      assertFault(port::checkAdapter, NO_DEVICE, "is gone");
    }
    assertThat(bus.wire).isEmpty();
  }

  @Test
  void aContainersOwnNodeStaysButSysfsTellsOfTheUnplugging() throws IOException {
    adapterAt("i2c-1", "");
    try (I2cPort port = open()) {
      port.checkAdapter();
      Files.move(root.resolve("sys/class/i2c-dev/i2c-1"), root.resolve("gone"));
      assertFault(port::checkAdapter, NO_DEVICE, "is gone");
    }
  }

  @Test
  void anFt260GetsNoMessageThatItsDriverWouldSplit() throws IOException {
    adapterAt("i2c-1", "");
    Files.writeString(
        root.resolve("sys/class/i2c-dev/i2c-1/device/name"), "FT260 usb-i2c bridge\n");
    try (I2cPort port = open()) {
      assertThat(port.longestMessage()).isEqualTo(60);
    }
  }

  @Test
  void anAdapterWithoutEmptyMessagesPassesAnEmptyWrite() throws PortException {
    bus.emptyMessages = false;
    try (I2cPort port = open()) {
      port.write(counting(0), 0, 0);
    }
    assertThat(bus.wire).isEmpty();
  }

  @Test
  void theClockComesFromTheDeviceTree() throws IOException {
    assertThat(hertz("i2c-1")).isEmpty();
    adapterAt("i2c-1", "00061a80");
    assertThat(hertz("i2c-1")).hasValue(400_000);

    Files.createSymbolicLink(Path.of(dev("panel")), Files.createFile(Path.of(dev("i2c-1"))));
    assertThat(hertz("panel")).as("through a udev link").hasValue(400_000);

    adapterAt("i2c-1/i2c-11", "");
    assertThat(hertz("i2c-11")).as("behind a multiplexer").hasValue(400_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "00000000", "ffffffff", "0186a0"})
  void aSenselessClockIsUnknown(String cell) throws IOException {
    adapterAt("i2c-1", cell);
    assertThat(hertz("i2c-1")).isEmpty();
  }

  private void adapterAt(String place, String cell) throws IOException {
    Path adapter = root.resolve("sys/devices/platform/804000.i2c/" + place);
    Path node = Files.createDirectories(adapter.resolve("of_node"));
    Files.write(node.resolve("clock-frequency"), HexFormat.of().parseHex(cell));
    Path listed = root.resolve("sys/class/i2c-dev").resolve(adapter.getFileName());
    Files.createSymbolicLink(Files.createDirectories(listed).resolve("device"), adapter);
  }

  private OptionalInt hertz(String name) throws PortException {
    add(name, bus);
    try (I2cPort port = board.i2c(dev(name), 0x27)) {
      return port.hertz();
    }
  }
}
