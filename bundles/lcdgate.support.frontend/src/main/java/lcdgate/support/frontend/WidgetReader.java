package lcdgate.support.frontend;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import org.jspecify.annotations.Nullable;

/** Turns the JSON of a row into widgets. */
final class WidgetReader {
  /** Each kind of widget, with the options that only it takes. */
  private static final Map<String, List<String>> KINDS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("text", List.of("align")),
              Map.entry("big", List.of("align")),
              Map.entry("marquee", List.of("step")),
              Map.entry("bar", List.of("min", "max")),
              Map.entry("vbar", List.of("min", "max")),
              Map.entry("sparkline", List.of("min", "max")),
              Map.entry("icon", List.of()),
              Map.entry("qr", List.of()),
              Map.entry("segments", List.of()),
              Map.entry("row", List.of()),
              Map.entry("rows", List.of()),
              Map.entry("layers", List.of())));

  private static final List<String> BOX = List.of("x", "y", "width", "height");
  private static final String BLINK = "blink";
  private static final List<String> FIELDS =
      Stream.of(
              KINDS.keySet().stream(),
              KINDS.values().stream().flatMap(List::stream),
              BOX.stream(),
              Stream.of(BLINK))
          .flatMap(Function.identity())
          .distinct()
          .toList();
  private static final int MAX_CELLS = 4096;
  private static final double FULL_BAR = 100;

  private static final String MISSING = "--";

  private final JsonField object;
  private final Map<String, JsonField> fields;
  private final List<String> warnings;

  private WidgetReader(JsonField object, List<String> warnings) {
    this.object = object;
    this.warnings = warnings;
    Map<String, JsonField> given = object.members(FIELDS);
    // In {"bar": null}, the null still says which kind of widget it is.
    if (Collections.disjoint(given.keySet(), KINDS.keySet())) {
      object.membersWithNulls(FIELDS).entrySet().stream()
          .filter(member -> KINDS.containsKey(member.getKey()))
          .findFirst()
          .ifPresent(kind -> given.put(kind.getKey(), kind.getValue()));
    }
    this.fields = given;
  }

  /** Adds a line to {@code warnings} for each reading that is missing. */
  static List<Widget> readAll(JsonField array, List<String> warnings) {
    if (array.items().size() > Content.MAX_WIDGETS) {
      throw array.problem("a screen holds at most " + Content.MAX_WIDGETS + " widgets");
    }
    return array.items().stream().map(item -> read(item, warnings)).toList();
  }

  static Widget read(JsonField part, List<String> warnings) {
    if (part.isNull()) {
      return new Widget.Text(missing(part, warnings));
    } else if (part.isArray()) {
      return new Widget.Row(readAll(part, warnings));
    } else if (part.isObject()) {
      return part.blame(() -> new WidgetReader(part, warnings).placed());
    }
    return new Widget.Text(part.text());
  }

  /** One dead sensor must not have the body refused, which would leave the old readings showing. */
  private static String missing(JsonField value, List<String> warnings) {
    warnings.add(value.path() + ": " + whatItIs(value) + ", so it shows " + MISSING);
    return MISSING;
  }

  private static String whatItIs(JsonField value) {
    return value.isNull() ? "has no value" : Names.quote(value.text()) + " is no number";
  }

  /** NaN for null, and for a word such as "unavailable". */
  private static double reading(JsonField value) {
    if (value.isArray() || value.isObject()) {
      throw value.problem("must be a number");
    }
    try {
      return value.number();
    } catch (BodyException noNumber) {
      return Double.NaN;
    }
  }

  static Widget segments(JsonField names) {
    return new Widget.Segments(
        names.items().stream().map(JsonField::text).collect(Collectors.toSet()));
  }

  static int cells(@Nullable JsonField field, int min, int max) {
    return field == null ? 0 : field.integer(min, max);
  }

  /** The constant that a user names, in any letter case. */
  static <E extends Enum<E>> E word(String text, E[] constants) {
    List<String> words = Stream.of(constants).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    return constants[words.indexOf(Values.choice(text, words))];
  }

  private Widget placed() {
    Widget widget = bare(kind());
    if (option(BLINK).map(blink -> blink.as(Values::flag)).orElse(false)) {
      widget = new Widget.Blink(widget);
    }
    if (Collections.disjoint(fields.keySet(), BOX)) {
      return widget;
    }
    return new Widget.Box(
        cells(fields.get("x"), -MAX_CELLS, MAX_CELLS),
        cells(fields.get("y"), -MAX_CELLS, MAX_CELLS),
        cells(fields.get("width"), 1, MAX_CELLS),
        cells(fields.get("height"), 1, MAX_CELLS),
        widget);
  }

  private String kind() {
    List<String> kinds = fields.keySet().stream().filter(KINDS::containsKey).toList();
    if (kinds.size() != 1) {
      throw object.problem("a widget has exactly one of " + String.join(", ", KINDS.keySet()));
    }
    String kind = kinds.get(0);
    List<String> options = KINDS.getOrDefault(kind, List.of());
    fields.forEach(
        (name, field) -> {
          if (!(name.equals(kind)
              || name.equals(BLINK)
              || BOX.contains(name)
              || options.contains(name))) {
            throw field.problem("does not go with " + kind);
          }
        });
    return kind;
  }

  private Widget bare(String kind) {
    JsonField value = option(kind).orElseThrow();
    if (value.isNull() || (kind.endsWith("bar") && Double.isNaN(reading(value)))) {
      String dashes = missing(value, warnings);
      return kind.equals("big")
          ? new Widget.BigDigits(dashes, align())
          : new Widget.Text(dashes, align());
    }
    return switch (kind) {
      case "text" -> new Widget.Text(value.text(), align());
      case "big" -> new Widget.BigDigits(value.text(), align());
      case "marquee" -> marquee(value.text());
      case "bar" -> new Widget.HorizontalBar(fraction(value));
      case "vbar" -> new Widget.VerticalBar(fraction(value));
      case "sparkline" -> sparkline(value);
      case "icon" -> new Widget.Icon(value.text());
      case "qr" -> new Widget.QrCode(value.text());
      case "segments" -> segments(value);
      case "row" -> new Widget.Row(readAll(value, warnings));
      case "rows" -> new Widget.Column(readAll(value, warnings));
      default -> new Widget.Layers(readAll(value, warnings));
    };
  }

  private Align align() {
    return option("align").map(a -> a.as(text -> word(text, Align.values()))).orElse(Align.LEFT);
  }

  private Widget marquee(String text) {
    return option("step")
        .map(step -> step.as(time -> new Widget.Marquee(text, Values.duration(time))))
        .orElseGet(() -> new Widget.Marquee(text));
  }

  private double fraction(JsonField value) {
    double min = number("min", 0);
    double max = number("max", FULL_BAR);
    if (min >= max) {
      throw option("max").or(() -> option("min")).orElse(object).problem("min must be below max");
    }
    return (value.number() - min) / (max - min);
  }

  private Widget sparkline(JsonField array) {
    List<Double> values = array.items().stream().map(WidgetReader::reading).toList();
    array.items().stream()
        .filter(item -> !item.isNull() && Double.isNaN(reading(item)))
        .findFirst()
        .ifPresent(
            item -> warnings.add(item.path() + ": " + whatItIs(item) + ", and leaves a gap"));
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(v -> v).filter(Double::isFinite).summaryStatistics();
    double lowest = range.getCount() == 0 ? 0 : range.getMin();
    double min = number("min", Math.min(lowest, number("max", lowest)));
    return new Widget.Sparkline(values, min, number("max", Math.max(min, range.getMax())));
  }

  private double number(String name, double fallback) {
    return option(name).map(JsonField::number).orElse(fallback);
  }

  private Optional<JsonField> option(String name) {
    return Optional.ofNullable(fields.get(name));
  }
}
