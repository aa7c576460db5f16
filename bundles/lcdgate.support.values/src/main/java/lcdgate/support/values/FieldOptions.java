package lcdgate.support.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.api.content.Align;
import lcdgate.support.values.FieldStyle.Form;
import lcdgate.support.values.internal.source.BuiltIns;
import lcdgate.support.values.internal.text.Decimals;

/** Gathers what follows each {@code |} in a field. */
final class FieldOptions {
  private static final int MAX_WIDTH = 160;
  private static final int MAX_DECIMALS = 9;
  private static final List<String> WITH_VALUE =
      List.of("width", "align", "scale", "offset", "decimals", "age", "bar", "graph");
  private static final List<String> NAMES =
      List.of(
          "width",
          "align",
          "left",
          "center",
          "right",
          "scale",
          "offset",
          "decimals",
          "age",
          "bar",
          "graph",
          "big",
          "scroll",
          "blink");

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

  private FieldOptions(Duration maxAge) {
    this.maxAge = maxAge;
  }

  static Field field(Query query, List<String> options, Duration usualAge) {
    FieldOptions all = new FieldOptions(usualAge);
    options.forEach(all::take);
    return all.field(query);
  }

  private Field field(Query query) {
    if (BuiltIns.isPercentage(query.prefix()) && decimals.isEmpty() && !given.contains("scale")) {
      decimals = OptionalInt.of(0);
    }
    boolean numeric =
        decimals.isPresent()
            || given.stream().anyMatch(Set.of("scale", "offset", "bar", "graph")::contains);
    return new Field(
        query,
        maxAge,
        Optional.of(new Conversion(factor, divisor, offset, decimals)).filter(unused -> numeric),
        new FieldStyle(form, width, align, given.contains("blink"), min, max));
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
      default -> {}
    }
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

  private void form(String name, String range) {
    require(form == Form.TEXT, "a field is only one of bar, graph, big and scroll");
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
