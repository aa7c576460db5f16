package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import lcdgate.linux.internal.Uapi.I2cSmbusData;
import lcdgate.linux.internal.Uapi.I2cSmbusIoctlData;
import lcdgate.spi.port.PortException;

/**
 * An open i2c-dev node. Where the adapter has only SMBus calls, it picks those that put the same
 * bytes on the wire. Calls return minus the error number on failure. Used by one thread.
 */
final class I2cAdapter implements AutoCloseable {
  static final int LONGEST_MESSAGE = 128;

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
  int knock() {
    if (can(Uapi.I2C_FUNC_SMBUS_QUICK)) {
      int result = smbus(Uapi.I2C_SMBUS_WRITE, (byte) 0, Uapi.I2C_SMBUS_QUICK);
      if (result != -Uapi.EOPNOTSUPP && result != -Uapi.EINVAL) {
        return result;
      }
      functions &= ~(long) Uapi.I2C_FUNC_SMBUS_QUICK;
    }
    return -Uapi.EOPNOTSUPP;
  }

  /** Whether an address acknowledges. It stays selected. */
  boolean answers(int address) {
    if (select(address) < 0) {
      return false;
    }
    int result = knock();
    return (result == -Uapi.EOPNOTSUPP ? read() : result) >= 0;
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
