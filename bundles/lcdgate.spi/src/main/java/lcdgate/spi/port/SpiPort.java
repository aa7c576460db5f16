package lcdgate.spi.port;

import org.osgi.annotation.versioning.ConsumerType;

/** An SPI device. Used by one thread; calls block until the last bit is out. */
@ConsumerType
public interface SpiPort extends AutoCloseable {
  /** Writes bytes without gaps, at no more than the clock that the port was opened with. */
  void write(byte[] bytes, int offset, int length) throws PortException;

  @Override
  void close();
}
