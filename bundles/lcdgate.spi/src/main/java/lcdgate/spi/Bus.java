package lcdgate.spi;

import java.util.List;
import java.util.Optional;

/**
 * The interface that a module's controller has, with its datasheet's limits. Immutable.
 *
 * <p>Later releases may add kinds. A transport asks for its own kind with {@link #as}, and refuses
 * a bus that does not have it.
 */
public sealed interface Bus {
  /** This bus as the given kind, if it is of that kind or offers it. */
  default <T extends Bus> Optional<T> as(Class<T> kind) {
    return Optional.<Bus>of(this).filter(kind::isInstance).map(kind::cast);
  }

  /**
   * A controller with several interfaces that take the same commands and data. The display's
   * transport decides which one is used.
   */
  record AnyOf(List<Bus> buses) implements Bus {
    public AnyOf {
      buses = List.copyOf(buses);
    }

    @Override
    public <T extends Bus> Optional<T> as(Class<T> kind) {
      return buses.stream().flatMap(bus -> bus.as(kind).stream()).findFirst();
    }
  }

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
   * Write-only four-line serial for character controllers: SPI mode 3, highest bit first, and an RS
   * line. A faster clock gains them little, so it runs at 250 kHz unless the user sets another.
   *
   * @param holdNanos how long RS and chip select must stay after the last clock
   */
  record Serial(int maxHertz, int holdNanos) implements Bus {}

  /**
   * Like {@link Serial}, but in SPI mode 0, and at {@code maxHertz} unless the user lowers it.
   *
   * @param holdNanos how long RS and chip select must stay after the last clock
   */
  record Spi(int maxHertz, int holdNanos) implements Bus {}

  /**
   * An I2C target that takes a control byte in place of an RS line: bit 6 marks data, and bit 7
   * says that only one byte follows before the next control byte. The driver sends plain commands
   * and data. The link adds the control bytes, and splits the messages.
   *
   * @param addresses those that it can have, the usual one first
   * @param readable whether {@link Batch.Step#READ_STATUS} may be tried, which gives 0xFF if the
   *     chip does not answer reads. If false, the chip is never read
   */
  record ControlBytes(List<Integer> addresses, int maxHertz, boolean readable) implements Bus {
    public ControlBytes {
      addresses = List.copyOf(addresses);
    }
  }

  /**
   * A controller that is itself an I2C target. The driver frames its own messages. A step whose
   * wait is longer than one byte takes on the wire ends its message.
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
