package lcdgate.core.internal.render.segments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One digit of a glass. Immutable.
 *
 * @param parts its wires, by a segment's letter or by {@link #POINT} or {@link #COLON}; of a split
 *     middle bar, the halves are {@code 1} and {@code 2}
 */
record Digit(Map<Character, List<Wire>> parts) {
  static final char POINT = '.';
  static final char COLON = ':';
  static final String SEVEN = "abcdefg";
  static final String FOURTEEN = "abcdef12hijklm";

  /** The leading 1 of a 3½-digit glass. */
  static final String HALF = "bc";

  boolean hasFourteen() {
    return parts.keySet().stream()
        .anyMatch(part -> FOURTEEN.indexOf(part) >= 0 && SEVEN.indexOf(part) < 0);
  }

  boolean hasAll(String wanted) {
    return wanted.chars().allMatch(part -> parts.containsKey((char) part));
  }

  /** The wires of those parts that it has. */
  Stream<Wire> wires(String wanted) {
    return wanted
        .chars()
        .mapToObj(part -> parts.getOrDefault((char) part, List.of()))
        .flatMap(List::stream);
  }

  /** A part as a layout spells it. */
  static String spell(int digit, int part) {
    return digit + (part == '1' || part == '2' ? "g" : "") + (char) part;
  }
}
