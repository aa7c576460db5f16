package lcdgate.spi.port;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Opens ports. Thread-safe; each method may block on the kernel. A port is used by one thread at a
 * time, and closing it never fails.
 */
@ConsumerType
public interface Board {
  /** The time that this board's chips live in. */
  Ticker ticker();

  I2cPort i2c(String device, int address) throws PortException;

  /** Opens an SPI device for 8-bit words, highest bit first. */
  SpiPort spi(String device, int mode, int hertz) throws PortException;

  /**
   * Claims lines as outputs. Bit n of every mask and level on the port is the nth of {@code lines}.
   *
   * @param chip a path or a chip's label
   * @param lines offsets or names
   */
  GpioPort gpio(String chip, List<String> lines, long levels) throws PortException;

  /**
   * The claim with links, labels and line names resolved as far as can be, so that two spellings of
   * one thing are equal. Empty if no other display can reach it.
   */
  Optional<Claim> resolve(Claim claim);
}
