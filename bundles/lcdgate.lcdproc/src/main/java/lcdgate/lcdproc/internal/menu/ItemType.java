package lcdgate.lcdproc.internal.menu;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.Words;

/** The types of menu item, the options that each takes, and their defaults. */
public enum ItemType {
  MENU(),
  ACTION(choice("-menu_result", "none", "close", "quit")),
  CHECKBOX(choice("-value", "off", "on", "gray"), flag("-allow_gray", false)),
  RING(number("-value", 0), text("-strings", "")),
  SLIDER(
      number("-value", 25),
      number("-minvalue", 0),
      number("-maxvalue", 100),
      number("-stepsize", 1),
      text("-mintext", ""),
      text("-maxtext", "")),
  NUMERIC(number("-value", 0), number("-minvalue", 0), number("-maxvalue", 100)),
  ALPHA(
      text("-value", ""),
      number("-minlength", 0),
      number("-maxlength", 10),
      text("-password_char", ""),
      flag("-allow_caps", true),
      flag("-allow_noncaps", false),
      flag("-allow_numbers", true),
      text("-allowed_extra", "-./")),
  IP(text("-value", "192.168.1.245"), flag("-v6", false));

  private record Option(String name, String fallback, Predicate<String> accepts) {}

  @SuppressWarnings("ImmutableEnumChecker") // Never changed after the constructor.
  private final Map<String, Option> options = new HashMap<>();

  ItemType(Option... own) {
    Option[] common = {
      text("-text", ""), flag("-is_hidden", false), text("-prev", ""), text("-next", "")
    };
    Arrays.stream(common).forEach(option -> options.put(option.name(), option));
    Arrays.stream(own).forEach(option -> options.put(option.name(), option));
  }

  public static ItemType named(String word) {
    return Arrays.stream(values())
        .filter(type -> type.name().toLowerCase(Locale.ROOT).equals(word))
        .findFirst()
        .orElseThrow(() -> new Refusal("Invalid menuitem type"));
  }

  /** The test for an option's value. Refuses a word that is no option of this type. */
  public Predicate<String> valuesOf(String option) {
    Refusal.unless(option.startsWith("-"), "Found non-option: \"" + option + '"');
    boolean known = Arrays.stream(values()).anyMatch(type -> type.options.containsKey(option));
    String problem = known ? "Option not valid for menuitem type: \"" : "Unknown option: \"";
    return Refusal.unlessFound(options.get(option), problem + option + '"').accepts();
  }

  String fallback(String option) {
    return Objects.requireNonNull(options.get(option), option).fallback();
  }

  /** Whether enter acts on it from within its list, without opening it. */
  boolean actsInItsList() {
    return this == ACTION || this == CHECKBOX || this == RING;
  }

  private static Option text(String name, String fallback) {
    return new Option(name, fallback, Objects::nonNull);
  }

  private static Option number(String name, int fallback) {
    return new Option(name, Integer.toString(fallback), Words::isInteger);
  }

  private static Option flag(String name, boolean fallback) {
    return new Option(name, Boolean.toString(fallback), Set.of("true", "false")::contains);
  }

  private static Option choice(String name, String... words) {
    return new Option(name, words[0], Set.of(words)::contains);
  }
}
