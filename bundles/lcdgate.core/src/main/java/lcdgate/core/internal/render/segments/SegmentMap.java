package lcdgate.core.internal.render.segments;

import java.util.List;
import java.util.SortedMap;

/**
 * Which wire lights which part of a glass. Immutable.
 *
 * @param digits from the left
 * @param symbols by name in any letter case, the signs among them
 */
public record SegmentMap(List<Digit> digits, SortedMap<String, List<Wire>> symbols) {
  static final String MINUS = "minus";
  static final String PLUS = "plus";
}
