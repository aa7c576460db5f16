package lcdgate.api;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lcdgate.api.config.Names;

/** A key of a front panel. Later releases may add keys. */
public enum Key {
  UP,
  DOWN,
  LEFT,
  RIGHT,
  ENTER,
  BACK;

  /**
   * The key of this name, in any letter case.
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public static Key named(String name) {
    List<String> names = Stream.of(values()).map(Key::toString).toList();
    return Names.find(name, names)
        .map(found -> valueOf(found.toUpperCase(Locale.ROOT)))
        .orElseThrow(() -> new IllegalArgumentException(Names.unknown("key", name, names)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
