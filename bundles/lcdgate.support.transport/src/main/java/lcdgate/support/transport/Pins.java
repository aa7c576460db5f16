package lcdgate.support.transport;

import java.util.OptionalInt;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/**
 * Output pins whose changes keep their order and their times. A change may be queued until {@link
 * #flush}. Used by one thread; any method that throws may block for as long as the wire does.
 */
public interface Pins extends AutoCloseable {
  PinLayout layout();

  Ticker ticker();

  /** What records these pins. */
  Tracer tracer();

  /** About how long one change takes. */
  int changeNanos();

  /** The levels last asked for. */
  int levels();

  /** The pins that are inputs now. */
  int inputs();

  /** Sets all outputs, and keeps them so for at least {@code holdNanos}. */
  void set(int levels, int holdNanos) throws PortException;

  /** Like {@link #set}, and makes exactly {@code inputs} inputs. */
  void direct(int inputs, int levels, int holdNanos) throws PortException;

  /** The levels of the inputs, after every change so far has been made and held. */
  int read() throws PortException;

  /** Notes that the chips are busy for this long after the last change. */
  void busy(int nanos) throws PortException;

  /** Keeps the chips busy for this much longer, or for this long from now if they are idle. */
  void pause(int nanos) throws PortException;

  /** Makes the next change come after the chips' busy time. */
  void awaitChips() throws PortException;

  /** Carries out the queued changes. */
  void flush() throws PortException;

  /** See {@link Link#check()}. */
  boolean check() throws PortException;

  /** The levels of the keys' pins; empty if an expander has lost power. */
  default OptionalInt readKeys() throws PortException {
    return OptionalInt.of(0);
  }

  /** See {@link Link#checkAdapter()}. */
  default void checkAdapter() throws PortException {}

  /** See {@link Link#traffic()}. */
  long traffic();

  /** Lets the chips finish, and releases the port. */
  @Override
  void close();
}
