package lcdgate.spi.serial;

import java.io.IOException;

/** An open serial port. Any thread may close it; after that, the other calls fail. */
public interface SerialPort extends AutoCloseable {
  /** Drops whatever has not been read or sent yet, and starts to send up to 256 bytes. */
  void send(byte[] bytes) throws IOException;

  /** The bytes that have come. Waits up to a tenth of a second for the first. */
  byte[] receive() throws IOException;

  @Override
  void close();
}
