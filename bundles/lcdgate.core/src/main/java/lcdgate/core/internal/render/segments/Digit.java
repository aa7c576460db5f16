package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdgate.api.graphics.Bitmap;

/**
 * One digit of a glass. Immutable.
 *
 * @param parts its wires, by a segment's letter or by {@link #POINT} or {@link #COLON}; of a split
 *     middle bar, the halves are {@code 1} and {@code 2}
 */
record Digit(Map<Character, List<Wire>> parts, boolean hasFourteen) {
  static final char POINT = '.';
  static final char COLON = ':';
  static final String SEVEN = "abcdefg";
  static final String FOURTEEN = "abcdef12hijklm";

  /** The leading 1 of a 3½-digit glass. */
  static final String HALF = "bc";

  Digit(Map<Character, List<Wire>> parts) {
    this(
        parts,
        parts.keySet().stream()
            .anyMatch(part -> FOURTEEN.indexOf(part) >= 0 && SEVEN.indexOf(part) < 0));
  }

  boolean hasAll(String wanted) {
    for (int i = 0; i < wanted.length(); i++) {
      if (!parts.containsKey(wanted.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  boolean isBlankOn(Bitmap lit) {
    return parts.values().stream()
        .flatMap(List::stream)
        .noneMatch(wire -> lit.isLit(wire.output(), wire.backplane()));
  }

  /** The wires of those parts that it has. */
  List<Wire> wires(String wanted) {
    List<Wire> wires = new ArrayList<>();
    for (int i = 0; i < wanted.length(); i++) {
      wires.addAll(parts.getOrDefault(wanted.charAt(i), List.of()));
    }
    return wires;
  }

  /** A part as a layout spells it. */
  static String spell(int digit, int part) {
    return digit + (part == '1' || part == '2' ? "g" : "") + (char) part;
  }
}
