package lcdgate.core.internal.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;

/** Finds the dots for cells in the built-in font. */
public final class SmallFont {
  private SmallFont() {}

  /** The glyph of a grapheme, or of one that looks the same. */
  public static Optional<Bitmap> glyph(String grapheme) {
    return exact(grapheme)
        .or(() -> PlainForms.sameShape(grapheme, SmallFont::hasExactly).flatMap(SmallFont::exact));
  }

  public static boolean has(String grapheme) {
    return glyph(grapheme).isPresent();
  }

  /** The cell as the font can show it: itself, or else its plain form. */
  public static Cell drawn(Cell cell) {
    if (cell.dots() != null) {
      return cell;
    }
    String text = has(cell.text()) ? cell.text() : cell.plainForm(SmallFont::hasExactly);
    return Cell.drawn(text, cell.use(), glyph(text).orElseThrow());
  }

  /** Reads each cell of a glass on which a glyph's dot is {@code stretch} dots high. */
  public static List<String> read(Bitmap dots, Geometry glass, int stretch) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < glass.rows(); row++) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < glass.columns(); column++) {
        int left = column * glass.cellWidth();
        int top = row * glass.cellHeight();
        Bitmap cell =
            Bitmap.of(
                OwnGlyphs.WIDTH,
                OwnGlyphs.HEIGHT,
                (x, y) -> dots.isLit(left + x, top + y * stretch));
        text.append(Font.small().identify(cell).orElse(Cell.UNREADABLE));
      }
      rows.add(text.toString());
    }
    return rows;
  }

  private static boolean hasExactly(String grapheme) {
    return exact(grapheme).isPresent();
  }

  private static Optional<Bitmap> exact(String grapheme) {
    return Font.small().glyph(grapheme);
  }
}
