package lcdgate.spi.port;

import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** One address on an I2C bus. Used by one thread; calls block until the stop condition. */
@ConsumerType
public interface I2cPort extends AutoCloseable {
  /** The bus clock, if the system tells it. */
  OptionalInt hertz();

  /** The most bytes in one message: 128 or fewer. */
  int longestMessage();

  /**
   * Writes one message.
   *
   * @throws PortException of kind {@code TOO_LONG} if the adapter refused the length: nothing was
   *     sent, and {@link #longestMessage()} is smaller now
   */
  void write(byte[] bytes, int offset, int length) throws PortException;

  /** Reads one byte in a message of its own. */
  int read() throws PortException;

  /**
   * Whether an address on this bus, this port's or another, acknowledges. Writes no data, and never
   * reads 0x3e, where a read can hang a character module.
   */
  boolean answers(int address);

  /** Throws if the adapter has been unplugged. Puts nothing on the bus. */
  default void checkAdapter() throws PortException {}

  @Override
  void close();
}
