package lcdgate.linux.internal;

import java.io.IOException;
import java.util.Objects;
import lcdgate.spi.serial.SerialPort;
import lcdgate.spi.serial.SerialPorts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Serial ports on the kernel's terminal devices. Native code loads at the first open. */
@Component
public final class LinuxSerialPorts implements SerialPorts {
  @Activate
  void activate() {
    JnaKernel.retain();
  }

  @Deactivate
  void deactivate() {
    JnaKernel.release();
  }

  @Override
  public SerialPort open(String path, int baud, Parity parity, int stopBits) throws IOException {
    return new TtyPort(new JnaKernel(), path, controlFlags(baud, parity, stopBits));
  }

  static int controlFlags(int baud, Parity parity, int stopBits) {
    return Objects.requireNonNull(Termios.SPEEDS.get(baud), "baud rate")
        | Termios.CS8
        | Termios.CREAD
        | Termios.CLOCAL
        | (stopBits == 2 ? Termios.CSTOPB : 0)
        | (parity == Parity.NONE ? 0 : Termios.PARENB)
        | (parity == Parity.ODD ? Termios.PARODD : 0);
  }
}
