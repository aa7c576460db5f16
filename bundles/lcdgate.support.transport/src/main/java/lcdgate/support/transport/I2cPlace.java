package lcdgate.support.transport;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.port.Claim;

/**
 * Where a chip is on an I2C bus. Immutable.
 *
 * @param hertz the bus clock, if the user stated it
 */
public record I2cPlace(String device, int address, OptionalInt hertz) {
  /** The fastest clock that I2C has with acknowledges. */
  public static final int FASTEST_HERTZ = 3_400_000;

  private static final Pattern BARE_HEX = Pattern.compile("(\\p{XDigit}{2})[hH]?");

  /**
   * Reads {@code device}, {@code address} and {@code bus.clock}.
   *
   * @param addresses those that the chip can have
   */
  public static I2cPlace read(Settings settings, int usual, List<Integer> addresses, int maxHertz) {
    String device = TransportKeys.device(settings);
    int address = settings.parse("address", usual, text -> address(text, addresses), I2cPlace::hex);
    return new I2cPlace(device, address, TransportKeys.clock(settings, maxHertz));
  }

  /** An address as people write it: {@code 0x27}. */
  public static String hex(int address) {
    return "0x" + HexFormat.of().toHexDigits((byte) address);
  }

  /** The claim on this address, or on one subaddress of it. */
  public Claim claim(OptionalInt subaddress) {
    return new Claim(device, Claim.Kind.ADDRESS, hex(address), subaddress);
  }

  /**
   * Reads one of these addresses.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static int address(String text, List<Integer> addresses) {
    int value = number(text);
    if (addresses.contains(value)) {
      return value;
    }
    Matcher bare = BARE_HEX.matcher(text);
    if (bare.matches() && addresses.contains(Integer.parseInt(bare.group(1), 16))) {
      String problem =
          value < 0 ? " lacks its 0x" : " is ambiguous, as in decimal it is " + hex(value);
      throw new IllegalArgumentException(
          text + problem + ": did you mean 0x" + bare.group(1).toLowerCase(Locale.ROOT) + "?");
    }
    String range = "out of range (this chip can have " + ranges(addresses) + ")";
    if (value < 0) {
      throw new IllegalArgumentException(Names.quote(text) + " is no address, or " + range);
    }
    String hint =
        addresses.contains(value / 2)
            ? ": did you mean " + hex(value / 2) + ", without the R/W bit?"
            : "";
    throw new IllegalArgumentException(text + " is " + range + hint);
  }

  /** A byte, or -1 if the text is none. */
  private static int number(String text) {
    try {
      return Values.integer(text, 0, 0xFF);
    } catch (IllegalArgumentException e) {
      return -1;
    }
  }

  private static String ranges(List<Integer> addresses) {
    StringJoiner ranges = new StringJoiner(" or ");
    for (int first : new TreeSet<>(addresses)) {
      if (!addresses.contains(first - 1)) {
        int last = first;
        while (addresses.contains(last + 1)) {
          last++;
        }
        ranges.add(first == last ? hex(first) : hex(first) + " to " + hex(last));
      }
    }
    return ranges.toString();
  }
}
