package lcdgate.spi.port;

import org.osgi.annotation.versioning.ConsumerType;

/** Lines of one GPIO chip. Used by one thread; each method is one call into the kernel. */
@ConsumerType
public interface GpioPort extends AutoCloseable {
  /** Sets all output lines at once. */
  void set(long levels) throws PortException;

  /** The levels of all lines. */
  long get() throws PortException;

  /** Makes the lines in {@code inputs} inputs, and the others outputs at {@code levels}. */
  void direct(long inputs, long levels) throws PortException;

  @Override
  void close();
}
