package lcdgate.linux.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.ScanResult;

/** One address on an i2c-dev node. */
final class I2cDevPort implements I2cPort {
  /** Linux 6.1 sends a longer write to an FT260 as several messages, and does not say so. */
  private static final int LONGEST_ON_FT260 = 60;

  private final I2cAdapter adapter;
  private final int address;
  private final OptionalInt hertz;
  private final AtomicInteger learntLimit;

  /** The node and its sysfs folder, as far as this process can see them. */
  private final List<Path> signsOfPresence;

  private int limit;

  private I2cDevPort(
      DeviceFiles files, I2cAdapter adapter, int address, AtomicInteger learntLimit) {
    this.adapter = adapter;
    this.address = address;
    this.learntLimit = learntLimit;
    String path = adapter.path();
    hertz = files.i2cHertz(path);
    signsOfPresence = Stream.of(Path.of(path), files.i2cEntry(path)).filter(Files::exists).toList();
    limit = learntLimit.get();
    if (files.i2cName(path).startsWith("FT260")) {
      limit = Math.min(limit, LONGEST_ON_FT260);
    }
  }

  /**
   * Opens the node, and sends nothing.
   *
   * @param learntLimit the longest message not yet refused, which outlives the port
   */
  static I2cPort open(DeviceFiles files, String path, int address, AtomicInteger learntLimit)
      throws PortException {
    I2cAdapter adapter = I2cAdapter.open(files.kernel(), path);
    int result = adapter.select(address);
    if (result < 0) {
      adapter.close();
      throw result == -Uapi.EBUSY
          ? new PortException(
              PortException.Kind.BUSY,
              place(address, path)
                  + " is in use by a kernel driver (unbind it, or remove the chip from the device tree)")
          : DeviceKind.I2C.failed(path, -result);
    }
    return new I2cDevPort(files, adapter, address, learntLimit);
  }

  private static String place(int address, String path) {
    return "0x" + HexFormat.of().toHexDigits((byte) address) + " on " + path;
  }

  @Override
  public OptionalInt hertz() {
    return hertz;
  }

  @Override
  public int longestMessage() {
    return Math.min(adapter.longestMessage(), limit);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws PortException {
    if (length == 0) {
      int result = adapter.writeEmpty();
      // Without empty messages, nothing can be learnt of a chip that cannot be read.
      require(result == -Uapi.EOPNOTSUPP ? 0 : result);
      return;
    }
    if (length > longestMessage()) {
      throw tooLong(length);
    }
    int result = adapter.write(bytes, offset, length);
    if (length > 1
        && (result == -Uapi.EOPNOTSUPP || result == -Uapi.EINVAL || result == -Uapi.EMSGSIZE)) {
      limit = Integer.highestOneBit(length - 1);
      throw tooLong(length);
    }
    require(result);
    // Only now is it known that the length was the cause of a refusal, and no passing fault.
    learntLimit.set(limit);
  }

  private PortException tooLong(int length) {
    return new PortException(
        PortException.Kind.TOO_LONG, adapter.path() + " takes no message of " + length + " bytes");
  }

  @Override
  public int read() throws PortException {
    int result = adapter.read();
    require(result);
    return result;
  }

  private void require(int result) throws PortException {
    // Adapters' drivers do not agree on the error for a missing acknowledge.
    if (result == -Uapi.ENXIO || result == -Uapi.EREMOTEIO || result == -Uapi.EIO) {
      throw new PortException(
          PortException.Kind.NO_ANSWER,
          "no answer from "
              + place(address, adapter.path())
              + " (check the module's power, its cable and its address)");
    } else if (result == -Uapi.ETIMEDOUT) {
      throw new PortException(
          PortException.Kind.TIMED_OUT,
          "no answer from "
              + place(address, adapter.path())
              + " in time (either nothing is at that address, or SDA or SCL is held low: check the address, the cable and the pull-ups)");
    } else if (result == -Uapi.EOPNOTSUPP) {
      throw new PortException(
          PortException.Kind.OTHER,
          adapter.path() + " cannot read or write single bytes (use another I2C adapter)");
    } else if (result < 0) {
      throw DeviceKind.I2C.failed(adapter.path(), -result);
    }
  }

  @Override
  public boolean answers(int other) {
    boolean answers =
        adapter.scan(other).filter(found -> found.kind() == ScanResult.Kind.ANSWERS).isPresent();
    if (adapter.select(address) < 0) {
      // Our bytes must never go to the other address.
      adapter.close();
    }
    return answers;
  }

  /** Linux removes the node first, and then waits until every descriptor of it is closed. */
  @Override
  public void checkAdapter() throws PortException {
    if (signsOfPresence.stream().anyMatch(Files::notExists)) {
      throw DeviceKind.I2C.failed(adapter.path(), Uapi.ENODEV);
    }
  }

  @Override
  public void close() {
    adapter.close();
  }
}
