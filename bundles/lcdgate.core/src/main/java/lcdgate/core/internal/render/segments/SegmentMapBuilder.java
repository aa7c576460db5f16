package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;

/** Gathers a layout wire by wire, and checks that its digits are whole. Not thread-safe. */
final class SegmentMapBuilder {
  private static final int MAX_DIGITS = 64;
  private static final Pattern PART = Pattern.compile("(\\d{1,3})(g[12]|[a-m]|\\.|dp|:)");
  private static final Pattern SYMBOL = Pattern.compile("[^\\d\\p{C}=]\\P{C}{0,31}");

  /**
   * A digit so far.
   *
   * @param problem blames the line that first named it
   */
  private record Draft(Map<Character, List<Wire>> parts, Consumer<String> problem) {}

  private final Map<Wire, String> taken = new HashMap<>();
  private final SortedMap<Integer, Draft> digits = new TreeMap<>();
  private final SortedMap<String, List<Wire>> symbols =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  boolean isEmpty() {
    return taken.isEmpty();
  }

  /** Notes what a wire lights. {@code problem} may be called as late as {@link #build}. */
  void add(Wire wire, String word, Consumer<String> problem) {
    String earlier = taken.putIfAbsent(wire, word);
    Matcher part = PART.matcher(word.toLowerCase(Locale.ROOT));
    if (earlier != null) {
      if (!earlier.equalsIgnoreCase(word)) {
        problem.accept(wire + " is both " + Names.quote(earlier) + " and " + Names.quote(word));
      }
    } else if (part.matches()) {
      addPart(wire, Integer.parseInt(part.group(1)), part.group(2), problem);
    } else if (SYMBOL.matcher(word).matches() && Wire.parse(word).isEmpty()) {
      symbols.computeIfAbsent(word, unused -> new ArrayList<>()).add(wire);
    } else {
      problem.accept(
          Names.quote(word)
              + " is neither a digit's part such as 1a, 1. or 1: nor a symbol's name, which has"
              + " up to 32 characters and does not start with a digit");
    }
  }

  private void addPart(Wire wire, int digit, String spelling, Consumer<String> problem) {
    if (digit < 1 || digit > MAX_DIGITS) {
      problem.accept("digits count from 1, at the left, to " + MAX_DIGITS + "; not " + digit);
      return;
    }
    char part = spelling.equals("dp") ? Digit.POINT : spelling.charAt(spelling.length() - 1);
    List<Wire> wires =
        digits
            .computeIfAbsent(digit, unused -> new Draft(new TreeMap<>(), problem))
            .parts()
            .computeIfAbsent(part, unused -> new ArrayList<>());
    // Only a colon comes in pieces.
    if (!wires.isEmpty() && part != Digit.COLON) {
      problem.accept(Digit.spell(digit, part) + " is both " + wires.get(0) + " and " + wire);
    }
    wires.add(wire);
  }

  SegmentMap build() {
    List<Digit> all = new ArrayList<>();
    digits.forEach(
        (number, draft) -> {
          if (number > 1 && !digits.containsKey(number - 1)) {
            draft.problem().accept("there is a digit " + number + " but no " + (number - 1));
          }
          all.add(checked(number, draft));
        });
    return new SegmentMap(List.copyOf(all), Collections.unmodifiableSortedMap(symbols));
  }

  private static Digit checked(int number, Draft draft) {
    Digit digit = new Digit(draft.parts());
    boolean half = number == 1 && digit.wires("adef").isEmpty();
    String needed = digit.hasFourteen() ? Digit.FOURTEEN : half ? Digit.HALF : Digit.SEVEN;
    List<String> missing =
        needed
            .chars()
            .filter(part -> !draft.parts().containsKey((char) part))
            .mapToObj(part -> Digit.spell(number, part))
            .toList();
    if (!missing.isEmpty()) {
      draft.problem().accept("digit " + number + " lacks " + String.join(", ", missing));
    } else if (digit.hasFourteen() && digit.hasAll("g")) {
      draft.problem().accept("digit " + number + " has 14 segments, so g1 and g2 but no g");
    }
    return digit;
  }
}
