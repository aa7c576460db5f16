package lcdgate.support.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.support.values.internal.text.Decimals;

/** Decimal arithmetic with {@code + - * /}, brackets, numbers and fields. Immutable. */
public final class Formula implements Origin {
  /** The most fields in one formula, with those of the formulas that it uses. */
  static final int MAX_FIELDS = 64;

  static final int MAX_DEPTH = 16;

  /** The most digits of a result before its point, and after it. */
  private static final int MAX_DIGITS = 30;

  private static final MathContext PRECISION = MathContext.DECIMAL128;
  private static final Pattern WORD = Pattern.compile("[\\d.,]+([eE][-+]?\\d+)?|\\p{L}+|\\H");
  private static final String EXAMPLE = ", as in ({file:a} - 4) * 2.5";

  private interface Term extends Function<Readings, Optional<BigDecimal>> {}

  private final List<Field> fields;
  private final int fieldsInAll;
  private final Term term;

  /** Refuses what it cannot read with an {@link IllegalArgumentException}. */
  Formula(List<RowPart> parts) {
    fields = TemplateParser.fields(parts).toList();
    fieldsInAll =
        fields.stream()
            .mapToInt(f -> f.origin() instanceof Formula o ? 1 + o.fieldsInAll : 1)
            .sum();
    if (fieldsInAll > MAX_FIELDS) {
      throw new IllegalArgumentException(
          "past the limit of " + MAX_FIELDS + " fields, with those of the values that it uses");
    }
    Deque<RowPart> words = TemplateParser.words(parts, WORD);
    term = sum(words, 0);
    if (!words.isEmpty()) {
      throw unexpected(words, "one of + - * /");
    }
  }

  /** Its fields have their ages already, so {@code maxAge} is not needed. */
  @Override
  public Optional<String> text(Readings readings, Duration maxAge) {
    return term.apply(readings)
        .filter(number -> number.signum() == 0 || number.precision() - number.scale() <= MAX_DIGITS)
        .map(number -> number.setScale(MAX_DIGITS, RoundingMode.HALF_UP).toPlainString());
  }

  @Override
  public Stream<Query> queries() {
    return fields.stream().flatMap(field -> field.origin().queries());
  }

  private static Term sum(Deque<RowPart> words, int depth) {
    Term sum = product(words, depth);
    for (String sign = take(words, "+-"); !sign.isEmpty(); sign = take(words, "+-")) {
      sum = combine(sum, sign, product(words, depth));
    }
    return sum;
  }

  private static Term product(Deque<RowPart> words, int depth) {
    Term product = operand(words, depth);
    for (String sign = take(words, "*/"); !sign.isEmpty(); sign = take(words, "*/")) {
      product = combine(product, sign, operand(words, depth));
    }
    return product;
  }

  private static Term operand(Deque<RowPart> words, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("past the limit of " + MAX_DEPTH + " levels of brackets");
    }
    String opening = take(words, "(+-");
    if (opening.equals("(")) {
      Term inner = sum(words, depth + 1);
      if (take(words, ")").isEmpty()) {
        throw unexpected(words, "a closing )");
      }
      return inner;
    } else if (!opening.isEmpty()) {
      return combine(unused -> Optional.of(BigDecimal.ZERO), opening, operand(words, depth + 1));
    } else if (words.peek() instanceof Field field) {
      words.remove();
      return readings -> field.value(readings).flatMap(Field.Value::number);
    }
    Optional<BigDecimal> number = Decimals.find(next(words));
    if (number.isEmpty()) {
      throw unexpected(words, "a number or a field");
    }
    words.remove();
    return unused -> number;
  }

  private static Term combine(Term left, String sign, Term right) {
    return readings ->
        left.apply(readings).flatMap(a -> right.apply(readings).flatMap(b -> apply(a, sign, b)));
  }

  private static Optional<BigDecimal> apply(BigDecimal a, String sign, BigDecimal b) {
    return switch (sign) {
      case "+" -> Optional.of(a.add(b, PRECISION));
      case "-" -> Optional.of(a.subtract(b, PRECISION));
      case "*" -> Optional.of(a.multiply(b, PRECISION));
      default -> b.signum() == 0 ? Optional.empty() : Optional.of(a.divide(b, PRECISION));
    };
  }

  /** Takes the next word if it is one of these signs; else returns the empty string. */
  private static String take(Deque<RowPart> words, String signs) {
    String word = next(words);
    if (word.length() != 1 || !signs.contains(word)) {
      return "";
    }
    words.remove();
    return word;
  }

  private static String next(Deque<RowPart> words) {
    return words.peek() instanceof RowPart.Literal word ? word.text().replace('\u2212', '-') : "";
  }

  private static IllegalArgumentException unexpected(Deque<RowPart> words, String expected) {
    String place =
        words.isEmpty()
            ? " at the end"
            : next(words).isEmpty() ? " before a {" : " in place of " + Names.quote(next(words));
    return new IllegalArgumentException("expected " + expected + place + EXAMPLE);
  }

  @Override
  public String toString() {
    return "the arithmetic on " + queries().distinct().limit(3).toList();
  }
}
