package lcdgate.core.internal.render.dots;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.api.graphics.Font;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.core.internal.render.text.SmallFont;
import org.jspecify.annotations.Nullable;

/**
 * Gives the cells of a dot matrix their dots: from the user's typeface if there is one, and from
 * the built-in font where that has gaps. Not thread-safe.
 */
final class CellFont {
  private static final int MOST_KEPT = 512;

  /** A glyph of the typeface, and how many cells it takes. */
  private record Letter(Bitmap dots, int cells) {}

  final int cellWidth;
  final int cellHeight;

  private final @Nullable UserTypeface typeface;
  private final Map<String, Optional<Letter>> letters = new HashMap<>();
  private final Map<Cell, Cell> drawn = new HashMap<>();
  private final @Nullable Cell[] drawnAscii = new Cell['~' + 1];

  CellFont(Geometry glass, @Nullable UserTypeface typeface) {
    this.typeface = typeface;
    this.cellWidth = typeface == null ? glass.cellWidth() : typeface.cellWidth();
    this.cellHeight = typeface == null ? glass.cellHeight() : typeface.font().height();
  }

  /** The glass, in cells of this font. */
  Geometry divide(Geometry glass) {
    return typeface == null
        ? glass
        : new Geometry(
            glass.kind(),
            glass.width() / cellWidth,
            glass.height() / cellHeight,
            glass.width(),
            glass.height());
  }

  /** How many cells the typeface needs for a grapheme; 0 if it has no such glyph. */
  int cells(String grapheme) {
    return letter(grapheme).map(Letter::cells).orElse(0);
  }

  /** Whether the built-in font has a grapheme, and a cell has room for it. */
  boolean isBuiltIn(String grapheme) {
    return cellWidth >= OwnGlyphs.WIDTH
        && cellHeight >= OwnGlyphs.HEIGHT - 1
        && SmallFont.has(grapheme);
  }

  /** The cell with its dots, and with the text that they read as. */
  Cell drawn(Cell cell) {
    if (cell.dots() != null && (typeface == null || cell.use() != Cell.Use.TEXT)) {
      return cell;
    }
    char first = cell.text().charAt(0);
    if (cell.dots() == null && cell.text().length() == 1 && Cell.isPrintableAscii(first)) {
      Cell known = drawnAscii[first];
      drawnAscii[first] = known = known == null ? draw(cell) : known;
      return known;
    }
    if (drawn.size() > MOST_KEPT) {
      drawn.clear();
    }
    return drawn.computeIfAbsent(cell, this::draw);
  }

  private Cell draw(Cell cell) {
    if (typeface == null) {
      return SmallFont.drawn(cell);
    } else if (cell.dots() != null) {
      return centred(cell);
    } else if (cell.use() == Cell.Use.WIDE_LETTER && cells(cell.text()) > 0) {
      return slice(cell.text(), cell.part());
    }
    String text =
        cells(cell.text()) == 1 || isBuiltIn(cell.text())
            ? cell.text()
            : cell.plainForm(form -> cells(form) == 1 || isBuiltIn(form));
    return cells(text) == 1 ? slice(text, 0) : centred(SmallFont.drawn(Cell.of(text)));
  }

  private Cell slice(String grapheme, int part) {
    Bitmap whole = letter(grapheme).map(Letter::dots).orElseGet(() -> new Canvas(0, 0).toBitmap());
    return Cell.drawn(
        part == 0 ? grapheme : "",
        Cell.Use.TEXT,
        whole.crop(part * cellWidth, 0, cellWidth, cellHeight));
  }

  /** Puts a glyph of 5 by 8 dots in the middle of a cell, about on the typeface's baseline. */
  private Cell centred(Cell small) {
    int left = Math.max(0, cellWidth - OwnGlyphs.WIDTH) / 2;
    int top = Math.max(0, cellHeight - OwnGlyphs.HEIGHT) * 3 / 4;
    Bitmap dots = Objects.requireNonNull(small.dots()).crop(-left, -top, cellWidth, cellHeight);
    return Cell.drawn(small.text(), small.use(), dots);
  }

  private Optional<Letter> letter(String grapheme) {
    if (typeface == null) {
      return Optional.empty();
    }
    if (letters.size() > MOST_KEPT) {
      letters.clear();
    }
    Font font = typeface.font();
    return letters.computeIfAbsent(
        grapheme,
        wanted ->
            font.glyph(wanted)
                .map(
                    dots ->
                        new Letter(
                            dots, Math.max(1, (font.width(wanted) + cellWidth - 1) / cellWidth))));
  }
}
