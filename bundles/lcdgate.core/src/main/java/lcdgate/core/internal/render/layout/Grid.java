package lcdgate.core.internal.render.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.text.Cell;

/** The cells of one frame while it is drawn. Not thread-safe. */
public final class Grid {
  /** How a cell reads that a bar or a picture fills. */
  public static final String FULL = "█";

  private final int columns;
  private final int rows;
  private final int cellWidth;
  private final int cellHeight;
  private final int width;
  private final int height;
  private final Cell[] cells;

  /** A grid of cells of so many dots. The last column and row take the dots that are left over. */
  public Grid(Geometry glass, int rows, int cellHeight, int height) {
    this(glass, rows, glass.cellWidth(), cellHeight, height);
  }

  /** For a typeface, whose cells need not divide the glass's width evenly. */
  public Grid(Geometry glass, int rows, int cellWidth, int cellHeight, int height) {
    this.columns = glass.columns();
    this.rows = rows;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.width = glass.kind() == Geometry.Kind.DOTS ? glass.width() : columns * cellWidth;
    this.height = height;
    this.cells = new Cell[columns * rows];
    Arrays.fill(cells, Cell.BLANK);
  }

  public Area area() {
    return Area.of(columns, rows);
  }

  public int cellWidth() {
    return cellWidth;
  }

  public int cellHeight() {
    return cellHeight;
  }

  /** An area's width in dots, up to the glass's last dot if it ends at the right edge. */
  public int fullWidth(Area area) {
    int spare = area.x() + area.columns() == columns ? width - columns * cellWidth : 0;
    return area.columns() * cellWidth + spare;
  }

  /** An area's height in dots, up to the glass's last dot if it ends at the bottom edge. */
  public int fullHeight(Area area) {
    int spare = area.y() + area.rows() == rows ? height - rows * cellHeight : 0;
    return area.rows() * cellHeight + spare;
  }

  public List<Cell> row(int y) {
    return Arrays.asList(cells).subList(y * columns, (y + 1) * columns);
  }

  /** A cell, or a blank in place of half a character that has lost its other half. */
  public Cell whole(int x, int y) {
    Cell cell = cells[y * columns + x];
    return cell.parts() == 1 || isWhole(row(y), x) ? cell : Cell.BLANK;
  }

  /** Whether all the cells that belong with this one are in the row. */
  public static boolean isWhole(List<Cell> row, int x) {
    int parts = row.get(x).parts();
    int start = x - row.get(x).part();
    return start >= 0
        && start + parts <= row.size()
        && IntStream.range(0, parts)
            .allMatch(i -> row.get(start + i).part() == i && row.get(start + i).parts() == parts);
  }

  /** Writes a line into an area's first row, starting so many cells in. */
  public void write(Area area, int indent, List<Cell> line) {
    Area span = area.part(indent, 0, line.size(), 1);
    for (int x = span.left(); x < span.right() && span.top() < span.bottom(); x++) {
      cells[span.y() * columns + x] = line.get(x - span.x());
    }
  }

  /** Draws dots, counted from the area's corner. Cells that stay empty keep what is beneath. */
  public void paint(Area area, Cell.Use use, Bitmap.Dots dots) {
    paintTiles(area, use, tilesOf(dots));
  }

  /** Like the other {@code paint}, and much faster. */
  public void paint(Area area, Cell.Use use, Bitmap dots) {
    paintTiles(area, use, dots::crop);
  }

  private void paintTiles(Area area, Cell.Use use, Tiles dots) {
    for (int y = area.top(); y < area.bottom(); y++) {
      for (int x = area.left(); x < area.right(); x++) {
        Bitmap tile = tile(area, x, y, dots);
        int lit = tile.litCount();
        if (lit > 0) {
          String text = lit >= cellWidth * cellHeight ? FULL : Cell.UNREADABLE;
          cells[y * columns + x] = Cell.drawn(text, use, tile);
        }
      }
    }
  }

  /** Draws big digits over whatever is beneath. They read as their text, from the corner on. */
  public void paintDigits(Area area, List<Cell> text, Bitmap.Dots dots) {
    for (int y = area.top(); y < area.bottom(); y++) {
      for (int x = area.left(); x < area.right(); x++) {
        int index = x - area.x();
        Cell cell = y == area.y() && index < text.size() ? text.get(index) : Cell.BLANK;
        String reads = cell.use() == Cell.Use.WIDE_LETTER && cell.part() > 0 ? "" : cell.text();
        cells[y * columns + x] =
            Cell.drawn(reads, Cell.Use.BIG_DIGIT, tile(area, x, y, tilesOf(dots)));
      }
    }
  }

  private interface Tiles {
    Bitmap crop(int left, int top, int width, int height);
  }

  private static Tiles tilesOf(Bitmap.Dots dots) {
    return (left, top, width, height) ->
        Bitmap.of(width, height, (x, y) -> dots.isLit(left + x, top + y));
  }

  private Bitmap tile(Area area, int column, int row, Tiles dots) {
    return dots.crop(
        (column - area.x()) * cellWidth,
        (row - area.y()) * cellHeight,
        column == columns - 1 ? width - column * cellWidth : cellWidth,
        row == rows - 1 ? height - row * cellHeight : cellHeight);
  }
}
