package lcdgate.core.internal.render.characters;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.PlainForms;
import org.jspecify.annotations.Nullable;

/**
 * A controller's character ROM. Its table is kept only once text goes beyond ASCII. Thread-safe.
 */
public final class Rom {
  /** The answer for a character that the ROM lacks. */
  static final int NONE = -1;

  private static final int SLOT_CODES = 16;

  private record Chart(Map<String, Integer> codes, Map<Integer, String> characters) {}

  private final Supplier<List<List<String>>> table;
  private final BitSet notAscii = new BitSet();
  private final int firstCode;
  private volatile @Nullable Chart chart;

  /**
   * An ST7036 with fewer than eight slots has ROM right after them. With eight, its straps decide
   * whether 08 to 0F are ROM or repeat the slots, so those are not used.
   */
  Rom(Supplier<List<List<String>>> table, int slots) {
    this.table = table;
    this.firstCode = slots < 8 ? slots : SLOT_CODES;
    forEachCode(
        (code, character) ->
            notAscii.set(code, code != ' ' && !character.equals(Character.toString(code))));
  }

  /** Whether a grapheme is an ASCII character that this ROM has in its usual place. */
  boolean isCommon(String grapheme) {
    char c = grapheme.charAt(0);
    return grapheme.length() == 1 && Cell.isPrintableAscii(c) && !notAscii.get(c);
  }

  /** The code of a grapheme or of one with the same shape, else {@link #NONE}. */
  int code(String grapheme) {
    if (isCommon(grapheme)) {
      return grapheme.charAt(0);
    }
    return PlainForms.sameShape(grapheme, this::hasExactly)
        .map(
            same ->
                isCommon(same)
                    ? Integer.valueOf(same.charAt(0))
                    : chart().codes().getOrDefault(same, NONE))
        .orElse(NONE);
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
      Chart read = new Chart(new HashMap<>(), new HashMap<>());
      forEachCode(
          (code, character) -> {
            if (code >= firstCode && !character.equals(RomTable.UNUSED)) {
              read.codes().put(character, code);
              read.characters().put(code, character);
            }
          });
      known = read;
      chart = read;
    }
    return known;
  }

  private void forEachCode(BiConsumer<Integer, String> action) {
    for (List<String> line : table.get()) {
      for (int i = 1; i < line.size(); i++) {
        action.accept(Integer.parseInt(line.get(0), 16) + i - 1, line.get(i));
      }
    }
  }
}
