package lcdgate.core.internal.render.characters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.PlainForms;
import lcdgate.core.internal.render.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * A controller's character ROM. Its table is read only when text goes beyond ASCII. Thread-safe.
 */
public final class Rom {
  private static final String ST7036 = "ST7036-0A";
  public static final List<String> NAMES = List.of("A00", "A02", ST7036);

  /** The answer for a character that the ROM lacks. */
  static final int NONE = -1;

  private static final int SLOT_CODES = 16;

  private record Chart(Map<String, Integer> codes, Map<Integer, String> characters) {}

  private final String name;
  private final int firstCode;
  private volatile @Nullable Chart chart;

  /**
   * An ST7036 with fewer than eight slots has ROM right after them. With eight, its straps decide
   * whether 08 to 0F are ROM or repeat the slots, so those are not used.
   */
  public Rom(String name, int slots) {
    this.name = name;
    this.firstCode = name.equals(ST7036) && slots < 8 ? slots : SLOT_CODES;
  }

  /** Whether a grapheme is one of the ASCII characters that every ROM has in their usual place. */
  static boolean isCommon(String grapheme) {
    char c = grapheme.charAt(0);
    return grapheme.length() == 1 && Cell.isPrintableAscii(c) && c != '\\' && c != '~';
  }

  /** The code of a grapheme or of one with the same shape, else {@link #NONE}. */
  int code(String grapheme) {
    if (isCommon(grapheme)) {
      return grapheme.charAt(0);
    }
    Map<String, Integer> codes = chart().codes();
    return PlainForms.sameShape(grapheme, codes::containsKey).map(codes::get).orElse(NONE);
  }

  boolean hasExactly(String grapheme) {
    return isCommon(grapheme) || chart().codes().containsKey(grapheme);
  }

  /** The character that a code shows. */
  String character(int code) {
    String ascii = Character.toString(code);
    return isCommon(ascii) ? ascii : chart().characters().getOrDefault(code, " ");
  }

  private Chart chart() {
    Chart known = chart;
    if (known == null) {
      known = new Chart(new HashMap<>(), new HashMap<>());
      for (List<String> line : TextTable.read("rom-" + name + ".txt")) {
        int code = Integer.parseInt(line.get(0), 16);
        for (String character : line.subList(1, line.size())) {
          if (code >= firstCode && !character.equals("--")) {
            known.codes().put(character, code);
            known.characters().put(code, character);
          }
          code++;
        }
      }
      chart = known;
    }
    return known;
  }
}
