package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.linux.internal.Uapi.I2cSmbusData;
import lcdgate.linux.internal.Uapi.I2cSmbusIoctlData;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.ScanResult;

/**
 * An open i2c-dev node. Where the adapter has only SMBus calls, it picks those that put the same
 * bytes on the wire. Calls return minus the error number on failure. Used by one thread.
 */
final class I2cAdapter implements AutoCloseable {
  static final int LONGEST_MESSAGE = 128;

  /** A read can hang the character controllers at this address until their power is cycled. */
  private static final int NEVER_READ = 0x3E;

  private final Descriptor device;
  private final ByteBuffer data = Structs.allocate(Math.max(LONGEST_MESSAGE, I2cSmbusData.BYTES));
  private final ByteBuffer smbusCall;
  private long functions;

  private I2cAdapter(Kernel kernel, Descriptor device) throws PortException {
    this.device = device;
    int wordBytes = kernel.wordBytes();
    device.identify(Uapi.I2C_FUNCS, data);
    functions = Structs.word(data, 0, wordBytes);
    smbusCall = Structs.allocate(I2cSmbusIoctlData.bytes(wordBytes));
    Structs.putWord(smbusCall, I2cSmbusIoctlData.DATA, wordBytes, kernel.addressOf(data));
  }

  static I2cAdapter open(Kernel kernel, String path) throws PortException {
    Descriptor device = Descriptor.open(kernel, DeviceKind.I2C, path);
    try {
      return new I2cAdapter(kernel, device);
    } catch (PortException e) {
      device.close();
      throw e;
    }
  }

  String path() {
    return device.path();
  }

  /** The length up to which it has a call for every message. */
  int longestMessage() {
    if (can(Uapi.I2C_FUNC_I2C)) {
      return LONGEST_MESSAGE;
    } else if (can(Uapi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
      return 1 + Uapi.I2C_SMBUS_BLOCK_MAX;
    } else if (can(Uapi.I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
      return can(Uapi.I2C_FUNC_SMBUS_WRITE_WORD_DATA) ? 3 : 2;
    }
    return 1;
  }

  private boolean can(int function) {
    return (functions & function) != 0;
  }

  /** Directs the following calls at an address, unless a kernel driver owns it. */
  int select(int address) {
    return device.control(Uapi.I2C_SLAVE, address);
  }

  /** Writes at least one byte. */
  int write(byte[] bytes, int offset, int length) {
    if (can(Uapi.I2C_FUNC_I2C)) {
      return device.write(data.put(0, bytes, offset, length), length);
    }
    int size;
    if (length == 1) {
      size = Uapi.I2C_SMBUS_BYTE;
    } else if (length == 2 && can(Uapi.I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
      size = Uapi.I2C_SMBUS_BYTE_DATA;
      data.put(0, bytes[offset + 1]);
    } else if (length == 3 && can(Uapi.I2C_FUNC_SMBUS_WRITE_WORD_DATA)) {
      size = Uapi.I2C_SMBUS_WORD_DATA;
      data.putShort(0, (short) ((bytes[offset + 1] & 0xFF) | bytes[offset + 2] << Byte.SIZE));
    } else {
      size = Uapi.I2C_SMBUS_I2C_BLOCK_DATA;
      data.put(0, (byte) (length - 1)).put(1, bytes, offset + 1, length - 1);
    }
    return smbus(Uapi.I2C_SMBUS_WRITE, bytes[offset], size);
  }

  /** Returns one byte. */
  int read() {
    int result =
        can(Uapi.I2C_FUNC_I2C)
            ? device.read(data, 1)
            : smbus(Uapi.I2C_SMBUS_READ, (byte) 0, Uapi.I2C_SMBUS_BYTE);
    return result < 0 ? result : data.get(0) & 0xFF;
  }

  /** Sends the address alone. Not every adapter can: that is EOPNOTSUPP. */
  int writeEmpty() {
    if (can(Uapi.I2C_FUNC_SMBUS_QUICK)) {
      // The MCP2221's driver adds a data byte to an SMBus quick write, but not to an empty message.
      int result =
          can(Uapi.I2C_FUNC_I2C)
              ? device.write(data, 0)
              : smbus(Uapi.I2C_SMBUS_WRITE, (byte) 0, Uapi.I2C_SMBUS_QUICK);
      if (result != -Uapi.EOPNOTSUPP && result != -Uapi.EINVAL) {
        return result;
      }
      functions &= ~(long) Uapi.I2C_FUNC_SMBUS_QUICK;
    }
    return -Uapi.EOPNOTSUPP;
  }

  /**
   * Finds out what is at an address, which stays selected. Empty if nothing is. A read comes first,
   * so that an expander, whose pins may switch relays, is never addressed for writing.
   */
  Optional<ScanResult> scan(int address) {
    int selected = select(address);
    if (selected < 0) {
      return selected == -Uapi.EBUSY ? found(address, ScanResult.Kind.IN_USE) : Optional.empty();
    }
    int value = address == NEVER_READ ? -Uapi.ENXIO : read();
    if (value >= 0) {
      return Optional.of(new ScanResult(address, ScanResult.Kind.ANSWERS, OptionalInt.of(value)));
    } else if (hasOnlyExpanders(address)) {
      return Optional.empty();
    }
    int result = writeEmpty();
    if (result == -Uapi.EOPNOTSUPP) {
      return found(address, ScanResult.Kind.UNTESTED);
    }
    return result < 0 ? Optional.empty() : found(address, ScanResult.Kind.ANSWERS);
  }

  /** No write-only display controller has these addresses, so silence to a read is final. */
  private static boolean hasOnlyExpanders(int address) {
    return (address >= 0x20 && address <= 0x27) || address == 0x3F;
  }

  private static Optional<ScanResult> found(int address, ScanResult.Kind kind) {
    return Optional.of(new ScanResult(address, kind, OptionalInt.empty()));
  }

  private int smbus(int readWrite, byte command, int size) {
    smbusCall
        .put(I2cSmbusIoctlData.READ_WRITE, (byte) readWrite)
        .put(I2cSmbusIoctlData.COMMAND, command)
        .putInt(I2cSmbusIoctlData.SIZE, size);
    return device.transfer(Uapi.I2C_SMBUS, smbusCall);
  }

  @Override
  public void close() {
    device.close();
  }
}
