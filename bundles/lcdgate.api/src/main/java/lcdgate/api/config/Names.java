package lcdgate.api.config;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches names as people type them. Stateless. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /** The known name that differs from {@code given} at most in letter case and outer spaces. */
  public static Optional<String> find(String given, Collection<String> known) {
    return known.stream().filter(given.strip()::equalsIgnoreCase).findFirst();
  }

  /**
   * Says that {@code given} is no known {@code kind}, with the nearest name or else all of them.
   */
  public static String unknown(String kind, String given, Collection<String> known) {
    String unknown = "unknown " + kind + " " + quote(given);
    return nearest(given, known)
        .map(name -> unknown + ": did you mean " + name + "?")
        .orElseGet(
            () ->
                known.isEmpty() || known.size() > 24
                    ? unknown
                    : unknown + " (known: " + String.join(", ", known) + ")");
  }

  /** The known name that {@code given} looks like a slip of the hand for. */
  public static Optional<String> nearest(String given, Collection<String> known) {
    if (given.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = given.strip().toLowerCase(Locale.ROOT);
    // With one slip, a single character would be near every other.
    int allowed = Math.min(3, (typed.length() + 1) / 3);
    return known.stream()
        .filter(name -> slips(typed, name) <= allowed && !isAnotherPart(typed, name))
        .min(Comparator.comparingInt(name -> slips(typed, name)));
  }

  /** Someone's text, quoted, shortened and without control characters, for a message or a log. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return quoted
        .append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'")
        .toString();
  }

  /**
   * A part number with other digits is another chip, however near: ST7066U is no ST7036. Digits
   * that are only swapped, doubled or cut off at the end, are still a slip.
   */
  private static boolean isAnotherPart(String typed, String name) {
    String known = name.toLowerCase(Locale.ROOT);
    return known.matches(".*\\d{3}.*")
        && !known.startsWith(typed)
        && !known.equals(typed.replaceFirst("(\\d)\\1", "$1"))
        && !Arrays.equals(sortedDigits(typed), sortedDigits(known));
  }

  private static int[] sortedDigits(String name) {
    return name.replace('o', '0').chars().filter(Character::isDigit).sorted().toArray();
  }

  /** Counts letters that are wrong, missing, extra or swapped with their neighbour. */
  private static int slips(String a, String name) {
    String b = name.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
