package lcdgate.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import lcdgate.api.Mode;

/**
 * The value of every mode that a controller declared, and the temperature of the glass. Immutable.
 * Asking for an undeclared mode throws an {@link IllegalArgumentException}.
 *
 * @param celsius rounded to a degree; empty without a temperature source
 */
public record Modes(Map<String, String> values, OptionalInt celsius) {
  /** The flag that every controller has: off blanks the glass and keeps its content. */
  public static final String POWER = "power";

  public Modes {
    values = Map.copyOf(values);
  }

  /** The values that these modes carry, at an unknown temperature. */
  public static Modes of(List<Mode> modes) {
    return new Modes(
        modes.stream().collect(Collectors.toMap(Mode::name, Mode::value)), OptionalInt.empty());
  }

  /** A copy with one value changed. */
  public Modes with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(name, value);
    return new Modes(changed, celsius);
  }

  public String word(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("no mode " + name + " was declared");
    }
    return value;
  }

  public boolean isOn(String name) {
    return word(name).equals("on");
  }

  public int number(String name) {
    return Integer.parseInt(word(name));
  }
}
