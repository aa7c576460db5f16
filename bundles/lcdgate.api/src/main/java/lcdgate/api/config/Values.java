package lcdgate.api.config;

import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads single values as people type them. Stateless. Each method refuses what it cannot read with
 * an {@link IllegalArgumentException} that says what would do.
 */
public final class Values {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,12}(?:[.,]\\d{1,2}|\\.\\d{1,9})?) ?(ms|s|sec|m|min|h|d)");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,15}(\\.\\d{1,15}|,\\d{1,2})?|\\.\\d{1,15})");

  private Values() {}

  /** A whole number, decimal or with {@code 0x}. */
  public static int integer(String text, int min, int max) {
    String digits = plain(text);
    long value;
    try {
      value =
          digits.startsWith("0x")
              ? Long.parseLong(digits.substring(2), 16)
              : Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not a whole number from " + min + " to " + max, e);
    }
    if (value < min || value > max) {
      throw new IllegalArgumentException(digits + " is outside " + min + " to " + max);
    }
    return (int) value;
  }

  /** A number with a decimal point, or a decimal comma where that cannot mean thousands. */
  public static double decimal(String text, double min, double max) {
    String digits = plain(text);
    if (!DECIMAL.matcher(digits).matches()) {
      throw new IllegalArgumentException(Names.quote(text) + " is not a number such as 3.3");
    }
    double value = Double.parseDouble(digits.replace(',', '.'));
    if (value < min || value > max) {
      throw new IllegalArgumentException(digits + " is outside " + min + " to " + max);
    }
    return value;
  }

  /** On, yes, true or 1; off, no, false or 0. */
  public static boolean flag(String text) {
    return switch (plain(text)) {
      case "on", "yes", "true", "1" -> true;
      case "off", "no", "false", "0" -> false;
      default -> throw new IllegalArgumentException(Names.quote(text) + " is neither on nor off");
    };
  }

  /** A time with its unit, such as {@code 5s} or {@code 5000ms}, of at most ten years. */
  public static Duration duration(String text) {
    Matcher time = TIME.matcher(plain(text));
    if (!time.matches()) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not a time with a unit, such as 500ms, 5s, 10m, 2h or 1d");
    }
    double millis =
        Double.parseDouble(time.group(1).replace(',', '.'))
            * switch (time.group(2)) {
              case "ms" -> 1;
              case "s", "sec" -> 1000;
              case "m", "min" -> 60_000;
              case "h" -> 3_600_000;
              default -> 86_400_000;
            };
    if (millis > Duration.ofDays(3650).toMillis()) {
      throw new IllegalArgumentException(Names.quote(text) + " is longer than ten years");
    }
    return Duration.ofNanos(Math.round(millis * 1e6));
  }

  /** Writes a time so that {@link #duration} reads it back, to the millisecond. */
  public static String format(Duration time) {
    long millis = time.toMillis();
    return millis % 1000 != 0 ? millis + "ms" : millis / 1000 + "s";
  }

  /** One of {@code choices}, in any letter case; returned as it is spelt there. */
  public static String choice(String text, Collection<String> choices) {
    return Names.find(text, choices)
        .orElseThrow(() -> new IllegalArgumentException(Names.unknown("value", text, choices)));
  }

  private static String plain(String text) {
    return text.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
  }
}
