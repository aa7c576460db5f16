package lcdgate.console.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands the words of an {@code lcd:} command over as they were typed. Gogo would make a number of
 * {@code 007}, a list of {@code [OK]} and three words of {@code a=1}.
 *
 * <p>Each such statement is replaced by a function that holds its words. One that uses {@code $} or
 * parentheses outside single quotes is left to Gogo, as is everything around it.
 */
final class LiteralWords {
  private static final Pattern UNICODE = Pattern.compile("u\\p{XDigit}{4}");
  private static final Pattern REDIRECTION = Pattern.compile("[&<>]|\\d>|#(\\s|$)");
  private static final Pattern SEQUENCE = Pattern.compile("[;\\n]|&&|\\|\\|");
  private static final Pattern VARIABLE = Pattern.compile("\\$[\\w{(]");

  private final String line;
  private int at;

  private LiteralWords(String line) {
    this.line = line;
  }

  /** Gogo answers only a line's last statement, so the others' answers go to {@code printer}. */
  static String protect(String line, CommandSession session, Consumer<@Nullable Object> printer) {
    return new LiteralWords(line).rewrite(session, printer);
  }

  private String rewrite(CommandSession session, Consumer<@Nullable Object> printer) {
    StringBuilder result = new StringBuilder();
    for (int count = 0; at < line.length(); count++) {
      int start = at;
      skipBlanks();
      List<Object> words = line.startsWith("lcd:", at) ? words() : null;
      if (words != null && session.get(words.remove(0).toString()) instanceof Function command) {
        String name = "_lcd" + count;
        Function call = (caller, none) -> command.execute(caller, new ArrayList<>(words));
        Function callAndPrint =
            (caller, none) -> {
              printer.accept(call.execute(caller, none));
              return null;
            };
        session.put(name, lookingAt(SEQUENCE) ? callAndPrint : call);
        result.append(' ').append(name).append(' ');
        start = at;
      }
      at = start;
      skipStatement();
      result.append(line, start, at);
    }
    return result.toString();
  }

  /** Null if Gogo must read this statement, or report what is wrong with it. */
  private @Nullable List<Object> words() {
    List<Object> words = new ArrayList<>();
    while (!atSeparator() && !lookingAt(REDIRECTION)) {
      String word = word();
      if (word == null) {
        return null;
      }
      words.add(word);
      skipBlanks();
    }
    return words;
  }

  private @Nullable String word() {
    if (line.charAt(at) == '(') {
      return null;
    }
    StringBuilder word = new StringBuilder();
    char quote = 0;
    while (quote != 0 ? at < line.length() : !atSeparator() && !atBlank()) {
      if (quote != '\'' && lookingAt(VARIABLE)) {
        return null;
      }
      char c = line.charAt(at++);
      if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (c != '\\' || quote == '\'') {
        word.append(c);
      } else if (at == line.length()) {
        return null;
      } else {
        word.append(escaped(quote != 0));
      }
    }
    return quote == 0 ? word.toString() : null;
  }

  private String escaped(boolean quoted) {
    if (lookingAt(UNICODE)) {
      at += 5;
      return Character.toString(Integer.parseInt(line, at - 4, at, 16));
    }
    char c = line.charAt(at++);
    boolean special = quoted ? "\"\\$".indexOf(c) >= 0 : !Character.isLetterOrDigit(c);
    return c == '\n' ? "" : special ? String.valueOf(c) : "\\" + c;
  }

  /** Moves past the next separator that is outside quotes, brackets and comments. */
  private void skipStatement() {
    int depth = 0;
    char quote = 0;
    while (at < line.length()) {
      boolean ends = quote == 0 && depth <= 0 && atSeparator();
      char c = line.charAt(at++);
      if (ends) {
        at += c == '&' ? 1 : 0;
        return;
      } else if (c == '\\' && quote != '\'') {
        at = Math.min(at + 1, line.length());
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == '#' && (at == 1 || Character.isWhitespace(line.charAt(at - 2)))) {
        int end = line.indexOf('\n', at);
        at = end < 0 ? line.length() : end;
      } else {
        depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
      }
    }
  }

  private void skipBlanks() {
    while (atBlank() || line.startsWith("\\\n", at)) {
      at += atBlank() ? 1 : 2;
    }
  }

  private boolean atBlank() {
    return at < line.length() && " \t\r".indexOf(line.charAt(at)) >= 0;
  }

  private boolean atSeparator() {
    return at == line.length() || ";|\n".indexOf(line.charAt(at)) >= 0 || line.startsWith("&&", at);
  }

  private boolean lookingAt(Pattern pattern) {
    return pattern.matcher(line).region(at, line.length()).lookingAt();
  }
}
