package lcdgate.support.transport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.Bus;
import lcdgate.spi.port.Circuit;

/** Reads {@code pin.*} and {@code backlight.active} into a circuit. Not thread-safe. */
public final class PinKeys {
  private static final String NONE = "none";
  private static final String DATA = "pin.data";
  private static final int LONGEST_LINE_NAME = 31;
  private static final int LAST_OFFSET = 65_535;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+|0[xX]\\p{XDigit}+");
  private static final Pattern EXPANDER_PIN =
      Pattern.compile("(?:GPIO|GP|P|IO)?([AB])?(\\d{1,2})", Pattern.CASE_INSENSITIVE);

  private final Settings settings;
  private final UnaryOperator<String> spelling;
  private final Map<String, String> pins = new LinkedHashMap<>();
  private final Map<String, String> keysByPin = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private PinKeys(Settings settings, UnaryOperator<String> spelling) {
    this.settings = settings;
    this.spelling = spelling;
  }

  /** For GPIO lines, given as offsets or names. */
  public static PinKeys ofLines(Settings settings) {
    return new PinKeys(settings, PinKeys::line);
  }

  /** For an expander with this many pins. */
  static PinKeys ofExpander(Settings settings, int count) {
    return new PinKeys(settings, text -> expanderBit(text, count));
  }

  /** Wires these signals to any free lines, if the board is virtual and no pin was given. */
  public PinKeys whenEmulated(String... signals) {
    if (needsVirtualPins()) {
      for (int i = 0; i < signals.length; i++) {
        settings.addDefaults(Map.of("pin." + signals[i], String.valueOf(Byte.SIZE + i)));
      }
    }
    return this;
  }

  private boolean needsVirtualPins() {
    return TransportKeys.isEmulated(settings) && settings.keys("pin.").isEmpty();
  }

  /** Reads signals that must be wired. */
  public PinKeys required(String... signals) {
    for (String signal : signals) {
      String key = "pin." + signal;
      settings.require(key);
      settings.word(key).ifPresent(pin -> take(key, signal, pin));
    }
    return this;
  }

  /** Reads signals that may be left out, or be given as {@code none}. */
  public PinKeys optional(String... signals) {
    for (String signal : signals) {
      String key = "pin." + signal;
      wired(settings, key).ifPresent(pin -> take(key, signal, pin));
    }
    return this;
  }

  /** The pin that a key names, unless that is {@code none}. */
  static Optional<String> wired(Settings settings, String key) {
    return settings.word(key).filter(pin -> !pin.equalsIgnoreCase(NONE));
  }

  /** Reads every signal of a parallel bus. */
  public PinKeys parallel(Bus.Parallel bus) {
    if (needsVirtualPins()) {
      whenEmulated("rs", "rw", "e", "backlight");
      settings.addDefaults(Map.of(DATA, bus.nibbles() ? "4,5,6,7" : "0,1,2,3,4,5,6,7"));
      settings.addDefaults(bus.chips() > 1 ? Map.of("pin.e2", "12") : Map.of());
      settings.addDefaults(bus.nibbles() ? Map.of() : Map.of("pin.reset", "13"));
    }
    required("rs").optional("rw").required("e");
    secondEnable(bus.chips());
    dataLines(bus.nibbles());
    return optional("reset", "backlight").colour();
  }

  /** Reads the three pins of an RGB backlight, which go together. */
  public PinKeys colour() {
    optional("red", "green", "blue");
    if (PinLayout.COLOURS.stream().anyMatch(pins::containsKey)) {
      PinLayout.COLOURS.stream()
          .map(signal -> "pin." + signal)
          .filter(key -> wired(settings, key).isEmpty())
          .forEach(key -> settings.problem(key, "an RGB backlight needs all three of its pins"));
    }
    return this;
  }

  /** Reads {@code key.up} and the others, for spare pins of an expander. */
  PinKeys panelKeys() {
    for (Key panelKey : Key.values()) {
      String key = PinLayout.KEY_PREFIX + panelKey;
      wired(settings, key).ifPresent(pin -> take(key, key, pin));
    }
    return this;
  }

  private void secondEnable(int chips) {
    boolean given = wired(settings, "pin.e2").isPresent();
    if (chips > 2) {
      settings.problem("transport", "it has two enable lines, and this module needs " + chips);
    } else if (chips == 2 && !given) {
      settings.problem("pin.e2", "missing: this module has two controllers, each with its own E");
    } else if (chips < 2 && given) {
      settings.problem("pin.e2", "this module has one controller, and so only one E");
    }
    optional("e2");
  }

  private void dataLines(boolean nibbles) {
    settings.require(DATA);
    List<String> lines = settings.list(DATA);
    if (lines.size() != Byte.SIZE && !(nibbles && lines.size() == 4) && settings.has(DATA)) {
      String wanted = nibbles ? "4 (DB4 to DB7) or 8 (DB0 to DB7)" : "8 (DB0 to DB7)";
      settings.problem(
          DATA, "this module needs " + wanted + " pins with commas between, not " + lines.size());
    }
    int count = Math.min(lines.size(), Byte.SIZE);
    for (int i = 0; i < count; i++) {
      take(DATA, "db" + (Byte.SIZE - count + i), lines.get(i));
    }
  }

  private void take(String key, String signal, String given) {
    try {
      String pin = spelling.apply(given);
      String other = keysByPin.putIfAbsent(pin, key);
      if (other != null) {
        String clash = other.equals(key) ? " is given twice" : " is already used by " + other;
        settings.problem(key, "pin " + pin + clash);
      }
      pins.put(signal, pin);
    } catch (IllegalArgumentException e) {
      settings.problem(key, Objects.toString(e.getMessage()));
    }
  }

  private static String line(String text) {
    if (NUMBER.matcher(text).matches()) {
      return String.valueOf(Values.integer(text, 0, LAST_OFFSET));
    }
    if (text.isEmpty()
        || text.equalsIgnoreCase(NONE)
        || text.length() > LONGEST_LINE_NAME
        || text.chars().anyMatch(c -> c == ',' || Character.isISOControl(c))) {
      throw new IllegalArgumentException(Names.quote(text) + " is not one line's offset or name");
    }
    return text;
  }

  private static String expanderBit(String text, int count) {
    Matcher pin = EXPANDER_PIN.matcher(text);
    if (pin.matches()) {
      String port = pin.group(1);
      int number = Integer.parseInt(pin.group(2));
      int bit = "B".equalsIgnoreCase(port) ? Byte.SIZE + number : number;
      if (bit < count && (port == null || number < Byte.SIZE)) {
        return String.valueOf(bit);
      }
    }
    String known = count > Byte.SIZE ? "0 to 15, or A0 to A7 and B0 to B7" : "0 to 7";
    throw new IllegalArgumentException(
        Names.quote(text) + " is not a pin of this expander, which has " + known);
  }

  /** The circuit of the pins read so far, for an adapter that is on no I2C bus. */
  public Circuit circuit(String adapter) {
    settings.keys(PinLayout.KEY_PREFIX).stream()
        .filter(settings::has)
        .forEach(
            key -> settings.problem(key, "keys on GPIO lines belong in a lcdgate.keys-NAME.cfg"));
    return circuit(adapter, OptionalInt.empty(), OptionalInt.empty());
  }

  Circuit circuit(String adapter, OptionalInt address, OptionalInt hertz) {
    boolean low = settings.choice("backlight.active", "high", List.of("high", "low")).equals("low");
    return new Circuit(adapter, address, pins, low, hertz);
  }
}
