package lcdgate.core.internal.render.segments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.TextTable;

/** Which segments make which character, on one kind of digit. */
final class Shapes {
  private static final List<List<String>> TABLE = TextTable.read("segment-shapes.txt");
  private static final Shapes ON_SEVEN = new Shapes(1, Digit.SEVEN);
  private static final Shapes ON_FOURTEEN = new Shapes(2, Digit.FOURTEEN);

  private final Map<Character, String> segments = new HashMap<>(Map.of(' ', ""));
  private final Map<String, String> characters = new HashMap<>(Map.of("", " "));

  private Shapes(int column, String order) {
    for (List<String> line : TABLE) {
      if (column < line.size()) {
        String listed =
            order.contains("g") ? line.get(column) : line.get(column).replace("g", "12");
        StringBuilder sorted = new StringBuilder();
        order.chars().filter(part -> listed.indexOf(part) >= 0).forEach(sorted::appendCodePoint);
        segments.put(line.get(0).charAt(0), sorted.toString());
        characters.putIfAbsent(sorted.toString(), line.get(0));
      }
    }
  }

  static boolean has(String character) {
    return character.length() == 1
        && (Cell.isPrintableAscii(character.charAt(0))
            || ON_SEVEN.segments.containsKey(character.charAt(0)));
  }

  /** The segments of a character on a digit; those of a question mark if it has no shape. */
  static String of(char character, Digit digit) {
    Map<Character, String> shapes = on(digit).segments;
    String shape = shapes.getOrDefault(character, shapes.get(Character.toUpperCase(character)));
    return Objects.requireNonNullElse(shape, shapes.getOrDefault('?', ""));
  }

  /** The character that these segments make, in the order of {@link Digit}'s constants. */
  static String read(String segments, Digit digit) {
    return on(digit).characters.getOrDefault(segments, Cell.UNREADABLE);
  }

  private static Shapes on(Digit digit) {
    return digit.hasFourteen() ? ON_FOURTEEN : ON_SEVEN;
  }
}
