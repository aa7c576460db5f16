package lcdgate.support.values.internal.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import lcdgate.api.config.Names;

/** Reads and writes points in time, and lengths of time. */
public final class Times {
  /** As seconds this is the year 5138, and as milliseconds 1973. */
  private static final BigDecimal FIRST_IN_MILLIS = new BigDecimal("1e11");

  private static final BigDecimal END_OF_MILLIS = new BigDecimal("1e14");

  private Times() {}

  /** From epoch seconds or milliseconds. */
  public static Optional<Instant> ofEpoch(BigDecimal number) {
    if (number.signum() < 0 || number.compareTo(END_OF_MILLIS) >= 0) {
      return Optional.empty();
    }
    int shift = number.compareTo(FIRST_IN_MILLIS) < 0 ? 3 : 0;
    return Optional.of(Instant.ofEpochMilli(number.movePointRight(shift).longValue()));
  }

  /** From ISO 8601. A time without an offset is in {@code zone}, and a date is its midnight. */
  public static Optional<Instant> ofIso(String text, ZoneId zone) {
    String iso =
        text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)$", "$1T00:00")
            .replaceFirst(" (?=\\d)", "T")
            .replaceFirst(" ?([-+]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      var time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, ZonedDateTime::from, LocalDateTime::from);
      return Optional.of(
          Instant.from(time instanceof LocalDateTime local ? local.atZone(zone) : time));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** A zone's name in any letter case, or an offset such as {@code +09:00}. */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(Names.find(name, ZoneId.getAvailableZoneIds()).orElse(name));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          Names.unknown("zone", name, ZoneId.getAvailableZoneIds()), e);
    }
  }

  /** Refuses a pattern that is wrong with an {@link IllegalArgumentException}. */
  public static DateTimeFormatter formatter(String pattern) {
    // These all make a pattern that works, and shows a wrong date or time.
    String letters = pattern.replaceAll("'[^']*'", "");
    String hint;
    if (letters.matches(".*%[a-zA-Z].*")) {
      hint = "it takes no % codes";
    } else if (letters.matches(".*[Hh]:MM.*")) {
      hint = "MM is the month and mm the minute";
    } else if (letters.contains("DD") && letters.contains("M")) {
      hint = "DD is the day of the year and dd that of the month";
    } else if (letters.contains("Y") && letters.contains("M")) {
      hint = "YYYY goes by weeks and yyyy by the calendar";
    } else {
      try {
        return DateTimeFormatter.ofPattern(pattern.isEmpty() ? "HH:mm" : pattern);
      } catch (IllegalArgumentException e) {
        hint = "put other letters in 'single quotes'";
      }
    }
    throw new IllegalArgumentException(
        Names.quote(pattern) + " is not a time pattern such as yyyy-MM-dd HH:mm:ss: " + hint);
  }

  /** In its two largest units, such as {@code 3d 4h}. */
  public static String brief(Duration time) {
    if (time.toDays() > 0) {
      return time.toDays() + "d " + time.toHoursPart() + "h";
    }
    return time.toHours() > 0
        ? time.toHours() + "h " + time.toMinutesPart() + "m"
        : time.toMinutes() + "m " + time.toSecondsPart() + "s";
  }

  /** Like {@link #brief}, but only the seconds if it is under a minute. */
  public static String age(Duration time) {
    return time.toMinutes() == 0 ? time.toSeconds() + "s" : brief(time);
  }
}
