package lcdgate.menus.internal.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.menus.internal.file.ItemSettings.Action;
import lcdgate.menus.internal.file.ItemSettings.BuiltIn;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.Row;

/** Turns the {@code item.} keys of a configuration into a tree. */
final class ItemReader {
  private static final int MOST_ITEMS = 256;
  private static final int MOST_LEVELS = 6;
  private static final int LONGEST_TEXT = 256;
  private static final String TOP = "item";
  private static final List<String> PARTS =
      List.of("value", "range", "step", "to", "send", "pin", "builtin");

  /** A key that does not match is left to the settings, which do not quote what may be a PIN. */
  private static final Pattern KEY = Pattern.compile("(item(?:\\.\\d{1,3}){1,32})(?:\\.([a-z]+))?");

  private final Settings settings;
  private final FieldParser parser;
  private final Set<String> given = new TreeSet<>();
  private final Set<String> items = new TreeSet<>();

  ItemReader(Settings settings, FieldParser parser) {
    this.settings = settings;
    this.parser = parser;
  }

  /** The top level. With {@code builtIns}, it ends with those that no item has placed. */
  List<ItemSettings> read(boolean builtIns) {
    // Asking for a secret tells the settings that an unknown key may be a PIN that lost its key.
    var unused = settings.secret("item.1.pin");
    settings.keys(TOP + ".").forEach(this::note);
    if (items.isEmpty()) {
      settings.require("item.1");
    } else if (items.size() > MOST_ITEMS) {
      settings.problem(TOP, "a menu has at most " + MOST_ITEMS + " items");
      return List.of();
    }
    List<ItemSettings> top = new ArrayList<>(within(TOP));
    for (BuiltIn builtIn : builtIns ? BuiltIn.values() : new BuiltIn[0]) {
      if (top.stream()
          .flatMap(ItemSettings::withDescendants)
          .noneMatch(item -> item.action() == builtIn)) {
        Row label = parser.row(builtIn == BuiltIn.DISPLAY ? "Display" : "Alarm history");
        top.add(new ItemSettings(TOP, label, Optional.empty(), Optional.empty(), builtIn));
      }
    }
    return List.copyOf(top);
  }

  /** Notes the item that a key belongs to, and the items above that. */
  private void note(String key) {
    Matcher match = KEY.matcher(key);
    if (!match.matches() || !settings.has(key)) {
      return;
    }
    String part = match.group(2);
    if (part != null && !PARTS.contains(part)) {
      settings.problem(key, Names.unknown("key", part, PARTS));
    } else if (match.group(1).split("\\.", -1).length - 1 > MOST_LEVELS) {
      settings.problem(key, "a menu has at most " + MOST_LEVELS + " levels");
    } else {
      given.add(key);
      for (String item = match.group(1); !item.equals(TOP); item = parentOf(item)) {
        items.add(item);
      }
    }
  }

  private static String parentOf(String item) {
    return item.substring(0, item.lastIndexOf('.'));
  }

  private List<ItemSettings> within(String parent) {
    return items.stream()
        .filter(item -> parentOf(item).equals(parent))
        .sorted(Comparator.comparing(item -> Integer.parseInt(item.substring(parent.length() + 1))))
        .map(this::item)
        .toList();
  }

  private ItemSettings item(String key) {
    settings.require(key);
    Row label = text(key, parser::row).orElseGet(() -> new Row(List.of()));
    Optional<Row> value = text(key + ".value", parser::row);
    Optional<Pin> pin = pin(key + ".pin");
    Action action = action(key, value);
    if (pin.isPresent() && action instanceof ItemSettings.Show && settings.problems().isEmpty()) {
      settings.problem(key + ".pin", "the item has nothing to open: no items, range, map or send");
    }
    return new ItemSettings(key, label, value, pin, action);
  }

  private Action action(String key, Optional<Row> value) {
    List<ItemSettings> children = within(key);
    if (!children.isEmpty()) {
      refuse(key, "with items within it", "range", "step", "to", "send", "builtin");
      return new ItemSettings.Submenu(children);
    }
    if (given.contains(key + ".builtin")) {
      refuse(key, "that is built in", "range", "step", "to", "send");
      return settings
          .parse(key + ".builtin", word -> Values.choice(word, List.of("display", "alarms")))
          .<Action>map(word -> BuiltIn.valueOf(word.toUpperCase(Locale.ROOT)))
          .orElseGet(ItemSettings.Show::new);
    }
    if (given.contains(key + ".send")) {
      refuse(key, "with a send", "range", "step");
    } else if (!given.contains(key + ".range")) {
      refuse(key, "without a range", "step");
    }
    Optional<Field> to = text(key + ".to", parser::field);
    if ((to.isEmpty() && given.contains(key + ".to"))
        || (value.isEmpty() && given.contains(key + ".value"))) {
      return new ItemSettings.Show(); // The field's own problem has been noted.
    }
    return new WriteReader(settings, key, value.map(Row::fields).orElse(List.of()), to).read();
  }

  private void refuse(String key, String which, String... parts) {
    for (String part : parts) {
      if (given.contains(key + "." + part)) {
        settings.problem(key + "." + part, "has no meaning for an item " + which);
      }
    }
  }

  private Optional<Pin> pin(String key) {
    try {
      return given.contains(key) ? settings.secret(key).map(Pin::new) : Optional.empty();
    } catch (IllegalArgumentException e) {
      settings.problem(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Reads a template. A # in it is text, as in "Pump #2". */
  private <T> Optional<T> text(String key, Function<String, T> reader) {
    try {
      return given.contains(key)
          ? settings.text(key).map(ItemReader::limited).map(reader)
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      settings.problem(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  static String limited(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("is longer than " + LONGEST_TEXT + " characters");
    }
    return text;
  }
}
