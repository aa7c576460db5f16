package lcdgate.support.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.api.content.Align;
import lcdgate.support.values.FieldStyle.Form;
import lcdgate.support.values.internal.source.BuiltIns;
import lcdgate.support.values.internal.text.Decimals;
import lcdgate.support.values.internal.text.JsonPath;
import lcdgate.support.values.internal.text.MessageFilter;
import lcdgate.support.values.internal.text.Times;

/** Gathers what follows each {@code |} in a field. */
final class FieldOptions {
  private static final int MAX_WIDTH = 160;
  private static final int MAX_DECIMALS = 9;
  private static final int MAX_WORD = 9999;
  private static final List<String> WITH_VALUE =
      List.of(
          "width align scale offset decimals age bar graph json word where map time zone qr"
              .split(" ", -1));
  private static final List<String> NAMES =
      Stream.concat(
              WITH_VALUE.stream(),
              Stream.of("left", "center", "right", "big", "scroll", "blink", "ago"))
          .toList();

  /** What {@code {time}} asks of the clock in order to show the time of another zone. */
  private static final String ISO_PATTERN = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";

  private final Set<String> given = new HashSet<>();
  private Form form = Form.TEXT;
  private int width;
  private Optional<Align> align = Optional.empty();
  private BigDecimal factor = BigDecimal.ONE;
  private BigDecimal divisor = BigDecimal.ONE;
  private BigDecimal offset = BigDecimal.ZERO;
  private OptionalInt decimals = OptionalInt.empty();
  private Duration maxAge;
  private double min = 0;
  private double max = 100;
  private String where = "";
  private String json = "";
  private int word;
  private String qrText = "*";
  private Optional<Wording> words = Optional.empty();
  private String timePattern = "";
  private Optional<ZoneId> zone = Optional.empty();

  FieldOptions(List<String> options, Duration usualAge) {
    maxAge = usualAge;
    options.forEach(this::take);
    require(count("map", "time", "ago") <= 1, "a field has only one of map, time and ago");
  }

  Duration maxAge() {
    return maxAge;
  }

  Field field(String prefix, String argument) {
    if (BuiltIns.isPercentage(prefix) && decimals.isEmpty() && !given.contains("scale")) {
      decimals = OptionalInt.of(0);
    }
    boolean otherZone = prefix.equals("time") && zone.isPresent() && count("time", "ago") == 0;
    if (otherZone) {
      given.add("time");
      timePattern = argument;
    }
    Query query = new Query(prefix, otherZone ? ISO_PATTERN : argument, where, json, word);
    // With ago, a bar or a graph draws the seconds, and the source may give a date.
    boolean drawsNumber = count("bar", "graph") > 0 && count("time", "ago") == 0;
    return field(query, drawsNumber || decimals.isPresent() || count("scale", "offset") > 0);
  }

  Field field(Formula formula) {
    require(count("json", "word", "where") == 0, "json, word and where do not apply to arithmetic");
    return field(formula, true);
  }

  private Field field(Origin origin, boolean numeric) {
    require(zone.isEmpty() || count("time", "ago") > 0, "zone: needs time or ago");
    Optional<Wording> wording =
        given.contains("time")
            ? Optional.of(new Wording.Time(timePattern, zone))
            : given.contains("ago") ? Optional.of(new Wording.Ago(zone)) : words;
    return new Field(
        origin,
        maxAge,
        Optional.of(new Conversion(factor, divisor, offset, decimals)).filter(unused -> numeric),
        wording,
        new FieldStyle(form, width, align, given.contains("blink"), min, max, qrText));
  }

  private long count(String... names) {
    return Stream.of(names).filter(given::contains).count();
  }

  private void take(String option) {
    String[] halves = option.split("[=:]", 2);
    String typed = halves[0].strip();
    String name =
        Names.find(americanised(typed), NAMES)
            .orElseThrow(() -> new IllegalArgumentException(Names.unknown("option", typed, NAMES)));
    String value = halves.length == 1 ? "" : halves[1].strip();
    try {
      require(given.add(name), "given twice");
      require(value.isEmpty() || WITH_VALUE.contains(name), "takes no value");
      take(name, value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private void take(String name, String value) {
    switch (name) {
      case "width" -> width = Values.integer(value, 1, MAX_WIDTH);
      case "align" -> align(Values.choice(americanised(value), List.of("left", "center", "right")));
      case "left", "center", "right" -> align(name);
      case "scale" -> scale(value);
      case "offset" -> offset = Decimals.parse(value);
      case "decimals" -> decimals = OptionalInt.of(Values.integer(value, 0, MAX_DECIMALS));
      case "age" -> maxAge = age(value);
      case "bar", "graph", "big", "scroll" -> form(name, value);
      case "qr" -> qr(value);
      case "json" -> json = checked(value, JsonPath::parse);
      case "where" -> where = checked(value, MessageFilter::parse);
      case "word" -> word = Values.integer(value, 1, MAX_WORD);
      case "map" -> words = Optional.of(Wording.Words.parse(value));
      case "time" -> timePattern = checked(value, Times::formatter);
      case "zone" -> zone = Optional.of(Times.zone(value));
      default -> {}
    }
  }

  private static String checked(String text, Consumer<String> parser) {
    parser.accept(text);
    return text;
  }

  private static String americanised(String word) {
    return word.equalsIgnoreCase("centre") ? "center" : word;
  }

  private void align(String side) {
    require(align.isEmpty(), "the field is aligned already");
    align = Optional.of(Align.valueOf(side.toUpperCase(Locale.ROOT)));
  }

  private void scale(String value) {
    String[] fraction = value.split("/", 2);
    factor = Decimals.parse(fraction[0]);
    divisor = fraction.length == 1 ? BigDecimal.ONE : Decimals.parse(fraction[1]);
    require(factor.signum() != 0 && divisor.signum() != 0, "zero is no scale");
  }

  private static Duration age(String value) {
    if (value.equalsIgnoreCase("off")) {
      return Duration.ZERO;
    }
    Duration age = Values.duration(value);
    require(age.toSeconds() >= 1, "values are read once a second, so 1s is the least");
    return age;
  }

  private void qr(String text) {
    form("qr", "");
    qrText = text.isEmpty() ? qrText : text;
    require(
        qrText.indexOf('*') >= 0 && qrText.indexOf('*') == qrText.lastIndexOf('*'),
        "one * stands for the value, as in qr=http://*:8080/");
  }

  private void form(String name, String range) {
    require(form == Form.TEXT, "a field is only one of bar, graph, big, scroll and qr");
    form = Form.valueOf(name.toUpperCase(Locale.ROOT));
    if (!range.isEmpty()) {
      String[] ends = range.split("\\.\\.", -1);
      require(ends.length == 2, Names.quote(range) + " is not a range such as 0..100");
      min = Decimals.parse(ends[0]).doubleValue();
      max = Decimals.parse(ends[1]).doubleValue();
      require(min < max && !range.contains("..."), "a range goes from low to high, as in 0..100");
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
