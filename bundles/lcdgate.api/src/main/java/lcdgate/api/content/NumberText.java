package lcdgate.api.content;

import java.util.stream.IntStream;

/** Finds the numbers in text, so that none is shown in part. Stateless. */
public final class NumberText {
  private NumberText() {}

  /**
   * Cuts text to so many characters. What is left of a number that the cut falls in becomes dashes:
   * {@code Temp 1234} in seven characters is {@code Temp --}.
   */
  public static String cut(String text, int length) {
    if (text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    int end = text.offsetByCodePoints(0, Math.max(0, length));
    int start = end;
    while (start > 0 && isInNumber(text, end) && isInNumber(text, start - 1)) {
      start--;
    }
    return text.substring(0, start) + "-".repeat(end - start);
  }

  /**
   * Whether the character at an index belongs to a number. Signs and exponents do, and so does
   * whatever joins the groups of a time, a date, an address or a long number.
   */
  public static boolean isInNumber(String text, int i) {
    char before = at(text, i - 1);
    char next = at(text, i + 1);
    return switch (text.charAt(i)) {
      case '.', ',' -> isDigit(next) && !Character.isLetter(before);
      case '-', '+' -> isDigit(next) || (next == '.' && isDigit(at(text, i + 2)));
      case ':', '/', '_', '\'' -> isDigit(before) && isDigit(next);
      case 'e', 'E' -> isDigit(before) && (isDigit(next) || isSignedAt(text, i + 1));
      case ' ' -> isDigit(before) && isThreeDigitsAt(text, i + 1);
      default -> isDigit(text.charAt(i));
    };
  }

  private static boolean isSignedAt(String text, int i) {
    return (at(text, i) == '-' || at(text, i) == '+') && isDigit(at(text, i + 1));
  }

  private static boolean isThreeDigitsAt(String text, int i) {
    return IntStream.range(0, 4).allMatch(n -> isDigit(at(text, i + n)) == (n < 3));
  }

  private static char at(String text, int i) {
    return i >= 0 && i < text.length() ? text.charAt(i) : ' ';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
