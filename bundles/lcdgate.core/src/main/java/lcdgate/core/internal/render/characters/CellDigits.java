package lcdgate.core.internal.render.characters;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.content.Align;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;

/**
 * Big digits from whole cells: seven segments on three columns, with room at the sides so that
 * digits may touch. All of them together take five slots, and a point or a colon one more each.
 */
final class CellDigits {
  static final int SLOTS_NEEDED = 5;

  private static final int CELL_WIDTH = OwnGlyphs.WIDTH;
  private static final int CELL_HEIGHT = OwnGlyphs.HEIGHT;
  private static final int DIGIT_COLUMNS = 3;
  private static final int UPRIGHT = 3;
  private static final int BAR = 2;
  private static final List<String> SEGMENTS =
      List.of(
          "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg");
  private static final Cell POINT = dot(".", 5);
  private static final Cell COLON_TOP = dot(" ", 3).withStandIn(".");

  private CellDigits() {}

  private static Cell dot(String text, int top) {
    return Cell.drawn(
        text,
        Cell.Use.TEXT,
        Bitmap.of(CELL_WIDTH, CELL_HEIGHT, (x, y) -> x >= 1 && x <= 3 && y >= top && y < top + 3));
  }

  /** Draws the line, with anything but digits and their signs in small type; false if too wide. */
  static boolean draw(Grid grid, Area area, List<Cell> line, Align align) {
    int[] widths = new int[line.size()];
    boolean leading = true;
    for (int i = 0; i < widths.length; i++) {
      leading &= line.get(i).isBlank();
      widths[i] = leading || digit(line.get(i)) >= 0 ? DIGIT_COLUMNS : 1;
    }
    int spare = area.columns() - IntStream.of(widths).sum();
    if (spare < 0 || line.stream().noneMatch(cell -> digit(cell) >= 0 || isColon(cell))) {
      return false;
    }
    int x = Area.indent(align, spare);
    for (int i = 0; i < widths.length; i++) {
      draw(grid, area.part(x, 0, widths[i], area.rows()), line.get(i));
      x += widths[i];
    }
    return true;
  }

  private static void draw(Grid grid, Area area, Cell cell) {
    int rows = area.rows();
    int digit = digit(cell);
    if (digit >= 0) {
      grid.paintDigits(area, List.of(cell), (x, y) -> isLit(SEGMENTS.get(digit), x, y, rows));
    } else if (cell.text().equals("-")) {
      grid.paintDigits(area, List.of(cell), (x, y) -> isLit("g", x + CELL_WIDTH, y, rows));
    } else if (isColon(cell)) {
      grid.write(area.part(0, rows / 2 - 1, 1, 1), 0, List.of(COLON_TOP));
      grid.write(area.part(0, (rows + 1) / 2, 1, 1), 0, List.of(COLON_TOP));
    } else {
      grid.write(area.part(0, rows - 1, 1, 1), 0, List.of(cell.text().equals(".") ? POINT : cell));
    }
  }

  /** With an odd number of rows, the upper and the lower uprights share the middle one. */
  private static boolean isLit(String segments, int x, int y, int rows) {
    int row = y / CELL_HEIGHT;
    if (x < CELL_WIDTH || x >= 2 * CELL_WIDTH) {
      boolean left = x < CELL_WIDTH;
      return (left ? x >= CELL_WIDTH - UPRIGHT : x < 2 * CELL_WIDTH + UPRIGHT)
          && ((row <= (rows - 1) / 2 && segments.contains(left ? "f" : "b"))
              || (row >= rows / 2 && segments.contains(left ? "e" : "c")));
    }
    int height = rows * CELL_HEIGHT;
    int middle = height / 2 - (rows % 2 == 0 ? BAR : BAR / 2);
    return (y < BAR && segments.contains("a"))
        || (y >= middle && y < middle + BAR && segments.contains("g"))
        || (y >= height - BAR && segments.contains("d"));
  }

  private static int digit(Cell cell) {
    return cell.text().length() == 1 ? "0123456789".indexOf(cell.text()) : -1;
  }

  private static boolean isColon(Cell cell) {
    return cell.text().equals(":");
  }
}
