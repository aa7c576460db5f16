package lcdgate.support.values.internal.source;

import java.time.Clock;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import lcdgate.api.config.Names;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;

/** The date and time, in a pattern of {@link DateTimeFormatter}'s. */
record WallTime(Clock clock) implements ValueSource {
  @Override
  public Optional<Reading> read(String pattern) {
    return Optional.of(new Reading(formatter(pattern).format(ZonedDateTime.now(clock))));
  }

  static DateTimeFormatter formatter(String pattern) {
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
}
