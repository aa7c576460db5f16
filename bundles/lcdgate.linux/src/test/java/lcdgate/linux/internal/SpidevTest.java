package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpidevTest extends OnFakeKernel {
  private final List<String> calls = new ArrayList<>();
  private int refusedRequest;

  @BeforeEach
  void addDevice() {
    FakeKernel.OpenFile file =
        new FakeKernel.OpenFile() {
          @Override
          public int ioctl(int request, ByteBuffer value) {
            if (request == Uapi.SPI_IOC_WR_MODE) {
              calls.add("mode " + value.get(0));
            } else if (request == Uapi.SPI_IOC_WR_BITS_PER_WORD) {
              calls.add("bits " + value.get(0));
            } else if (request == Uapi.SPI_IOC_WR_MAX_SPEED_HZ) {
              calls.add("hertz " + value.getInt(0));
            }
            return request == refusedRequest ? -Uapi.EINVAL : 0;
          }

          @Override
          public int write(byte[] bytes) {
            calls.add(HexFormat.of().formatHex(bytes));
            return bytes.length > 4096 ? -Uapi.EMSGSIZE : bytes.length;
          }
        };
    add("spidev0.0", unused -> file);
  }

  private SpiPort open() throws PortException {
    return board.spi(dev("spidev0.0"), 3, 250_000);
  }

  @Test
  void setsModeAndClockAndThenWrites() throws PortException {
    try (SpiPort port = open()) {
      port.write(new byte[] {1, 0x38, 0x39, 2}, 1, 2);
    }
    assertThat(calls).containsExactly("mode 3", "bits 8", "hertz 250000", "3839");
  }

  @Test
  void aWritePastTheDriversBufferArrivesWhole() throws PortException {
    byte[] bytes = new byte[5000];
    new Random(1).nextBytes(bytes);
    try (SpiPort port = open()) {
      calls.clear();
      port.write(bytes, 0, bytes.length);
    }
    assertThat(String.join("", calls)).isEqualTo(HexFormat.of().formatHex(bytes));
  }

  @Test
  void anEmptyWriteNoticesALostDevice() throws PortException {
    try (SpiPort port = open()) {
      calls.clear();
      port.write(new byte[0], 0, 0);
      kernel.nodes.clear();
      assertFault(() -> port.write(new byte[0], 0, 0), NO_DEVICE, "is gone");
    }
    assertThat(calls).isEmpty();
  }

  @Test
  void aRefusedSettingSuggestsSoftSpi() {
    refusedRequest = Uapi.SPI_IOC_WR_MODE;
    assertFault(this::open, OTHER, "refuses mode 3", "soft-spi");
    refusedRequest = Uapi.SPI_IOC_WR_MAX_SPEED_HZ;
    assertFault(this::open, OTHER, "refuses a clock of 250000 Hz", "soft-spi");
  }
}
