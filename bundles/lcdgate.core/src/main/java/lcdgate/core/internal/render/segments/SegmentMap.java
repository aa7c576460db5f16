package lcdgate.core.internal.render.segments;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.graphics.Bitmap;

/**
 * Which wire lights which part of a glass. Immutable.
 *
 * @param digits from the left
 * @param symbols by name in any letter case, the signs among them
 */
public record SegmentMap(List<Digit> digits, SortedMap<String, List<Wire>> symbols) {
  static final String MINUS = "minus";
  static final String PLUS = "plus";

  /**
   * This map, or an empty one if the glass's present mode lacks any of its wires. With segments
   * missing, an 8 could read as a 7.
   */
  SegmentMap on(Geometry glass) {
    boolean whole =
        Stream.concat(
                digits.stream().flatMap(digit -> digit.parts().values().stream()),
                symbols.values().stream())
            .flatMap(List::stream)
            .allMatch(wire -> wire.isOn(glass));
    return whole
        ? this
        : new SegmentMap(List.of(), Collections.unmodifiableSortedMap(new TreeMap<>()));
  }

  /** A symbol's wires; none if there is no such symbol. */
  List<Wire> symbol(String name) {
    return symbols.getOrDefault(name.strip(), List.of());
  }

  /** What the digits say, with a sign in front and each point or colon after its digit. */
  String read(Bitmap lit) {
    Predicate<List<Wire>> isLit = wires -> anyIsLit(wires, lit);
    StringBuilder text = new StringBuilder();
    for (Digit digit : digits) {
      String segments = litParts(digit, digit.hasFourteen() ? Digit.FOURTEEN : Digit.SEVEN, isLit);
      text.append(Shapes.read(segments, digit));
      text.append(litParts(digit, "" + Digit.POINT + Digit.COLON, isLit));
    }
    int start = text.length() - text.toString().stripLeading().length();
    String sign = isLit.test(symbol(MINUS)) ? "-" : isLit.test(symbol(PLUS)) ? "+" : "";
    return text.insert(start, sign).toString();
  }

  private static boolean anyIsLit(List<Wire> wires, Bitmap lit) {
    for (Wire wire : wires) {
      if (lit.isLit(wire.output(), wire.backplane())) {
        return true;
      }
    }
    return false;
  }

  private static String litParts(Digit digit, String parts, Predicate<List<Wire>> isLit) {
    StringBuilder lit = new StringBuilder();
    for (int i = 0; i < parts.length(); i++) {
      if (isLit.test(digit.parts().getOrDefault(parts.charAt(i), List.of()))) {
        lit.append(parts.charAt(i));
      }
    }
    return lit.toString();
  }
}
