package lcdgate.support.values;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.support.values.Field.Value;
import lcdgate.support.values.internal.text.Decimals;

/**
 * Comparisons of fields, joined by {@code and}, which binds closer, and {@code or}. A comparison
 * with a missing value does not hold.
 */
public record Condition(List<Field> fields, Predicate<Readings> test) {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[<>=!]+|[^\\h<>=!]+");
  private static final String EXAMPLE = "as in {cpu} > 90 or {ip:eth0} is missing";

  /** Refuses what it cannot read with an {@link IllegalArgumentException}. */
  public static Condition parse(String text, Duration usualAge) {
    List<RowPart> parts = TemplateParser.parse(text, usualAge);
    Deque<RowPart> words = new ArrayDeque<>();
    for (RowPart part : parts) {
      if (part instanceof RowPart.Literal literal) {
        WORD.matcher(literal.text())
            .results()
            .forEach(w -> words.add(new RowPart.Literal(w.group())));
      } else {
        words.add(part);
      }
    }
    List<Predicate<Readings>> alternatives = new ArrayList<>();
    Predicate<Readings> all = comparison(words);
    while (!words.isEmpty()) {
      if (oneOf(words, "and", "or").equals("and")) {
        all = all.and(comparison(words));
      } else {
        alternatives.add(all);
        all = comparison(words);
      }
    }
    return new Condition(
        TemplateParser.fields(parts).toList(), alternatives.stream().reduce(all, Predicate::or));
  }

  private static Predicate<Readings> comparison(Deque<RowPart> words) {
    if (!(words.poll() instanceof Field left)) {
      throw new IllegalArgumentException("a comparison starts with a field, " + EXAMPLE);
    }
    String operator = oneOf(words, "<", "<=", ">", ">=", "=", "==", "!=", "is");
    if (operator.equals("is")) {
      return oneOf(words, "missing", "present").equals("present")
          ? readings -> left.value(readings).isPresent()
          : readings -> left.value(readings).isEmpty() && !readings.isStarting(left.query());
    }
    boolean ordered = operator.startsWith("<") || operator.startsWith(">");
    Function<Readings, Optional<Value>> right = operand(words, ordered);
    IntPredicate accepts =
        switch (operator) {
          case "<" -> order -> order < 0;
          case "<=" -> order -> order <= 0;
          case ">" -> order -> order > 0;
          case ">=" -> order -> order >= 0;
          case "!=" -> order -> order != 0;
          default -> order -> order == 0;
        };
    return readings ->
        left.value(readings)
            .flatMap(a -> right.apply(readings).flatMap(b -> compare(a, b, ordered)))
            .filter(accepts::test)
            .isPresent();
  }

  private static Optional<Integer> compare(Value a, Value b, boolean numbersOnly) {
    if (a.number().isPresent() && b.number().isPresent()) {
      return Optional.of(a.number().get().compareTo(b.number().get()));
    }
    return numbersOnly ? Optional.empty() : Optional.of(a.text().compareToIgnoreCase(b.text()));
  }

  private static Function<Readings, Optional<Value>> operand(Deque<RowPart> words, boolean number) {
    RowPart next = words.poll();
    if (next instanceof Field field) {
      return field::value;
    } else if (next instanceof RowPart.Literal word) {
      String text = word.text().replace("\"", "");
      Value value =
          new Value(text, number ? Optional.of(Decimals.parse(text)) : Decimals.find(text));
      return readings -> Optional.of(value);
    }
    throw new IllegalArgumentException("a comparison ends with a value or a field, " + EXAMPLE);
  }

  private static String oneOf(Deque<RowPart> words, String... choices) {
    String word = words.poll() instanceof RowPart.Literal literal ? literal.text() : "";
    List<String> known = List.of(choices);
    return Names.find(word, known)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "expected one of "
                        + String.join(" ", known)
                        + (word.isEmpty() ? "" : " in place of " + Names.quote(word))
                        + ", "
                        + EXAMPLE));
  }
}
