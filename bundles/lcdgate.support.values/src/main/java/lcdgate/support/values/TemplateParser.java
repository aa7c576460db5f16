package lcdgate.support.values;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.support.values.internal.source.BuiltIns;

/** Splits a template into text and {@code {source:argument|option|option=value}} fields. */
final class TemplateParser {
  static final int MAX_CHARACTERS = 512;

  private static final Pattern PREFIX = Pattern.compile("[a-z0-9_-]+");

  private final String text;
  private final Duration usualAge;
  private final Formulas formulas;
  private int at;

  private TemplateParser(String text, Duration usualAge, Formulas formulas) {
    this.text = text;
    this.usualAge = usualAge;
    this.formulas = formulas;
  }

  /**
   * The parts in order.
   *
   * @param usualAge for fields that state no age; zero for none
   * @throws IllegalArgumentException naming the column and the cause
   */
  static List<RowPart> parse(String text, Duration usualAge, Formulas formulas) {
    if (text.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException(
          "longer than the limit of " + MAX_CHARACTERS + " characters");
    }
    return new TemplateParser(text, usualAge, formulas).parts();
  }

  /** The fields among these parts. */
  static Stream<Field> fields(List<RowPart> parts) {
    return parts.stream().filter(Field.class::isInstance).map(Field.class::cast);
  }

  /** The fields among these parts, and between them each match of {@code word} in the text. */
  static Deque<RowPart> words(List<RowPart> parts, Pattern word) {
    Deque<RowPart> words = new ArrayDeque<>();
    for (RowPart part : parts) {
      if (part instanceof RowPart.Literal literal) {
        word.matcher(literal.text())
            .results()
            .forEach(w -> words.add(new RowPart.Literal(w.group())));
      } else {
        words.add(part);
      }
    }
    return words;
  }

  private List<RowPart> parts() {
    List<RowPart> parts = new ArrayList<>();
    while (at < text.length()) {
      int column = text.codePointCount(0, at) + 1;
      try {
        parts.add(opensField() ? field() : literal());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("column " + column + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(parts);
  }

  private boolean opensField() {
    return text.startsWith("{", at) && !text.startsWith("{{", at);
  }

  private RowPart literal() {
    StringBuilder literal = new StringBuilder();
    while (at < text.length() && !opensField()) {
      literal.append(text.charAt(at));
      at += text.startsWith("{{", at) || text.startsWith("}}", at) ? 2 : 1;
    }
    return new RowPart.Literal(literal.toString());
  }

  private RowPart field() {
    at++;
    String prefix = until(":|}").toLowerCase(Locale.ROOT);
    if (!PREFIX.matcher(prefix).matches()) {
      throw new IllegalArgumentException(
          Names.quote(prefix) + " is not the name of a source; write {{ for a brace");
    }
    String argument = skip(':') ? argument() : "";
    List<String> options = new ArrayList<>();
    while (skip('|')) {
      options.add(until("|}"));
    }
    at++;
    return part(prefix, argument, options);
  }

  private RowPart part(String prefix, String argument, List<String> options) {
    boolean bare = argument.isEmpty();
    if (prefix.equals("gap")) {
      if (!bare || !options.isEmpty()) {
        throw new IllegalArgumentException("{gap} takes no argument and no option");
      }
      return new RowPart.Gap();
    } else if (prefix.equals("icon")) {
      if (bare || !options.stream().allMatch("blink"::equalsIgnoreCase)) {
        throw new IllegalArgumentException("write an icon as {icon:bell} or {icon:bell|blink}");
      }
      return new RowPart.Icon(argument, !options.isEmpty());
    }
    BuiltIns.check(prefix, argument);
    FieldOptions given = new FieldOptions(options, usualAge);
    // A name that the file does not define is left to a source with the prefix "value".
    return prefix.equals(Formulas.PREFIX) && formulas.has(argument)
        ? given.field(formulas.get(argument, given.maxAge()))
        : given.field(prefix, argument);
  }

  private String argument() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    if (!skip('"')) {
      return until("|}");
    }
    int end = text.indexOf('"', at);
    if (end < 0) {
      throw new IllegalArgumentException("the argument has no closing quote");
    }
    String quoted = text.substring(at, end);
    at = end + 1;
    if (!until("|}").isEmpty()) {
      throw new IllegalArgumentException("| or } must follow the closing quote");
    }
    return quoted.strip();
  }

  /** Moves up to the next of these characters, and returns what it passed without outer spaces. */
  private String until(String ends) {
    int start = at;
    for (; at < text.length() && text.charAt(at) != '{'; at++) {
      if (ends.indexOf(text.charAt(at)) >= 0) {
        return text.substring(start, at).replace('\u00a0', ' ').strip();
      }
    }
    throw new IllegalArgumentException("the field has no closing }; write {{ for a brace");
  }

  private boolean skip(char expected) {
    boolean there = at < text.length() && text.charAt(at) == expected;
    at += there ? 1 : 0;
    return there;
  }
}
