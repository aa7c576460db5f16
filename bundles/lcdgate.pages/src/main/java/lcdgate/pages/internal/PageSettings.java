package lcdgate.pages.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content.Backlight;
import lcdgate.api.content.Priority;
import lcdgate.support.values.Condition;
import lcdgate.support.values.Field;
import lcdgate.support.values.RowPart;
import lcdgate.support.values.Template;
import lcdgate.support.values.TemplateParser;

/** One {@code lcdgate.page} configuration. */
record PageSettings(
    String display,
    Template template,
    Priority priority,
    Duration duration,
    Backlight backlight,
    Optional<Condition> when,
    Optional<Condition> until) {
  static final String PID = "lcdgate.page";
  static final int MAX_ROWS = 8;
  static final int MAX_FIELDS = 64;

  private static final List<String> ROW_KEYS =
      IntStream.rangeClosed(1, MAX_ROWS).mapToObj(number -> "row." + number).toList();

  /** Leaves what is wrong in {@code settings}. */
  static PageSettings read(Settings settings) {
    settings.require("display");
    Duration age =
        settings.durationOrOff("age", Duration.ZERO, Duration.ofSeconds(1), Duration.ofDays(3650));
    PageSettings page =
        new PageSettings(
            settings.word("display").orElse("").toLowerCase(Locale.ROOT),
            template(settings, age),
            choice(settings, "priority", Priority.INFO),
            settings.duration(
                "duration", Duration.ofSeconds(4), Duration.ofMillis(100), Duration.ofDays(1)),
            choice(settings, "backlight", Backlight.AUTO),
            settings.parse("when", text -> Condition.parse(text, age)),
            settings.parse("until", text -> Condition.parse(text, age)));
    if (settings.has("until") && !settings.has("when")) {
      settings.problem("until", "needs a when, which raises the page");
    }
    settings.rejectUnknownKeys();
    return page;
  }

  private static Template template(Settings settings, Duration age) {
    List<List<RowPart>> rows = new ArrayList<>();
    for (String key : ROW_KEYS) {
      try {
        rows.add(TemplateParser.parse(settings.text(key).orElse(""), age));
      } catch (IllegalArgumentException e) {
        settings.problem(key, String.valueOf(e.getMessage()));
      }
    }
    for (String key : settings.keys("row.")) {
      if (!ROW_KEYS.contains(key) && key.matches("row\\.\\d{1,9}") && settings.has(key)) {
        settings.problem(key, "rows are row.1 to row." + MAX_ROWS);
      }
    }
    if (ROW_KEYS.stream().noneMatch(settings::has)) {
      settings.require("row.1");
    }
    long fields = rows.stream().flatMap(List::stream).filter(PageSettings::isInBraces).count();
    if (fields > MAX_FIELDS) {
      settings.problem("row", fields + " fields are past the limit of " + MAX_FIELDS + " a page");
    }
    return new Template(List.copyOf(rows));
  }

  private static boolean isInBraces(RowPart part) {
    return !(part instanceof RowPart.Literal);
  }

  private static <E extends Enum<E>> E choice(Settings settings, String key, E fallback) {
    Class<E> type = fallback.getDeclaringClass();
    List<String> words = Stream.of(type.getEnumConstants()).map(PageSettings::word).toList();
    return Enum.valueOf(type, settings.choice(key, word(fallback), words).toUpperCase(Locale.ROOT));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Those of the rows and of the conditions. */
  List<Field> fields() {
    return Stream.concat(
            template.fields().stream(),
            Stream.concat(when.stream(), until.stream()).flatMap(each -> each.fields().stream()))
        .toList();
  }
}
