package lcdgate.support.values;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;

/** The {@code value.NAME} keys of one configuration. Not thread-safe. */
final class Formulas {
  static final String PREFIX = "value";

  private static final int MAX_VALUES = 64;
  private static final int MAX_DEPTH = 8;

  private final Map<String, String> texts = new TreeMap<>();
  private final Map<List<Object>, Formula> parsed = new HashMap<>();
  private final Deque<String> beingParsed = new ArrayDeque<>();

  /** Leaves what is wrong in {@code settings}. */
  static Formulas read(Settings settings, Duration usualAge) {
    Formulas all = new Formulas();
    for (String key : settings.keys(PREFIX + ".")) {
      settings.word(key).ifPresent(text -> all.texts.put(key.substring(PREFIX.length() + 1), text));
    }
    if (all.texts.size() > MAX_VALUES) {
      settings.problem(PREFIX, "past the limit of " + MAX_VALUES + " values in a file");
      return new Formulas();
    }
    for (String name : List.copyOf(all.names())) {
      try {
        all.get(name, usualAge);
      } catch (IllegalArgumentException e) {
        settings.problem(PREFIX + "." + name, String.valueOf(e.getMessage()));
        // The file is refused anyway. This keeps each use of the value from repeating the problem.
        all.texts.put(name, "0");
      }
    }
    return all;
  }

  Set<String> names() {
    return texts.keySet();
  }

  boolean has(String name) {
    return texts.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /** The formula, with this age for each of its fields that states none. */
  Formula get(String typedName, Duration usualAge) {
    String name = typedName.toLowerCase(Locale.ROOT);
    if (beingParsed.contains(name)) {
      throw new IllegalArgumentException("the value " + Names.quote(name) + " uses itself");
    } else if (beingParsed.size() == MAX_DEPTH) {
      throw new IllegalArgumentException(
          "values use values past the limit of " + MAX_DEPTH + " levels");
    }
    Formula formula = parsed.get(List.of(name, usualAge));
    if (formula == null) {
      beingParsed.push(name);
      try {
        formula = new Formula(TemplateParser.parse(texts.getOrDefault(name, ""), usualAge, this));
      } finally {
        beingParsed.pop();
      }
      parsed.put(List.of(name, usualAge), formula);
    }
    return formula;
  }
}
