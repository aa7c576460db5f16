package lcdgate.alarms.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.alarm.Alarm.Severity;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.values.Condition;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.Readings;
import lcdgate.support.values.Template;

/**
 * One {@code lcdgate.alarm} configuration.
 *
 * @param when empty only if the configuration has problems
 * @param displays their ids; empty for all
 * @param parser has the fields of the rows and of the conditions
 */
public record AlarmSettings(
    String name,
    Optional<Condition> when,
    Optional<Condition> until,
    Duration delay,
    Severity severity,
    List<String> displays,
    Template template,
    FieldParser parser) {
  static final String PID = "lcdgate.alarm";

  private static final int MAX_TEXT = 120;

  /** Leaves what is wrong in {@code settings}. */
  public static AlarmSettings read(String typedName, Settings settings) {
    String name = typedName.toLowerCase(Locale.ROOT);
    // The name stands in topics and routes, and "lcd:ack all" means every alarm.
    boolean soundName =
        name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.-]{0,63}") && !name.equals("all");
    if (!soundName) {
      settings.problem(
          "name",
          Names.quote(name)
              + " cannot name an alarm: use up to 64 letters, digits, - _ and ., but not 'all'");
    }
    settings.require("when");
    DeclaredKeys keys = new DeclaredKeys(AlarmKeys.class, settings);
    FieldParser parser = FieldParser.of(settings);
    Template rows = Template.read(settings, parser);
    List<String> severities = Stream.of(Severity.values()).map(Severity::toString).toList();
    AlarmSettings alarm =
        new AlarmSettings(
            name,
            settings.parse("when", parser::condition),
            settings.parse("until", parser::condition),
            keys.durationOrOff("delay", Duration.ZERO, Duration.ofDays(1)),
            Severity.valueOf(keys.choice("severity", severities).toUpperCase(Locale.ROOT)),
            settings.list("display").stream().map(id -> id.toLowerCase(Locale.ROOT)).toList(),
            Template.isGiven(settings) || !soundName
                ? rows
                : new Template(List.of(parser.row(name))),
            parser);
    settings.rejectUnknownKeys();
    return alarm;
  }

  boolean isOn(Display display) {
    return displays.isEmpty() || displays.contains("all") || displays.contains(display.id());
  }

  /** The displays that it names in vain, and what of its rows the others cannot draw. */
  List<String> problemsOn(Collection<Display> present, Readings readings) {
    List<String> ids = present.stream().map(Display::id).sorted().toList();
    Content rows = Content.of(template.fill(readings, graph -> List.of(), Integer.MAX_VALUE));
    return Stream.concat(
            displays.stream()
                .filter(id -> !id.equals("all") && !ids.contains(id))
                .map(id -> "waiting: " + Names.unknown("display", id, ids)),
            present.stream()
                .filter(this::isOn)
                .flatMap(
                    display -> display.problems(rows).stream().map(p -> display.id() + ": " + p)))
        .toList();
  }

  boolean isCaused(Readings readings) {
    return when.filter(start -> start.holds(readings)).isPresent();
  }

  boolean isRuledOut(Readings readings) {
    return when.filter(start -> start.isRuledOut(readings)).isPresent();
  }

  /** Never because a value is missing: {@code when} must be known not to hold. */
  boolean hasGone(Readings readings) {
    return isRuledOut(readings) && until.map(end -> end.holds(readings)).orElse(true);
  }

  /** The rows as one line, fit for a log. */
  String text(Readings readings) {
    return oneLine(
        template.rows().stream().map(row -> row.text(readings)).collect(Collectors.joining(" ")));
  }

  /** Short, and without control codes. It is cut between words, so that no number is. */
  static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\h]+", " ").strip();
    return line.length() <= MAX_TEXT
        ? line
        : line.substring(0, line.lastIndexOf(' ', MAX_TEXT) + 1) + "...";
  }
}
