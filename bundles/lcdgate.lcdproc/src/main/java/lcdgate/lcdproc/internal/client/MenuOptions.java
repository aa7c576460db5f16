package lcdgate.lcdproc.internal.client;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.Words;

/** The options that each type of menu item takes, and the values that they accept. */
final class MenuOptions {
  private static final Predicate<String> TEXT = Objects::nonNull;
  private static final Predicate<String> NUMBER = Words::isInteger;
  private static final Predicate<String> FLAG = Set.of("true", "false")::contains;

  private static final Map<String, Predicate<String>> COMMON =
      Map.of("-text", TEXT, "-is_hidden", FLAG, "-prev", TEXT, "-next", TEXT);

  private static final Map<String, Map<String, Predicate<String>>> BY_TYPE =
      Map.of(
          "menu", Map.of(),
          "action", Map.of("-menu_result", Set.of("none", "close", "quit")::contains),
          "checkbox", Map.of("-value", Set.of("off", "on", "gray")::contains, "-allow_gray", FLAG),
          "ring", Map.of("-value", NUMBER, "-strings", TEXT),
          "slider",
              Map.of(
                  "-value", NUMBER,
                  "-minvalue", NUMBER,
                  "-maxvalue", NUMBER,
                  "-stepsize", NUMBER,
                  "-mintext", TEXT,
                  "-maxtext", TEXT),
          "numeric", Map.of("-value", NUMBER, "-minvalue", NUMBER, "-maxvalue", NUMBER),
          "alpha",
              Map.of(
                  "-value", TEXT,
                  "-minlength", NUMBER,
                  "-maxlength", NUMBER,
                  "-password_char", TEXT,
                  "-allow_caps", FLAG,
                  "-allow_noncaps", FLAG,
                  "-allow_numbers", FLAG,
                  "-allowed_extra", TEXT),
          "ip", Map.of("-value", TEXT, "-v6", FLAG));

  private MenuOptions() {}

  static boolean isType(String word) {
    return BY_TYPE.containsKey(word);
  }

  /** The test for an option's value; refuses a word that is no option of this type. */
  static Predicate<String> valuesOf(String type, String option) {
    Refusal.unless(option.startsWith("-"), "Found non-option: \"" + option + '"');
    Predicate<String> values = BY_TYPE.getOrDefault(type, Map.of()).get(option);
    if (values != null) {
      return values;
    }
    boolean known = BY_TYPE.values().stream().anyMatch(options -> options.containsKey(option));
    return Refusal.unlessFound(
        COMMON.get(option),
        (known ? "Option not valid for menuitem type: \"" : "Unknown option: \"") + option + '"');
  }
}
