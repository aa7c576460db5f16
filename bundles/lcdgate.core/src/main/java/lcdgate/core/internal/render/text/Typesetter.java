package lcdgate.core.internal.render.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import lcdgate.api.content.Content;

/** Sets text and icons into cells for one glass. Not thread-safe. */
public final class Typesetter {
  private final OwnGlyphs ofDisplay;
  private final Predicate<String> drawable;
  private final ToIntFunction<String> cellsInTypeface;
  private final Map<String, List<Cell>> lines = new HashMap<>();
  private OwnGlyphs own;

  /**
   * Sets text with the display's own glyphs.
   *
   * @param drawable whether the ROM or the built-in font has a shape for a grapheme
   * @param cellsInTypeface how many cells the user's typeface needs for it; 0 if it lacks it
   */
  public Typesetter(
      OwnGlyphs ofDisplay, Predicate<String> drawable, ToIntFunction<String> cellsInTypeface) {
    this.cellsInTypeface = cellsInTypeface;
    this.ofDisplay = ofDisplay;
    this.drawable = drawable;
    this.own = ofDisplay;
  }

  /** Forgets the last content's lines and glyphs. */
  public void begin(Content content) {
    lines.clear();
    own = ofDisplay.with(content.glyphs());
  }

  /**
   * A cell for each grapheme; more for a wide letter, a voicing mark, or a ligature that has no
   * glyph.
   */
  public List<Cell> line(String text) {
    return lines.computeIfAbsent(text, this::set);
  }

  /** The named glyph, else the built-in icon, else a question mark. */
  public Cell icon(String name) {
    Optional<Cell> builtIn = Icons.find(name);
    return own.icon(name)
        .map(cell -> builtIn.map(Cell::standIn).map(cell::withStandIn).orElse(cell))
        .or(() -> builtIn)
        .orElse(Cell.of(PlainForms.UNKNOWN));
  }

  private List<Cell> set(String text) {
    List<Cell> cells = new ArrayList<>(text.length());
    if (isAscii(text)) {
      for (int i = 0; i < text.length(); i++) {
        cells.add(orOwn(Cell.of(text.charAt(i))));
      }
    } else {
      Graphemes.of(text, own::replaces).forEach(grapheme -> add(grapheme, cells));
    }
    return cells;
  }

  private void add(String grapheme, List<Cell> cells) {
    if (own.replaces(grapheme) || isAscii(grapheme)) {
      cells.add(orOwn(Cell.of(grapheme)));
      return;
    }
    int width = cellsInTypeface.applyAsInt(grapheme);
    for (int i = 0; i < width; i++) {
      cells.add(width == 1 ? Cell.of(grapheme) : Cell.wide(grapheme, i, width));
    }
    if (width > 0) {
      return;
    }
    String kana = Kana.halfWidth(grapheme);
    if (canDraw(kana)) {
      for (int i = 0; i < kana.length(); i++) {
        cells.add(Cell.of(kana.substring(i, i + 1)).asPart(i, kana.length()));
      }
      return;
    }
    boolean asItIs = drawable.test(grapheme);
    String spelt = asItIs ? "" : Graphemes.speltOut(grapheme);
    if (canDraw(spelt)) {
      spelt.chars().forEach(c -> cells.add(orOwn(Cell.of(Character.toString(c)))));
      return;
    }
    Cell cell = orOwn(Cell.of(asItIs ? grapheme : Graphemes.ordinary(grapheme)));
    // m2 is a fair stand-in for a square metre, but 102 is none for a hundred, nor 1.5 for 1…5.
    boolean wouldJoinNumber =
        (Graphemes.isSmallFigure(grapheme) || grapheme.equals("…"))
            && !cells.isEmpty()
            && !isLetter(cells.get(cells.size() - 1));
    cells.add(wouldJoinNumber ? cell.withStandIn(PlainForms.UNKNOWN) : cell);
  }

  private boolean canDraw(String characters) {
    return !characters.isEmpty()
        && characters.chars().allMatch(c -> drawable.test(Character.toString(c)));
  }

  private Cell orOwn(Cell cell) {
    Cell replacement = own.replacement(cell.text());
    return replacement == null ? cell : replacement;
  }

  private static boolean isLetter(Cell cell) {
    return Character.isLetter(cell.text().codePointAt(0));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Cell.isPrintableAscii(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
