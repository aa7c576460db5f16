package lcdgate.spi.port;

import java.util.OptionalInt;

/**
 * Something on a device that only one display can use. Immutable.
 *
 * @param name a line's offset or name, an address as {@code 0x27}, or empty for the whole device
 * @param part a subaddress, where displays can share an address; else empty
 */
public record Claim(String device, Kind kind, String name, OptionalInt part) {
  /** What is claimed. Later releases may add kinds. */
  public enum Kind {
    LINE,
    ADDRESS,
    DEVICE
  }
}
