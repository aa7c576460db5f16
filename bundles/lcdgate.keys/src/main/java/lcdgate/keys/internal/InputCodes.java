package lcdgate.keys.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;

/** The kernel's key codes, by the names that evtest shows. */
final class InputCodes {
  static final int MOST_FOR_A_KEY = 8;

  private static final int LAST_CODE = 0x2FF;

  /** Each line is a code, and the names of that code and those after it. */
  private static final String NAMES =
      """
      1 KEY_ESC KEY_1 KEY_2 KEY_3 KEY_4 KEY_5 KEY_6 KEY_7 KEY_8 KEY_9 KEY_0
      14 KEY_BACKSPACE KEY_TAB
      28 KEY_ENTER
      55 KEY_KPASTERISK
      57 KEY_SPACE
      59 KEY_F1 KEY_F2 KEY_F3 KEY_F4 KEY_F5 KEY_F6 KEY_F7 KEY_F8 KEY_F9 KEY_F10
      71 KEY_KP7 KEY_KP8 KEY_KP9 KEY_KPMINUS KEY_KP4 KEY_KP5 KEY_KP6 KEY_KPPLUS
      79 KEY_KP1 KEY_KP2 KEY_KP3 KEY_KP0 KEY_KPDOT
      96 KEY_KPENTER
      98 KEY_KPSLASH
      102 KEY_HOME KEY_UP KEY_PAGEUP KEY_LEFT KEY_RIGHT KEY_END KEY_DOWN KEY_PAGEDOWN
      114 KEY_VOLUMEDOWN KEY_VOLUMEUP
      139 KEY_MENU
      148 KEY_PROG1 KEY_PROG2
      158 KEY_BACK
      202 KEY_PROG3 KEY_PROG4
      223 KEY_CANCEL
      256 BTN_0 BTN_1 BTN_2 BTN_3 BTN_4 BTN_5 BTN_6 BTN_7 BTN_8 BTN_9
      352 KEY_OK KEY_SELECT
      """;

  static final Map<String, Integer> BY_NAME = byName();

  private InputCodes() {}

  private static Map<String, Integer> byName() {
    Map<String, Integer> codes = new TreeMap<>();
    for (String line : NAMES.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        codes.put(words[i], Integer.parseInt(words[0]) + i - 1);
      }
    }
    return codes;
  }

  private static String usual(Key key) {
    return switch (key) {
      case UP -> "KEY_UP, KEY_KP8";
      case DOWN -> "KEY_DOWN, KEY_KP2";
      case LEFT -> "KEY_LEFT, KEY_KP4";
      case RIGHT -> "KEY_RIGHT, KEY_KP6";
      case ENTER -> "KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT";
      case BACK -> "KEY_ESC, KEY_BACK, KEY_BACKSPACE, KEY_CANCEL";
    };
  }

  /**
   * The key for each code. A key that is not given keeps those of its usual codes that are free.
   *
   * @throws IllegalArgumentException naming the configuration key, if a code is wrong
   */
  static Map<Integer, Key> assign(Map<Key, String> given) {
    Map<Integer, Key> keys = new HashMap<>();
    for (Key key : Key.values()) {
      if (!given.containsKey(key)) {
        codes(usual(key)).forEach(code -> keys.put(code, key));
      }
    }
    new TreeMap<>(given)
        .forEach(
            (key, text) -> {
              try {
                codes(text).forEach(code -> keys.put(code, key));
              } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("key." + key + ": " + e.getMessage(), e);
              }
            });
    return keys;
  }

  /** Reads names and numbers between commas, or {@code none}. */
  static List<Integer> codes(String text) {
    String[] words = text.split(",", -1);
    if (words.length > MOST_FOR_A_KEY) {
      throw new IllegalArgumentException("a key takes at most " + MOST_FOR_A_KEY + " codes");
    }
    return Stream.of(words)
        .map(String::strip)
        .filter(word -> !word.equalsIgnoreCase(KeysSettings.NONE))
        .map(InputCodes::code)
        .toList();
  }

  private static int code(String word) {
    if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
      return Values.integer(word, 1, LAST_CODE);
    }
    return Names.find(word, BY_NAME.keySet())
        .map(BY_NAME::get)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Names.quote(word)
                        + " is no key code that is known by name: "
                        + Names.nearest(word, BY_NAME.keySet())
                            .map(near -> "did you mean " + near + "? If not, ")
                            .orElse("")
                        + "give the number that evtest shows"));
  }
}
