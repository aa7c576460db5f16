package lcdgate.lcdproc.internal.drawing;

import java.util.List;
import lcdgate.api.content.Align;
import lcdgate.api.content.Widget;

/**
 * Draws on a grid in the coordinates of a screen, frame or scroller, and cuts at its edges.
 *
 * @param right is added to a column to give the grid's column
 * @param down is added to a row to give the grid's row
 * @param width the columns of the screen, frame or scroller
 * @param clip the cells of the grid that it may touch
 */
public record Viewport(CellGrid grid, int right, int down, int width, CellArea clip) {
  /** Bounds the work for a title in a huge frame. No glass is this wide. */
  private static final int WIDEST = 4096;

  Viewport inside(CellArea area) {
    return new Viewport(
        grid,
        right + area.left() - 1,
        down + area.top() - 1,
        Math.min(area.width(), WIDEST),
        visible(area));
  }

  Viewport scrolled(int columns, int rows) {
    return new Viewport(grid, right - columns, down - rows, width, clip);
  }

  /** An offset that runs from 0 to just below {@code length}, and starts again. */
  public int cycle(int length, int speed) {
    return length <= 1 || clip.isEmpty() ? 0 : (int) (grid.steps(speed) % length);
  }

  /** An offset that runs from 0 to {@code farthest} and back, and rests a step at each end. */
  int bounce(int farthest, int speed) {
    if (farthest <= 0) {
      return 0;
    }
    int step = cycle(2 * (farthest + 1), speed);
    return step <= farthest ? step : 2 * farthest + 1 - step;
  }

  public void write(int x, int y, List<String> cells) {
    CellArea seen = visible(CellArea.of(x, y, cells.size(), 1));
    if (!seen.isEmpty()) {
      int skipped = seen.left() - (x + right);
      grid.write(seen.left(), seen.top(), cells.subList(skipped, skipped + seen.width()));
    }
  }

  public void icon(int x, int y, String name) {
    grid.place(visible(CellArea.of(x, y, 1, 1)), new Widget.Icon(name));
  }

  void blocks(CellArea row) {
    CellArea seen = visible(row);
    for (int x = seen.left(); x <= seen.right(); x++) {
      grid.place(new CellArea(x, seen.top(), x, seen.bottom()), new Widget.Icon("block"));
    }
  }

  void barRight(int x, int y, int dots) {
    int cell = grid.glass().cellWidth();
    CellArea seen = visible(CellArea.of(x, y, (dots + cell - 1) / cell, 1));
    if (!seen.isEmpty()) {
      int cut = seen.left() - (x + right);
      grid.place(seen, new Widget.HorizontalBar(fraction(dots, cut, seen.width(), cell)));
    }
  }

  void barUp(int x, int y, int dots) {
    int cell = grid.glass().cellHeight();
    CellArea seen = visible(new CellArea(x, y + 1 - (dots + cell - 1) / cell, x, y));
    if (!seen.isEmpty()) {
      int cut = y + down - seen.bottom();
      grid.place(seen, new Widget.VerticalBar(fraction(dots, cut, seen.height(), cell)));
    }
  }

  /** A character as tall as what is seen of the screen or frame; left out unless all of it fits. */
  void big(int x, int columns, String character) {
    CellArea seen =
        new CellArea(x + right, clip.top(), x + right + columns - 1, clip.bottom()).within(clip);
    if (seen.width() == columns) {
      grid.place(seen, new Widget.BigDigits(character, Align.LEFT));
    }
  }

  private static double fraction(int dots, int cellsCut, int cellsSeen, int dotsPerCell) {
    return Math.min(1, (dots - cellsCut * dotsPerCell) / (double) (cellsSeen * dotsPerCell));
  }

  private CellArea visible(CellArea area) {
    return area.moved(right, down).within(clip);
  }
}
