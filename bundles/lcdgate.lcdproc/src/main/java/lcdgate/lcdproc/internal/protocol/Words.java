package lcdgate.lcdproc.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The protocol's syntax. A line is raw bytes, held here as one Latin-1 character each. */
public final class Words {
  private static final String UNPARSABLE = "Could not parse command";
  private static final int LARGEST_NUMBER = 100_000_000;
  private static final Pattern C_INTEGER =
      Pattern.compile("\\s*[-+]?(0[xX]\\p{XDigit}+|0[0-7]*|[1-9]\\d*)");
  private static final int UNQUOTED = -1;

  private Words() {}

  /** Splits a line. A closing quote ends its word, and an opening one may come within a word. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int closer = UNQUOTED;
    int next = 0;
    while (next < line.length()) {
      char c = line.charAt(next++);
      if (c == '\\') {
        Refusal.unless(next < line.length(), UNPARSABLE);
        word.append(unescape(line.charAt(next++)));
      } else if (c == closer) {
        closer = UNQUOTED;
        finish(word, words);
      } else if (closer != UNQUOTED) {
        word.append(c);
      } else if (c == '"' || c == '{') {
        closer = c == '"' ? '"' : '}';
      } else if (c != ' ' && c != '\t' && c != '\r') {
        word.append(c);
      } else if (!word.isEmpty()) {
        finish(word, words);
      }
    }
    Refusal.unless(closer == UNQUOTED, UNPARSABLE);
    if (!word.isEmpty()) {
      finish(word, words);
    }
    return words;
  }

  private static void finish(StringBuilder word, List<String> words) {
    Refusal.unless(words.size() < ClientLimits.WORDS, UNPARSABLE);
    words.add(word.toString());
    word.setLength(0);
  }

  private static char unescape(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }

  /** The number that a word starts with, else 0: scripts send lengths such as {@code 12.5}. */
  public static int number(String word) {
    String text = word.stripLeading();
    boolean negative = text.startsWith("-");
    int value = 0;
    for (int i = negative || text.startsWith("+") ? 1 : 0; isDigit(text, i); i++) {
      value = Math.min(LARGEST_NUMBER, value * 10 + (text.charAt(i) - '0'));
    }
    return negative ? -value : value;
  }

  static boolean startsWithDigit(String word) {
    return isDigit(word, 0);
  }

  /** Whether all of a word is a decimal, octal or hexadecimal number. */
  public static boolean isInteger(String word) {
    return C_INTEGER.matcher(word).matches();
  }

  /** An option's name: most of them may come with or without their dash. */
  public static String undashed(String word) {
    return word.startsWith("-") ? word.substring(1) : word;
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
