package lcdgate.emulator.internal.board;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;

/** One address on the board's I2C bus. */
public final class VirtualI2c extends VirtualPort implements I2cPort {
  private static final int LONGEST_MESSAGE = 128;
  private static final int BYTE_BITS = 9;

  private final int address;
  private final long bitNanos;
  private int longestMessage = LONGEST_MESSAGE;
  private int plugCount;

  public VirtualI2c(BoardState board, int address) {
    super(board, List.of("address " + Breaches.hex(address)));
    this.address = address;
    bitNanos = bitNanos(I2cDevice.hertzOf(board.circuit));
  }

  @Override
  public OptionalInt hertz() {
    return OptionalInt.of(I2cDevice.hertzOf(board.circuit));
  }

  @Override
  public int longestMessage() {
    return longestMessage;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws PortException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    try {
      synchronized (board) {
        checkAlive();
        refuseIfLong(length);
        try {
          I2cDevice target = start(address, false, length);
          for (int index = offset; index < offset + length; index++) {
            beginByte();
            if (!target.accept(bytes[index] & 0xFF, clock(BYTE_BITS))) {
              throw noAnswer(address);
            }
            endStep();
          }
        } finally {
          stop();
        }
      }
    } finally {
      board.awaitWire();
    }
  }

  private void refuseIfLong(int length) throws PortException {
    if (length > Math.min(longestMessage, board.adapterLimit)) {
      longestMessage = Math.min(longestMessage, board.adapterLimit);
      throw new PortException(
          PortException.Kind.TOO_LONG,
          "emulator takes messages of " + longestMessage + " bytes at most, not " + length);
    }
  }

  @Override
  public int read() throws PortException {
    return withoutData(address, true);
  }

  @Override
  public boolean answers(int other) {
    try {
      withoutData(other, false);
      return true;
    } catch (PortException unanswered) {
      return false;
    }
  }

  /** A message that writes nothing: a read of one byte, or the address alone. */
  private int withoutData(int to, boolean read) throws PortException {
    try {
      synchronized (board) {
        checkAlive();
        try {
          I2cDevice target = start(to, read, read ? 1 : 0);
          return read ? readByte(target) : 0;
        } finally {
          stop();
        }
      }
    } finally {
      board.awaitWire();
    }
  }

  private int readByte(I2cDevice target) throws PortException {
    beginByte();
    // An expander samples its pins as it acknowledges the address.
    int value = target.read(clock(0));
    clock(BYTE_BITS);
    endStep();
    return value;
  }

  private I2cDevice start(int to, boolean read, int length) throws PortException {
    board.now();
    long at = clock(1 + BYTE_BITS);
    countMessage(length);
    plugCount = board.faults.plugCount();
    I2cDevice target =
        board.circuit.address().orElse(to) == to
            ? board.module.target().orElse(null)
            : board.module.backlight().filter(chip -> chip.address() == to).orElse(null);
    if (target == null || !board.faults.isPlugged() || !target.begin(read, at)) {
      throw noAnswer(to);
    }
    return target;
  }

  /** A chip that has lost power since the start condition no longer knows that it is addressed. */
  private void beginByte() throws PortException {
    beginStep();
    if (!board.faults.isPlugged() || plugCount != board.faults.plugCount()) {
      throw noAnswer(address);
    }
  }

  private void stop() {
    clock(1);
  }

  private long clock(int bits) {
    board.busBits += bits;
    return board.advance(bits * bitNanos);
  }

  private static PortException noAnswer(int from) {
    return new PortException(
        PortException.Kind.NO_ANSWER, "no answer from " + Breaches.hex(from) + " on emulator");
  }
}
