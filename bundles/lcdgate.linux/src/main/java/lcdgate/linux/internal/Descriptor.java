package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import lcdgate.api.config.Names;
import lcdgate.spi.port.PortException;

/** An open device. Calls return their result or minus the error number. Used by one thread. */
final class Descriptor implements AutoCloseable {
  private final Kernel kernel;
  private final DeviceKind kind;
  private final String path;
  private int number;

  private Descriptor(Kernel kernel, DeviceKind kind, String path, int number) {
    this.kernel = kernel;
    this.kind = kind;
    this.path = path;
    this.number = number;
  }

  static Descriptor open(Kernel kernel, DeviceKind kind, String path) throws PortException {
    if (path.indexOf('\0') >= 0) {
      throw kind.cannotOpen(Names.quote(path), Uapi.ENOENT);
    }
    int result;
    do {
      result = kind == DeviceKind.INPUT ? kernel.openToRead(path) : kernel.open(path);
    } while (result == -Uapi.EINTR);
    if (result < 0) {
      throw kind.cannotOpen(path, -result);
    }
    return new Descriptor(kernel, kind, path, result);
  }

  /** A descriptor that a request on this one made. */
  Descriptor child(int childNumber) {
    kernel.adopt(childNumber);
    return new Descriptor(kernel, kind, path, childNumber);
  }

  String path() {
    return path;
  }

  /** Makes a request that is safe to repeat after a signal. */
  int control(int request, ByteBuffer argument) {
    int result;
    do {
      result = transfer(request, argument);
    } while (result == -Uapi.EINTR);
    return result;
  }

  int control(int request, int argument) {
    return number < 0 ? -Uapi.ENODEV : kernel.ioctl(number, request, argument);
  }

  /** Makes the first request, whose failure means that this is another kind of file. */
  void identify(int request, ByteBuffer argument) throws PortException {
    int result = control(request, argument);
    if (result < 0) {
      throw kind.cannotOpen(path, -result);
    }
  }

  /** Makes a request once: part of it may have reached the wire before a signal came. */
  int transfer(int request, ByteBuffer argument) {
    return number < 0 ? -Uapi.ENODEV : kernel.ioctl(number, request, argument);
  }

  /** Writes once, like {@link #transfer}. A short write is an error. */
  int write(ByteBuffer bytes, int length) {
    return whole(number < 0 ? -Uapi.ENODEV : kernel.write(number, bytes, length), length);
  }

  int read(ByteBuffer bytes, int length) {
    return whole(number < 0 ? -Uapi.ENODEV : kernel.read(number, bytes, length), length);
  }

  /**
   * Waits for events, and reads as many as fit.
   *
   * @param pollfd scratch memory for one struct pollfd
   * @return how many bytes came: none if the time ran out, or a signal came first
   */
  int awaitEvents(ByteBuffer pollfd, ByteBuffer events, int millis) throws PortException {
    pollfd.putInt(Uapi.Pollfd.FD, number).putShort(Uapi.Pollfd.EVENTS, (short) Uapi.POLLIN);
    int result = number < 0 ? -Uapi.ENODEV : kernel.poll(pollfd, millis);
    if (result > 0) {
      result = kernel.read(number, events, events.capacity());
    }
    if (result == -Uapi.EINTR || result == -Uapi.EAGAIN) {
      return 0;
    }
    require(result);
    return result;
  }

  private static int whole(int result, int length) {
    return result >= 0 && result != length ? -Uapi.EIO : result;
  }

  /** Throws the reason for a result that is an error. */
  void require(int result) throws PortException {
    if (result < 0) {
      throw kind.failed(path, -result);
    }
  }

  /** Safe to repeat. The number may be reused at once, so no later call is given it. */
  @Override
  public void close() {
    if (number >= 0) {
      kernel.close(number);
      number = -1;
    }
  }
}
