package lcdgate.linux.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import lcdgate.spi.serial.SerialPort;

/** A terminal device in raw mode. */
final class TtyPort implements SerialPort {
  private final Kernel kernel;
  private final String path;
  private final ByteBuffer buffer = Structs.allocate(256);
  private final ByteBuffer argument = Structs.allocate(Termios.BYTES);
  private int descriptor;

  TtyPort(Kernel kernel, String path, int controlFlags) throws IOException {
    this.kernel = kernel;
    this.path = path;
    descriptor = require(kernel.open(path));
    // With all other flags and VMIN at zero, bytes pass unchanged and a read ends after VTIME.
    argument.putInt(Termios.C_CFLAG, controlFlags).put(Termios.C_CC + Termios.VTIME, (byte) 1);
    try {
      require(kernel.ioctl(descriptor, Termios.TCSETS, argument));
      require(kernel.ioctl(descriptor, Termios.TIOCEXCL, 0));
      setBlocking(true);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public synchronized void send(byte[] bytes) throws IOException {
    require(kernel.ioctl(open(), Termios.TCFLSH, Termios.TCIOFLUSH));
    // A blocking write would never end on an adapter that has stopped sending.
    setBlocking(false);
    int sent = kernel.write(descriptor, buffer.put(0, bytes), bytes.length);
    setBlocking(true);
    require(sent < 0 || sent == bytes.length ? sent : -Uapi.EAGAIN);
  }

  @Override
  public synchronized byte[] receive() throws IOException {
    int count = kernel.read(open(), buffer, buffer.capacity());
    if (count == 0) {
      // An unplugged adapter reads as empty too, but fails any request.
      require(kernel.ioctl(descriptor, Termios.TCGETS, argument));
    }
    byte[] bytes = new byte[count == -Uapi.EINTR ? 0 : require(count)];
    buffer.get(0, bytes);
    return bytes;
  }

  private void setBlocking(boolean blocking) throws IOException {
    require(kernel.ioctl(descriptor, Termios.FIONBIO, argument.putInt(0, blocking ? 0 : 1)));
  }

  private int open() throws IOException {
    if (descriptor < 0) {
      throw new IOException(path + " is closed");
    }
    return descriptor;
  }

  private int require(int result) throws IOException {
    if (result >= 0) {
      return result;
    }
    throw new IOException(
        path
            + switch (-result) {
              case Uapi.ENOENT, Uapi.ENOTDIR -> " does not exist";
              case Uapi.ENOTTY, Uapi.EISDIR, Uapi.EROFS -> " is not a serial port";
              case Uapi.EACCES ->
                  " may not be opened (add the gateway's user to the group that owns it, usually"
                      + " dialout, and restart the gateway)";
              case Uapi.EPERM -> " may not be opened (the service needs a DeviceAllow line for it)";
              case Uapi.EBUSY -> " is in use by another program";
              case Uapi.EIO, Uapi.ENXIO, Uapi.ENODEV -> " is gone (plug its adapter in again)";
              case Uapi.EAGAIN -> " does not send";
              default -> " failed with error " + -result + " (see the kernel's log)";
            });
  }

  @Override
  public synchronized void close() {
    if (descriptor >= 0) {
      var unused = kernel.ioctl(descriptor, Termios.TIOCNXCL, 0);
      kernel.close(descriptor);
      descriptor = -1;
    }
  }
}
