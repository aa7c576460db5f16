package lcdgate.pages.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content.Backlight;
import lcdgate.api.content.Priority;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.values.Condition;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.Template;

/**
 * One {@code lcdgate.page} configuration.
 *
 * @param parser has the fields of the rows and of the conditions
 */
record PageSettings(
    String display,
    Template template,
    Priority priority,
    Duration duration,
    Backlight backlight,
    Optional<Condition> when,
    Optional<Condition> until,
    FieldParser parser) {
  static final String PID = "lcdgate.page";

  /** Leaves what is wrong in {@code settings}. */
  static PageSettings read(Settings settings) {
    settings.require("display");
    if (!Template.isGiven(settings)) {
      settings.require("row.1");
    }
    FieldParser parser = FieldParser.of(settings);
    DeclaredKeys keys = new DeclaredKeys(PageKeys.class, settings);
    PageSettings page =
        new PageSettings(
            settings.word("display").orElse("").toLowerCase(Locale.ROOT),
            Template.read(settings, parser),
            choice(keys, "priority", Priority.class),
            keys.duration("duration", Duration.ofMillis(100), Duration.ofDays(1)),
            choice(keys, "backlight", Backlight.class),
            settings.parse("when", parser::condition),
            settings.parse("until", parser::condition),
            parser);
    if (settings.has("until") && !settings.has("when")) {
      settings.problem("until", "needs a when, which raises the page");
    }
    settings.rejectUnknownKeys();
    return page;
  }

  private static <E extends Enum<E>> E choice(DeclaredKeys keys, String key, Class<E> type) {
    List<String> words = Stream.of(type.getEnumConstants()).map(PageSettings::word).toList();
    return Enum.valueOf(type, keys.choice(key, words).toUpperCase(Locale.ROOT));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
