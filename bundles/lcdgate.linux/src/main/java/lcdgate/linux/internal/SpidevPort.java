package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;

/** A spidev node, written in half duplex. */
final class SpidevPort implements SpiPort {
  /** Well under the driver's buffer, which is 4096 bytes unless it was configured. */
  private static final int LONGEST_TRANSFER = 1024;

  private final Descriptor device;
  private final ByteBuffer data = Structs.allocate(LONGEST_TRANSFER);

  private SpidevPort(Descriptor device) {
    this.device = device;
  }

  static SpiPort open(Kernel kernel, String path, int mode, int hertz) throws PortException {
    SpidevPort port = new SpidevPort(Descriptor.open(kernel, DeviceKind.SPI, path));
    try {
      port.configure(mode, hertz);
      return port;
    } catch (PortException e) {
      port.close();
      throw e;
    }
  }

  private void configure(int mode, int hertz) throws PortException {
    device.identify(Uapi.SPI_IOC_RD_MODE, data);
    set(Uapi.SPI_IOC_WR_MODE, data.put(0, (byte) mode), "mode " + mode);
    set(Uapi.SPI_IOC_WR_BITS_PER_WORD, data.put(0, (byte) Byte.SIZE), "8-bit words");
    set(Uapi.SPI_IOC_WR_MAX_SPEED_HZ, data.putInt(0, hertz), "a clock of " + hertz + " Hz");
  }

  private void set(int request, ByteBuffer value, String what) throws PortException {
    require(device.control(request, value), what);
  }

  private void require(int result, String what) throws PortException {
    if (result == -Uapi.EINVAL) {
      throw new PortException(
          PortException.Kind.OTHER,
          device.path()
              + " refuses "
              + what
              + " (try another bus.clock, or use transport = soft-spi on GPIO lines)");
    }
    device.require(result);
  }

  /** An empty write moves no line, and still fails if the device is gone. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws PortException {
    if (length == 0) {
      device.require(device.control(Uapi.SPI_IOC_RD_MODE, data));
    }
    for (int sent = 0; sent < length; sent += LONGEST_TRANSFER) {
      int count = Math.min(LONGEST_TRANSFER, length - sent);
      require(device.write(data.put(0, bytes, offset + sent, count), count), "so slow a clock");
    }
  }

  @Override
  public void close() {
    device.close();
  }
}
