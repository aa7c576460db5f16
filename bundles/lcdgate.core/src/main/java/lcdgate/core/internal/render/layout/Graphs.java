package lcdgate.core.internal.render.layout;

import java.util.List;
import lcdgate.api.content.Widget;
import lcdgate.core.internal.render.text.Cell;

/**
 * Draws bars and sparklines to the nearest dot.
 *
 * @param valueWidth dots across for each value of a sparkline
 * @param gap empty dots along a bar, where the glass has no gap between its cells
 * @param oneRow whether only one row can be seen, so that nothing may be taller
 */
public record Graphs(int valueWidth, int gap, boolean oneRow) {
  void horizontal(Grid grid, Area given, double fraction) {
    Area area = oneRow ? given.firstRow() : given;
    int length = dots(fraction, area.columns() * grid.cellWidth());
    int height = area.rows() * grid.cellHeight() - gap;
    grid.paint(area, Cell.Use.BAR, (x, y) -> x < length && y < height);
  }

  void vertical(Grid grid, Area given, double fraction) {
    Area area = oneRow ? given.firstRow() : given;
    int width = area.columns() * grid.cellWidth() - gap;
    int height = area.rows() * grid.cellHeight();
    int top = height - dots(fraction, height);
    grid.paint(area, Cell.Use.BAR, (x, y) -> x < width && y >= top && y < height);
  }

  /** The newest value is at the right. The lowest keeps one dot, to tell it from a gap. */
  void sparkline(Grid grid, Area given, Widget.Sparkline line) {
    Area area = oneRow ? given.firstRow() : given;
    int height = area.rows() * grid.cellHeight();
    List<Double> values = line.values();
    int[] tops = new int[area.columns() * grid.cellWidth() / valueWidth];
    int first = values.size() - tops.length;
    for (int i = 0; i < tops.length; i++) {
      double value = first + i < 0 ? Double.NaN : values.get(first + i);
      tops[i] = Double.isNaN(value) ? height : height - 1 - dots(fraction(value, line), height - 1);
    }
    grid.paint(
        area,
        Cell.Use.PICTURE,
        (x, y) -> x / valueWidth < tops.length && y >= tops[x / valueWidth] && y < height);
  }

  private static double fraction(double value, Widget.Sparkline line) {
    // Halved, so that the widest range does not overflow.
    double fraction = (value / 2 - line.min() / 2) / (line.max() / 2 - line.min() / 2);
    return Double.isNaN(fraction) ? 0.5 : fraction;
  }

  private static int dots(double fraction, int all) {
    return (int) Math.round(Math.max(0, Math.min(1, fraction)) * all);
  }
}
