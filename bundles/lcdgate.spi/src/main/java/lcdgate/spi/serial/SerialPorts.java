package lcdgate.spi.serial;

import java.io.IOException;
import java.util.List;

/** The service that opens the machine's serial ports. Thread-safe. */
public interface SerialPorts {
  List<Integer> BAUD_RATES =
      List.of(300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400);

  /** The bit after a character's eight data bits. */
  enum Parity {
    NONE,
    EVEN,
    ODD
  }

  /**
   * Opens a port with eight data bits and no flow control, and keeps other programs from opening
   * it.
   *
   * @param baud one of {@link #BAUD_RATES}
   * @throws IOException with the cause and its cure
   */
  SerialPort open(String path, int baud, Parity parity, int stopBits) throws IOException;
}
