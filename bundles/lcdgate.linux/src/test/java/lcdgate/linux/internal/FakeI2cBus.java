package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import lcdgate.linux.internal.Uapi.I2cSmbusIoctlData;

/** An i2c-dev node that notes what its calls would put on the wire. */
final class FakeI2cBus implements FakeKernel.Node {
  static final int QUICK = Uapi.I2C_FUNC_SMBUS_QUICK;
  static final int BYTE_DATA = QUICK | Uapi.I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
  static final int WORD_DATA = BYTE_DATA | Uapi.I2C_FUNC_SMBUS_WRITE_WORD_DATA;
  static final int BLOCKS = WORD_DATA | Uapi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
  static final int PLAIN = BLOCKS | Uapi.I2C_FUNC_I2C;

  /** Acknowledged messages, as {@code 27<0a0b} for a write and {@code 27>} for a read. */
  final List<String> wire = new ArrayList<>();

  final Set<Integer> targets = new HashSet<>(Set.of(0x27));
  final Set<Integer> ownedByDrivers = new HashSet<>();
  final Set<Integer> writeOnly = new HashSet<>();
  int functions = PLAIN;
  int longest = 8192;
  int lengthError = Uapi.EOPNOTSUPP;
  int silenceError = Uapi.EREMOTEIO;
  boolean emptyMessages = true;

  /** As the driver of the MCP2221 does. */
  boolean quickSendsCommand;

  byte answer;

  @Override
  public FakeKernel.OpenFile open(FakeKernel kernel) {
    return new Client(kernel);
  }

  private final class Client implements FakeKernel.OpenFile {
    private final FakeKernel kernel;
    private int address;

    Client(FakeKernel kernel) {
      this.kernel = kernel;
    }

    @Override
    public int ioctl(int request, int argument) {
      assertThat(request).isEqualTo(Uapi.I2C_SLAVE);
      if (ownedByDrivers.contains(argument)) {
        return -Uapi.EBUSY;
      }
      address = argument;
      return 0;
    }

    @Override
    public int ioctl(int request, ByteBuffer argument) {
      if (request != Uapi.I2C_FUNCS) {
        return request == Uapi.I2C_SMBUS ? Math.min(0, smbus(argument)) : -Uapi.ENOTTY;
      } else if (kernel.wordBytes == Long.BYTES) {
        argument.putLong(0, functions);
      } else {
        argument.putInt(0, functions);
      }
      return 0;
    }

    private int smbus(ByteBuffer call) {
      ByteBuffer data =
          kernel.at(
              kernel.wordBytes == Long.BYTES
                  ? call.getLong(I2cSmbusIoctlData.DATA)
                  : Integer.toUnsignedLong(call.getInt(I2cSmbusIoctlData.DATA)));
      byte command = call.get(I2cSmbusIoctlData.COMMAND);
      int size = call.getInt(I2cSmbusIoctlData.SIZE);
      if (call.get(I2cSmbusIoctlData.READ_WRITE) == Uapi.I2C_SMBUS_READ) {
        assertThat(size).isEqualTo(Uapi.I2C_SMBUS_BYTE);
        return receive(data);
      }
      short word = data.getShort(0);
      return switch (size) {
        case Uapi.I2C_SMBUS_QUICK ->
            quickSendsCommand ? send(0, command) : send(Uapi.I2C_FUNC_SMBUS_QUICK);
        case Uapi.I2C_SMBUS_BYTE -> send(0, command);
        case Uapi.I2C_SMBUS_BYTE_DATA ->
            send(Uapi.I2C_FUNC_SMBUS_WRITE_BYTE_DATA, command, data.get(0));
        case Uapi.I2C_SMBUS_WORD_DATA ->
            send(Uapi.I2C_FUNC_SMBUS_WRITE_WORD_DATA, command, (byte) word, (byte) (word >> 8));
        case Uapi.I2C_SMBUS_I2C_BLOCK_DATA -> block(command, data);
        default -> -Uapi.EINVAL;
      };
    }

    private int block(byte command, ByteBuffer data) {
      assertThat((int) data.get(0)).isBetween(1, Uapi.I2C_SMBUS_BLOCK_MAX);
      byte[] bytes = new byte[1 + data.get(0)];
      data.get(0, bytes);
      bytes[0] = command;
      return send(Uapi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, bytes);
    }

    @Override
    public int write(byte[] bytes) {
      return send(Uapi.I2C_FUNC_I2C, bytes);
    }

    @Override
    public int read(ByteBuffer bytes) {
      return (functions & Uapi.I2C_FUNC_I2C) == 0 ? -Uapi.EOPNOTSUPP : receive(bytes);
    }

    private int send(int function, byte... bytes) {
      if ((functions & function) != function || (bytes.length == 0 && !emptyMessages)) {
        return -Uapi.EOPNOTSUPP;
      } else if (bytes.length > longest) {
        return -lengthError;
      }
      return message("<" + HexFormat.of().formatHex(bytes), bytes.length);
    }

    private int receive(ByteBuffer bytes) {
      bytes.put(0, answer);
      return writeOnly.contains(address) ? -silenceError : message(">", 1);
    }

    private int message(String text, int length) {
      if (!targets.contains(address)) {
        return -silenceError;
      }
      wire.add(Integer.toHexString(address) + text);
      return length;
    }
  }
}
