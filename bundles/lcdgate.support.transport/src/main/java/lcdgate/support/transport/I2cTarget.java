package lcdgate.support.transport;

import java.util.OptionalInt;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/** An open I2C address, with its clock, its traffic and a helpful reason when it is silent. */
public final class I2cTarget implements AutoCloseable {
  /** No message holds a shared bus for longer. */
  public static final int LONGEST_MESSAGE = 128;

  /** Waits that hold at this clock hold on any slower bus too. */
  private static final int ASSUMED_HERTZ = 400_000;

  private static final int BITS_PER_BYTE = 9;

  private final I2cPort port;
  private final Ticker ticker;
  private final I2cPlace place;
  private final AddressHints hints;
  private final OptionalInt hertz;
  private final int bitNanos;
  private long bytes;

  /** Opens the port, and sends nothing. */
  public I2cTarget(Board board, I2cPlace place, AddressHints hints) throws PortException {
    this.place = place;
    this.hints = hints;
    ticker = board.ticker();
    port = board.i2c(place.device(), place.address());
    hertz = place.hertz().isPresent() ? place.hertz() : port.hertz();
    bitNanos = 1_000_000_000 / hertz.orElse(ASSUMED_HERTZ);
  }

  public Ticker ticker() {
    return ticker;
  }

  /** The clock that the user stated, or else the one that the system tells. */
  public OptionalInt hertz() {
    return hertz;
  }

  /** The least time of one clock period. */
  public int bitNanos() {
    return bitNanos;
  }

  /** The least time of a byte and its acknowledge. */
  public int byteNanos() {
    return BITS_PER_BYTE * bitNanos;
  }

  public int longestMessage() {
    return Math.min(LONGEST_MESSAGE, port.longestMessage());
  }

  /** Bytes on the bus so far, addresses included. */
  public long traffic() {
    return bytes;
  }

  /** See {@link I2cPort#write}. */
  public void write(byte[] message, int offset, int length) throws PortException {
    try {
      port.write(message, offset, length);
      bytes += 1 + length;
      hints.endOutage();
    } catch (PortException e) {
      throw explained(e);
    }
  }

  /** See {@link I2cPort#read}. */
  public int read() throws PortException {
    try {
      return readQuietly();
    } catch (PortException e) {
      throw explained(e);
    }
  }

  /** Like {@link #read}, for a chip that may not answer: no other address is tried then. */
  public int readQuietly() throws PortException {
    int value = port.read();
    bytes += 2;
    hints.endOutage();
    return value;
  }

  /** See {@link I2cPort#checkAdapter}. */
  public void checkAdapter() throws PortException {
    port.checkAdapter();
  }

  /** Whether a fault may mean that the chip did not acknowledge. */
  public static boolean isSilence(PortException fault) {
    return fault.kind() == PortException.Kind.NO_ANSWER
        || fault.kind() == PortException.Kind.TIMED_OUT;
  }

  private PortException explained(PortException fault) {
    if (!isSilence(fault)) {
      return fault;
    }
    String hint = hints.find(port);
    if (fault.kind() == PortException.Kind.TIMED_OUT) {
      return hint.isEmpty()
          ? fault
          : new PortException(fault.kind(), fault.getMessage() + ". " + hint);
    }
    String advice = hint.isEmpty() ? "check the module's power, its cable and its address" : hint;
    return new PortException(
        fault.kind(),
        "no answer from "
            + I2cPlace.hex(place.address())
            + " on "
            + place.device()
            + " ("
            + advice
            + ")");
  }

  @Override
  public void close() {
    port.close();
  }
}
