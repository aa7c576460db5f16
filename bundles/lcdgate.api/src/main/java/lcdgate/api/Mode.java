package lcdgate.api;

import java.util.List;

/**
 * Something that can be changed on a running display. Immutable.
 *
 * @param choices the words that it takes; empty if it takes a whole number from min to max
 * @param value the value in force, or the default where a driver declares it
 */
public record Mode(
    String name, String description, List<String> choices, int min, int max, String value) {
  public Mode {
    choices = List.copyOf(choices);
  }

  /** A mode that is {@code on} or {@code off}. */
  public static Mode flag(String name, String description, boolean on) {
    return choice(name, description, on ? "on" : "off", "on", "off");
  }

  /** A mode that takes one of some lower-case words. */
  public static Mode choice(String name, String description, String value, String... choices) {
    return new Mode(name, description, List.of(choices), 0, 0, value);
  }

  /** A mode that takes a whole number. */
  public static Mode number(String name, String description, int value, int min, int max) {
    return new Mode(name, description, List.of(), min, max, Integer.toString(value));
  }
}
