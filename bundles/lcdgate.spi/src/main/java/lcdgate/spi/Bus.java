package lcdgate.spi;

import java.util.List;

/** The interface that a module's controller has, with its datasheet's limits. Immutable. */
public sealed interface Bus {
  /**
   * A 6800-style bus: RS, R/W, data lines, and one enable line for each chip.
   *
   * @param nibbles whether it also works on DB4 to DB7 alone
   */
  record Parallel(int chips, boolean nibbles, Timing timing) implements Bus {}

  /** The shortest times of a parallel bus cycle, and the longest wait for read data. */
  record Timing(
      int cycleNanos,
      int enableHighNanos,
      int addressSetupNanos,
      int addressHoldNanos,
      int dataSetupNanos,
      int dataHoldNanos,
      int readDelayNanos) {}

  /**
   * Write-only four-line serial: SPI mode 3, highest bit first, and an RS line.
   *
   * @param holdNanos how long RS and chip select must stay after the last clock
   */
  record Serial(int maxHertz, int holdNanos) implements Bus {}

  /**
   * A controller that is itself an I2C target. The driver frames its own messages.
   *
   * @param addresses those that it can have, the usual one first
   * @param subaddresses those that this module takes, where chips can share an address
   */
  record I2c(List<Integer> addresses, List<Integer> subaddresses, int maxHertz) implements Bus {
    public I2c {
      addresses = List.copyOf(addresses);
      subaddresses = List.copyOf(subaddresses);
    }
  }
}
