package lcdgate.core.internal.render.characters;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.content.Align;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.core.internal.render.text.SmallFont;

/** Sets big numbers in the largest style for which there are cells and slots. Not thread-safe. */
final class CellDigits {
  private static final int MOST_ROWS = 8;
  private static final Cell POINT = dot(".", 5);
  private static final Cell COLON_DOT = dot(" ", 3).withStandIn("·");

  private final int slots;
  private final Map<WideDigits, List<Bitmap>> tiles = new HashMap<>();
  private final Set<Bitmap> wideTiles = new HashSet<>();
  private int narrowTiles;

  CellDigits(int slots) {
    this.slots = slots;
  }

  private static Cell dot(String text, int top) {
    return Cell.drawn(
        text,
        Cell.Use.TEXT,
        Bitmap.of(
            OwnGlyphs.WIDTH,
            OwnGlyphs.HEIGHT,
            (x, y) -> x >= 1 && x <= 3 && y >= top && y < top + 3));
  }

  void beginFrame() {
    wideTiles.clear();
    narrowTiles = 0;
  }

  /** Draws the line, with anything but digits and their signs in small type; false if it cannot. */
  boolean draw(Grid grid, Area area, List<Cell> line, Align align) {
    return line.stream().anyMatch(cell -> digit(cell) >= 0 || cell.text().equals(":"))
        && (drawWide(grid, area, line, align) || drawNarrow(grid, area, line, align));
  }

  /** Reserves the cells of all ten digits, so that the style does not depend on the value. */
  private boolean drawWide(Grid grid, Area area, List<Cell> line, Align align) {
    int[] widths = new int[line.size()];
    boolean leading = true;
    for (int i = 0; i < widths.length; i++) {
      leading &= line.get(i).isBlank();
      widths[i] = leading || digit(line.get(i)) >= 0 ? WideDigits.COLUMNS : 1;
    }
    int spare = area.columns() - IntStream.of(widths).sum();
    WideDigits style = new WideDigits(Math.min(area.rows(), MOST_ROWS));
    Set<Bitmap> needed = new HashSet<>(tiles.computeIfAbsent(style, WideDigits::tiles));
    needed.addAll(wideTiles);
    if (spare < 0 || needed.size() + narrowTiles > slots) {
      return false;
    }
    wideTiles.addAll(needed);
    int x = Area.indent(align, spare);
    for (int i = 0; i < widths.length; i++) {
      Cell cell = line.get(i);
      Area place = area.part(x, 0, widths[i], style.rows());
      if (digit(cell) >= 0) {
        grid.paintDigits(place, List.of(cell), style.digit(digit(cell)));
      } else if (cell.text().equals("-")) {
        grid.paintDigits(place, List.of(cell), style.minus());
      } else {
        drawSign(grid, place, cell.text().equals(".") ? POINT : cell, COLON_DOT);
      }
      x += widths[i];
    }
    return true;
  }

  /** The font's digits at twice their height, two slots each. The signs come from the ROM. */
  private boolean drawNarrow(Grid grid, Area area, List<Cell> line, Align align) {
    int needed = 2 * (int) line.stream().filter(cell -> digit(cell) >= 0).count();
    int spare = area.columns() - line.size();
    if (spare < 0 || wideTiles.size() + narrowTiles + needed > slots || slots == 0) {
      return false;
    }
    narrowTiles += needed;
    for (int i = 0; i < line.size(); i++) {
      Cell cell = line.get(i);
      Area place = area.part(Area.indent(align, spare) + i, (area.rows() - 2) / 2, 1, 2);
      if (digit(cell) >= 0) {
        Bitmap glyph = SmallFont.glyph(cell.text()).orElseThrow();
        grid.paintDigits(place, List.of(cell), (x, y) -> glyph.isLit(x, Math.floorDiv(y - 1, 2)));
      } else {
        drawSign(grid, place, cell, Cell.of("·"));
      }
    }
    return true;
  }

  private static void drawSign(Grid grid, Area area, Cell cell, Cell colonDot) {
    int rows = area.rows();
    if (cell.text().equals(":")) {
      put(grid, area, rows / 2 - 1, colonDot);
      put(grid, area, (rows + 1) / 2, colonDot);
    } else {
      put(grid, area, cell.text().equals("-") ? 0 : rows - 1, cell);
    }
  }

  private static void put(Grid grid, Area area, int row, Cell cell) {
    grid.write(area.part(0, row, 1, 1), 0, List.of(cell));
  }

  private static int digit(Cell cell) {
    return cell.text().length() == 1 ? "0123456789".indexOf(cell.text()) : -1;
  }
}
