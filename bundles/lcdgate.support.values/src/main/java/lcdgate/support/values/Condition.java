package lcdgate.support.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.support.values.Field.Value;
import lcdgate.support.values.internal.text.Decimals;

/** Comparisons of fields, joined by {@code and}, which binds closer, and {@code or}. Immutable. */
public final class Condition {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[<>=!]+|[^\\h<>=!]+");
  private static final String EXAMPLE = "as in {cpu} > 90 or {ip:eth0} is missing";

  /** In this order, {@code and} gives the least of its sides and {@code or} the greatest. */
  private enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }
  }

  private final List<List<Function<Readings, Truth>>> alternatives = new ArrayList<>();

  /** Refuses what it cannot read with an {@link IllegalArgumentException}. */
  Condition(List<RowPart> parts) {
    Deque<RowPart> words = TemplateParser.words(parts, WORD);
    do {
      if (alternatives.isEmpty() || oneOf(words, "and", "or").equals("or")) {
        alternatives.add(new ArrayList<>());
      }
      alternatives.get(alternatives.size() - 1).add(comparison(words));
    } while (!words.isEmpty());
  }

  /** Whether it is known to hold. A comparison with a missing value does not. */
  public boolean holds(Readings readings) {
    return truth(readings) == Truth.TRUE;
  }

  /** Whether it is known not to hold, whatever the values are that are missing. */
  public boolean isRuledOut(Readings readings) {
    return truth(readings) == Truth.FALSE;
  }

  private Truth truth(Readings readings) {
    Truth any = Truth.FALSE;
    for (List<Function<Readings, Truth>> comparisons : alternatives) {
      Truth all = Truth.TRUE;
      for (Function<Readings, Truth> comparison : comparisons) {
        Truth one = comparison.apply(readings);
        all = one.compareTo(all) < 0 ? one : all;
      }
      any = all.compareTo(any) > 0 ? all : any;
    }
    return any;
  }

  private static Function<Readings, Truth> comparison(Deque<RowPart> words) {
    if (!(words.poll() instanceof Field left)) {
      throw new IllegalArgumentException("a comparison starts with a field, " + EXAMPLE);
    }
    String operator = oneOf(words, "<", "<=", ">", ">=", "=", "==", "!=", "is");
    if (operator.equals("is")) {
      boolean present = oneOf(words, "missing", "present").equals("present");
      return readings ->
          left.value(readings).isPresent()
              ? Truth.of(present)
              : left.isStarting(readings) ? Truth.UNKNOWN : Truth.of(!present);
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
            .flatMap(a -> right.apply(readings).map(b -> truth(a, b, ordered, accepts)))
            .orElse(Truth.UNKNOWN);
  }

  /** A word where a number is expected, such as "unavailable", rules nothing out. */
  private static Truth truth(Value a, Value b, boolean ordered, IntPredicate accepts) {
    boolean holds = accepts.test(compare(a, b));
    if (a.number().isPresent() && b.number().isPresent()) {
      return Truth.of(holds);
    }
    return ordered || (!holds && b.number().isPresent()) ? Truth.UNKNOWN : Truth.of(holds);
  }

  /** By number if both have one, and else by text in any letter case. */
  static int compare(Value a, Value b) {
    return a.number().isPresent() && b.number().isPresent()
        ? a.number().get().compareTo(b.number().get())
        : composed(a.text()).compareToIgnoreCase(composed(b.text()));
  }

  /**
   * An editor may save ä as a and two dots. ASCII is left alone, which spares loading the tables.
   */
  private static String composed(String text) {
    return text.chars().allMatch(c -> c < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static Function<Readings, Optional<Value>> operand(Deque<RowPart> words, boolean number) {
    RowPart next = words.poll();
    if (next instanceof Field field) {
      return field::value;
    } else if (next instanceof RowPart.Literal word) {
      String text = word.text().replace("\"", "");
      Value value = number ? new Value(text, Optional.of(Decimals.parse(text))) : Value.of(text);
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
