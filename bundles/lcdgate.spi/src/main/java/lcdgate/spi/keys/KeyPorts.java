package lcdgate.spi.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.Key;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;

/** Opens the machine's keys. A service; thread-safe, and each method may block on the kernel. */
public interface KeyPorts {
  /** The resistor that the GPIO chip puts on a line. */
  enum Bias {
    PULL_UP,
    PULL_DOWN,
    /** The line is left as the board set it. */
    NONE
  }

  /**
   * Switches on the lines of one GPIO chip. Immutable.
   *
   * @param chip a path or a chip's label
   * @param lines offsets or names
   */
  record Lines(String chip, Map<Key, String> lines, boolean activeLow, Bias bias) {
    public Lines {
      lines = Map.copyOf(lines);
    }
  }

  /** The real path of the input device with this path or name; empty if it is no input device. */
  Optional<String> findInputDevice(String device) throws PortException;

  /**
   * Opens an input device for reading.
   *
   * @param codes the key that each of the kernel's key codes stands for
   */
  KeyPort openInputDevice(String path, Map<Integer, Key> codes) throws PortException;

  /** The lines, spelt as a display's board would resolve them. */
  List<Claim> claims(Lines lines) throws PortException;

  KeyPort openLines(Lines lines) throws PortException;
}
