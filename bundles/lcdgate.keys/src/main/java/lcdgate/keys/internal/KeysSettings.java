package lcdgate.keys.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeyPorts.Bias;
import lcdgate.spi.port.PortProvider;
import lcdgate.support.config.DeclaredKeys;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * One {@code lcdgate.keys} configuration. A name may be a GPIO chip's label or an input device's,
 * so what {@code words} mean is settled only when the device is opened.
 *
 * @param words the value of each {@code key.NAME} that is given
 */
record KeysSettings(
    String display,
    String device,
    Map<Key, String> words,
    boolean activeLow,
    Bias bias,
    Key clockwise) {
  static final String PID = "lcdgate.keys";
  static final String NONE = "none";

  private static final int LONGEST_VALUE = 255;
  private static final int LAST_OFFSET = 65_535;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+|0[xX]\\p{XDigit}+");
  private static final Pattern GPIO_CHIP = Pattern.compile("(.*/)?gpiochip\\d+");
  private static final String WHERE = "A GPIO line, or the key codes of an input device";

  @ObjectClassDefinition(
      name = "lcdgate keys",
      description = "Keys on GPIO lines or an input device, for one display")
  @interface Metatype {
    @AttributeDefinition(description = "The id of the display that gets the keys")
    String display();

    @AttributeDefinition(description = "A GPIO chip or an input device, by path or name")
    String device();

    @AttributeDefinition(description = WHERE, required = false)
    String key_up();

    @AttributeDefinition(description = WHERE, required = false)
    String key_down();

    @AttributeDefinition(description = WHERE, required = false)
    String key_left();

    @AttributeDefinition(description = WHERE, required = false)
    String key_right();

    @AttributeDefinition(description = WHERE, required = false)
    String key_enter();

    @AttributeDefinition(description = WHERE, required = false)
    String key_back();

    @AttributeDefinition(description = "A pressed key's level: low or high", required = false)
    String active() default "low";

    @AttributeDefinition(
        description = "pull-up, pull-down, none, or auto for the one that suits active",
        required = false)
    String bias() default "auto";

    @AttributeDefinition(
        description = "The key for a clockwise step of a rotary encoder: down or up",
        required = false)
    String clockwise() default "down";
  }

  /** Leaves what is wrong in {@code settings}. */
  static KeysSettings read(Settings settings) {
    settings.require("display", "device");
    String display = settings.parse("display", KeysSettings::printable).orElse("");
    String device = settings.parse("device", KeysSettings::printable).orElse("");
    Map<Key, String> words = words(settings, device);
    if (GPIO_CHIP.matcher(device).matches()
        && lines(words).isEmpty()
        && settings.problems().isEmpty()) {
      settings.problem("key.enter", "missing: give the line of at least one key");
    }
    DeclaredKeys keys = new DeclaredKeys(Metatype.class, settings);
    boolean activeLow = keys.choice("active", List.of("low", "high")).equals("low");
    Bias usual = activeLow ? Bias.PULL_UP : Bias.PULL_DOWN;
    Bias bias =
        switch (keys.choice("bias", List.of("auto", "pull-up", "pull-down", NONE))) {
          case "pull-up" -> Bias.PULL_UP;
          case "pull-down" -> Bias.PULL_DOWN;
          case NONE -> Bias.NONE;
          default -> usual;
        };
    if (bias != usual && bias != Bias.NONE) {
      settings.warning("bias", "it pulls the lines to the pressed level: is active right?");
    }
    Key clockwise = Key.named(keys.choice("clockwise", List.of("down", "up")));
    settings.rejectUnknownKeys();
    return new KeysSettings(
        display.toLowerCase(Locale.ROOT), device, words, activeLow, bias, clockwise);
  }

  private static Map<Key, String> words(Settings settings, String device) {
    Map<Key, String> words = new EnumMap<>(Key.class);
    Map<String, String> users = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Key key : Key.values()) {
      String name = "key." + key;
      settings
          .parse(name, text -> word(text, device))
          .ifPresent(
              word -> {
                words.put(key, word);
                String other = users.putIfAbsent(word, name);
                if (other != null && !word.equalsIgnoreCase(NONE)) {
                  settings.problem(name, word + " is already used by " + other);
                }
              });
    }
    return words;
  }

  private static String word(String text, String device) {
    printable(text);
    if (device.contains("/input/")) {
      InputCodes.codes(text);
    } else if (GPIO_CHIP.matcher(device).matches() && text.contains(",")) {
      throw new IllegalArgumentException(Names.quote(text) + " is not one line's offset or name");
    }
    return NUMBER.matcher(text).matches()
        ? String.valueOf(Values.integer(text, 0, LAST_OFFSET))
        : text;
  }

  /** Values are repeated in the log, so each must fit one line of it. */
  private static String printable(String text) {
    if (text.length() > LONGEST_VALUE || text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not a name of up to " + LONGEST_VALUE + " printable characters");
    }
    return text;
  }

  boolean isEmulated() {
    return device.equalsIgnoreCase(PortProvider.EMULATOR);
  }

  /** The words as GPIO lines. */
  KeyPorts.Lines lines() {
    return new KeyPorts.Lines(device, lines(words), activeLow, bias);
  }

  private static Map<Key, String> lines(Map<Key, String> words) {
    Map<Key, String> lines = new TreeMap<>(words);
    lines.values().removeIf(NONE::equalsIgnoreCase);
    return lines;
  }
}
