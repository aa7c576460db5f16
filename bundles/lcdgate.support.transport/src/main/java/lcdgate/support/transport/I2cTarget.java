package lcdgate.support.transport;

import java.util.LinkedHashMap;
import java.util.Map;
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
  private final Map<Integer, String> suspects;
  private final OptionalInt hertz;
  private final int bitNanos;
  private long bytes;

  /**
   * Opens the port, and sends nothing.
   *
   * @param suspects addresses to try in order if this one is silent, each with what to ask the user
   */
  public I2cTarget(Board board, I2cPlace place, Map<Integer, String> suspects)
      throws PortException {
    this.place = place;
    this.suspects = new LinkedHashMap<>(suspects);
    this.suspects.remove(place.address());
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
    } catch (PortException e) {
      throw explained(e);
    }
  }

  /** See {@link I2cPort#read}. */
  public int read() throws PortException {
    try {
      int value = port.read();
      bytes += 2;
      return value;
    } catch (PortException e) {
      throw explained(e);
    }
  }

  private PortException explained(PortException fault) {
    if (fault.kind() != PortException.Kind.NO_ANSWER) {
      return fault;
    }
    String advice =
        suspects.entrySet().stream()
            .filter(suspect -> port.answers(suspect.getKey()))
            .findFirst()
            .map(suspect -> I2cPlace.hex(suspect.getKey()) + " answers: " + suspect.getValue())
            .orElse("check the module's power, its cable and its address");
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
