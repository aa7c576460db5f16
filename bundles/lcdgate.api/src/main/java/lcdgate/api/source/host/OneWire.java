package lcdgate.api.source.host;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the {@code w1_slave} file that Linux gives for a 1-Wire thermometer such as the DS18B20.
 */
public final class OneWire {
  private static final String NINE_BYTES = "(?:\\p{XDigit}{2} ){9}";
  private static final Pattern FIRST_LINE =
      Pattern.compile("(" + NINE_BYTES + "): crc=\\p{XDigit}{2} (YES|NO)\\s*");
  private static final Pattern SECOND_LINE = Pattern.compile(NINE_BYTES + "t=(-?\\d{1,9})\\s*");

  private OneWire() {}

  /**
   * Thousandths of a degree if the text is that of a {@code w1_slave} file, and else the text.
   *
   * @throws IOException if the thermometer's answer was not sound
   */
  public static String temperatureOrText(String text) throws IOException {
    Matcher first = FIRST_LINE.matcher(text);
    if (!first.lookingAt()) {
      return text;
    }
    if (first.group(2).equals("NO")) {
      throw new IOException("the 1-Wire thermometer's answer failed its checksum");
    }
    Matcher second = SECOND_LINE.matcher(text.substring(first.end()));
    // A data line that is held low reads as nine zeros, and their checksum is right.
    if (!second.matches() || first.group(1).equals("00 ".repeat(9))) {
      throw new IOException("the 1-Wire thermometer gave no temperature");
    }
    return second.group(1);
  }
}
