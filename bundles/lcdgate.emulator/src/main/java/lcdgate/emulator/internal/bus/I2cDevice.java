package lcdgate.emulator.internal.bus;

import lcdgate.spi.port.Circuit;

/** A chip on the I2C bus. Each byte comes with the time of its acknowledge. */
public interface I2cDevice {
  /** Starts a message, and says whether the chip acknowledges its address. */
  boolean begin(boolean read, long at);

  /** Takes a byte, and says whether it is acknowledged. */
  boolean accept(int value, long at);

  int read(long at);

  /** An expander gets power. A controller that is on the bus itself gets it as a {@code Chip}. */
  default void plugIn() {}

  /** The clock of a board's I2C bus. */
  static int hertzOf(Circuit circuit) {
    return Math.max(1, circuit.hertz().orElse(100_000));
  }
}
