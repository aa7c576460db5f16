package lcdgate.spi.port;

import java.util.OptionalInt;

/**
 * What a scan learnt about one I2C address. Immutable.
 *
 * @param firstByte what a read of one byte gave, if the chip answered one
 */
public record ScanResult(int address, Kind kind, OptionalInt firstByte) {
  /** What is there. Later releases may add kinds. */
  public enum Kind {
    ANSWERS,
    /** A kernel driver owns the address, so it was left alone. */
    IN_USE,
    /** A chip that takes only writes may be there, and the adapter has no safe way to ask. */
    UNTESTED
  }
}
