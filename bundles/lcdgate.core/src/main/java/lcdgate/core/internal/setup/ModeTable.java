package lcdgate.core.internal.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.spi.Modes;
import lcdgate.spi.Wiring;

/** A display's modes: what the configuration says, and over that what was set while it ran. */
public final class ModeTable {
  static final String BACKLIGHT = "backlight";
  public static final String MIRROR = "mirror";
  public static final String HEARTBEAT = "heartbeat";
  public static final String COLOUR = "colour";

  /** A mode's value as it was set, and what the configuration said at that time. */
  public record Change(String value, String configured) {}

  private static final String RGB = "#[0-9a-f]{6}";

  private final Map<String, Change> changed;
  private List<Mode> configured = List.of();
  private List<Mode> inForce = List.of();
  private Set<String> unwired = Set.of();

  ModeTable(Map<String, Change> saved) {
    changed = new HashMap<>(saved);
  }

  static List<Mode> ownModes(Geometry geometry) {
    Mode backlight = Mode.flag(BACKLIGHT, "Lights the backlight", true);
    Mode mirror =
        Mode.choice(MIRROR, "Flips the picture", "off", "off", "horizontal", "vertical", "both");
    Mode heartbeat =
        Mode.flag(HEARTBEAT, "Moves a mark each second while the gateway lives", false);
    Mode colour =
        Mode.choice(
            COLOUR,
            "The colour of the backlight, by name or as #rrggbb",
            "white",
            "white",
            "red",
            "green",
            "blue",
            "yellow",
            "cyan",
            "magenta");
    return geometry.kind() == Geometry.Kind.DOTS
        ? List.of(backlight, colour, mirror, heartbeat)
        : List.of(backlight, colour, heartbeat);
  }

  /** A value of the mode {@code colour}, as 0xRRGGBB. */
  public static int rgb(String colour) {
    return switch (colour) {
      case "red" -> 0xFF0000;
      case "green" -> 0x00FF00;
      case "blue" -> 0x0000FF;
      case "yellow" -> 0xFFFF00;
      case "cyan" -> 0x00FFFF;
      case "magenta" -> 0xFF00FF;
      default -> colour.matches(RGB) ? Integer.parseInt(colour.substring(1), 16) : 0xFFFFFF;
    };
  }

  public static Mode with(Mode mode, String value) {
    return new Mode(mode.name(), mode.description(), mode.choices(), mode.min(), mode.max(), value);
  }

  /** The value as the mode spells it; true and false do for on and off. */
  public static String parse(Mode mode, String text) {
    if (mode.choices().isEmpty()) {
      return Integer.toString(
          Values.integer(text.strip().replaceFirst(" ?%$", ""), mode.min(), mode.max()));
    }
    String word = text.strip().toLowerCase(Locale.ROOT);
    String hex = word.startsWith("#") ? word : "#" + word;
    if (mode.name().equals(COLOUR) && mode.choices().contains("magenta") && hex.matches(RGB)) {
      return hex;
    }
    if (!mode.choices().contains(word) && mode.choices().contains("off")) {
      word =
          switch (word) {
            case "true", "yes", "1", "on" -> mode.name().equals(MIRROR) ? "horizontal" : "on";
            case "false", "no", "0", "none" -> "off";
            default -> word;
          };
    }
    return Values.choice(word, mode.choices());
  }

  /** An edit of a mode's key wins over what was set. True if that removed any change. */
  public static boolean dropEdited(Map<String, Change> changes, List<Mode> configured) {
    return changes
        .entrySet()
        .removeIf(
            change ->
                configured.stream()
                    .filter(mode -> mode.name().equals(change.getKey()))
                    .anyMatch(mode -> !mode.value().equals(change.getValue().configured())));
  }

  /** Takes a new configuration. */
  public void configure(List<Mode> modes, Wiring wiring) {
    dropEdited(changed, modes);
    unwired =
        wiring.hasColour()
            ? Set.of()
            : wiring.hasBacklight() ? Set.of(COLOUR) : Set.of(COLOUR, BACKLIGHT);
    configured = modes;
    update();
  }

  /** Goes back to the configured values. */
  void reset() {
    changed.clear();
    update();
  }

  /** Sets a mode, unless its range or {@code veto} refuses the result by throwing. */
  public void set(String name, String text, Consumer<Modes> veto) {
    List<Mode> offered = offered();
    Mode mode =
        offered.stream()
            .filter(candidate -> candidate.name().equalsIgnoreCase(name.strip()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(whyNot(name, offered)));
    String value;
    try {
      value = parse(mode, text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(mode.name() + ": " + e.getMessage(), e);
    }
    veto.accept(values().with(mode.name(), value));
    changed.put(mode.name(), new Change(value, Modes.of(configured).word(mode.name())));
    update();
  }

  Map<String, Change> changes() {
    return new TreeMap<>(changed);
  }

  List<Mode> offered() {
    return inForce.stream().filter(mode -> !unwired.contains(mode.name())).toList();
  }

  public Modes values() {
    return Modes.of(inForce);
  }

  private static String whyNot(String name, List<Mode> offered) {
    if (offered.isEmpty()) {
      return "this display has no modes until it has had a valid configuration and a driver";
    }
    if (name.strip().equalsIgnoreCase(COLOUR)) {
      return "the backlight of this display has only one colour";
    }
    return name.strip().equalsIgnoreCase(BACKLIGHT)
        ? "no backlight is wired to this display: give it a pin.backlight"
        : Names.unknown("mode", name, offered.stream().map(Mode::name).toList());
  }

  /**
   * A set value that this driver cannot take is passed over but not forgotten, since the driver
   * that took it may come back.
   */
  private void update() {
    inForce =
        configured.stream()
            .map(
                mode -> {
                  Change change = changed.get(mode.name());
                  try {
                    return change == null ? mode : with(mode, parse(mode, change.value()));
                  } catch (IllegalArgumentException e) {
                    return mode;
                  }
                })
            .toList();
  }
}
