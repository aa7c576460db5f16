package lcdgate.menus.internal.file;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.menus.internal.file.ItemSettings.Action;
import lcdgate.support.values.Field;

/**
 * Reads what one item writes, and where.
 *
 * @param shown the fields of its value
 */
record WriteReader(Settings settings, String key, List<Field> shown, Optional<Field> to) {
  private static final double LARGEST = 1e15;

  Action read() {
    Optional<Field> value = shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
    Optional<String> send = settings.word(key + ".send");
    List<String> words = List.copyOf(value.map(v -> v.words().keySet()).orElse(Set.of()));
    Optional<Field> written = to.or(() -> value);
    boolean writable = written.filter(Field::isWritable).isPresent();
    boolean hasRange = settings.has(key + ".range");

    if (send.isEmpty() && !hasRange && to.isEmpty() && (words.isEmpty() || !writable)) {
      return new ItemSettings.Show();
    } else if (send.isEmpty() && !hasRange && words.isEmpty()) {
      return refuse("to", "nothing is written there: give the item a range, a map or a send");
    } else if (send.isEmpty() && shown.size() > 1) {
      return refuse("value", "a value that is edited has exactly one field");
    } else if (!writable) {
      return refuse(
          "to",
          (to.isEmpty() ? "missing, and the item has no value that can be written: " : "")
              + "only a whole value can be written, not a JSON member, a word or arithmetic");
    }
    Field field = written.orElseThrow();
    Target target = new Target(field, field.isScaled() ? field : value.orElse(field));
    if (send.isEmpty() && hasRange) {
      return range(value.orElse(field))
          .<Action>map(range -> new ItemSettings.Edit(range, target))
          .orElseGet(ItemSettings.Show::new);
    }
    List<String> codes = send.map(List::of).orElse(words);
    if (target.scale().isScaled()
        && codes.stream().anyMatch(code -> Choices.Range.number(code).isEmpty())) {
      return refuse(send.isPresent() ? "send" : "value", "only a number can be scaled back");
    }
    return send.isPresent()
        ? new ItemSettings.Send(send.get(), target)
        : new ItemSettings.Edit(new Choices.Codes(codes), target);
  }

  private Action refuse(String part, String problem) {
    settings.problem(key + "." + part, problem);
    return new ItemSettings.Show();
  }

  /** What is written must be what the glass showed, so nothing may be finer than its decimals. */
  private Optional<Choices> range(Field format) {
    BigDecimal lastDigit = shownAs(format, BigDecimal.ONE).ulp();
    BigDecimal step =
        settings.parse(key + ".step", text -> exact(format, positive(text))).orElse(lastDigit);
    return settings.parse(
        key + ".range",
        text -> {
          List<BigDecimal> ends =
              text.contains("..")
                  ? Stream.of(text.split("\\.\\.", -1)).map(e -> exact(format, number(e))).toList()
                  : List.of();
          if (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) >= 0) {
            throw new IllegalArgumentException(
                Names.quote(text) + " is not a range from low to high, such as 5..30");
          }
          return new Choices.Range(ends.get(0), ends.get(1), step);
        });
  }

  private static BigDecimal shownAs(Field format, BigDecimal number) {
    return format.words().isEmpty()
        ? Choices.Range.number(format.format(number)).orElse(number)
        : number;
  }

  private static BigDecimal exact(Field format, BigDecimal number) {
    if (shownAs(format, number).compareTo(number) != 0) {
      throw new IllegalArgumentException(
          number.toPlainString() + " has more decimals than the value shows");
    }
    return number;
  }

  private static BigDecimal positive(String text) {
    BigDecimal number = number(text);
    if (number.signum() <= 0) {
      throw new IllegalArgumentException("must be above zero");
    }
    return number;
  }

  private static BigDecimal number(String text) {
    return BigDecimal.valueOf(Values.decimal(text, -LARGEST, LARGEST)).stripTrailingZeros();
  }
}
