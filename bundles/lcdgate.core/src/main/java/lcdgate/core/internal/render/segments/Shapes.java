package lcdgate.core.internal.render.segments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.Table;

/** Which segments make which character. */
final class Shapes {
  private static final Map<String, String> ON_SEVEN = new LinkedHashMap<>();
  private static final Map<String, String> ON_FOURTEEN = new LinkedHashMap<>();

  static {
    add(" ", "", "");
    for (List<String> line : Table.read("segment-shapes.txt")) {
      add(line.get(0), line.get(1), line.get(2));
    }
  }

  private Shapes() {}

  private static void add(String character, String seven, String fourteen) {
    ON_SEVEN.put(character, sorted(seven));
    ON_FOURTEEN.put(character, sorted(fourteen.replace("g", "12")));
  }

  private static String sorted(String segments) {
    char[] letters = segments.toCharArray();
    Arrays.sort(letters);
    return new String(letters);
  }

  static boolean has(String character) {
    return character.length() == 1
        && (Cell.isPrintableAscii(character.charAt(0)) || ON_SEVEN.containsKey(character));
  }

  /** The segments of a character on a digit; those of a question mark if it has no shape. */
  static String of(char character, Digit digit) {
    Map<String, String> shapes = digit.hasFourteen() ? ON_FOURTEEN : ON_SEVEN;
    return Stream.of(character, Character.toUpperCase(character), '?')
        .map(form -> shapes.get(String.valueOf(form)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  /** The character that these segments of a digit make. */
  static String read(String segments, Digit digit) {
    String lit = sorted(segments);
    return (digit.hasFourteen() ? ON_FOURTEEN : ON_SEVEN)
        .entrySet().stream()
            .filter(shape -> shape.getValue().equals(lit))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(Cell.UNREADABLE);
  }
}
