package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import lcdgate.spi.port.PortException;

/**
 * The system calls that the ports need. Each returns its result, or minus the error number. Buffers
 * are direct and at position zero. Thread-safe.
 */
interface Kernel {
  /** Opens a device for reading and writing. Throws only if system calls cannot be made at all. */
  int open(String path) throws PortException;

  /** Like {@link #open}, for reading only. */
  int openToRead(String path) throws PortException;

  /** Notes a descriptor that an ioctl made, which is then closed like any other. */
  void adopt(int descriptor);

  void close(int descriptor);

  int ioctl(int descriptor, int request, ByteBuffer argument);

  int ioctl(int descriptor, int request, int argument);

  int write(int descriptor, ByteBuffer bytes, int length);

  int read(int descriptor, ByteBuffer bytes, int length);

  /** Waits on the descriptor in one struct pollfd. Returns 0 if the time ran out. */
  int poll(ByteBuffer pollfd, int millis);

  /** The size of a pointer and of a C long. Ask only while a descriptor is open. */
  int wordBytes();

  /** Where a buffer is, for a struct that points to it. Ask only while a descriptor is open. */
  long addressOf(ByteBuffer buffer);
}
