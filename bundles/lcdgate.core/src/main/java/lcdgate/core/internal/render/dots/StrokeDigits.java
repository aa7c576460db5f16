package lcdgate.core.internal.render.dots;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import lcdgate.api.content.Align;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.text.Cell;

/** Big digits of any size, drawn with a pen. Not thread-safe. */
final class StrokeDigits {
  /** A digit's width with its gap, in dots: the least that is legible. */
  private static final int NARROWEST = 9;

  private static final int TALLEST = 128;
  private static final int MOST_KEPT = 64;

  /** A character's path, and its width in thirds of a digit's. */
  private record Figure(int thirds, Pen pen) {}

  private static final Map<String, Figure> FIGURES =
      Map.ofEntries(
          digit("0", Pen.at(0, 6).arc(6, 5, 6, 180, 360).arc(14, 5, 6, 0, 180).line(0, 6)),
          digit("1", Pen.at(1.5, 4).line(6, 0).line(6, 20)),
          digit("2", Pen.at(0, 5).arc(5, 5, 5, 180, 395).line(0, 20).line(10, 20)),
          digit("3", Pen.at(0.6, 3.1).arc(4.7, 4.6, 4.7, 200, 450).arc(14.7, 5, 5.3, -90, 160)),
          digit("4", Pen.at(8, 20).line(8, 0).line(0, 14).line(10, 14)),
          digit("5", Pen.at(9, 0).line(1.5, 0).line(1, 9).arc(13.7, 5, 6.3, -130, 155)),
          digit("6", Pen.at(8.8, 2.5).arc(7, 5, 7, -40, -180).arc(14, 5, 6, 180, 540)),
          digit("7", Pen.at(0, 0).line(10, 0).line(3.5, 20)),
          digit("8", Pen.at(5, 9.4).arc(4.7, 4.4, 4.7, 90, 450).arc(14.7, 5, 5.3, -90, 270)),
          digit("9", Pen.at(1.2, 17.5).arc(13, 5, 7, 140, 0).arc(6, 5, 6, 0, 360)),
          Map.entry("-", new Figure(2, Pen.at(0, 10).line(10, 10))),
          Map.entry("+", new Figure(3, Pen.at(0, 10).line(10, 10).jump(5, 6).line(5, 14))),
          Map.entry(".", new Figure(1, Pen.at(5, 20).line(5, 20))),
          Map.entry(",", new Figure(1, Pen.at(10, 18).line(0, 20))),
          Map.entry(":", new Figure(1, Pen.at(5, 6).line(5, 6).jump(5, 14).line(5, 14))));

  private record Size(String character, int third, int height) {}

  /** The pen is slow, and a value that changes uses the same few figures again. */
  private final Map<Size, Bitmap> drawn = new HashMap<>();

  private final CellFont cellFont;

  StrokeDigits(CellFont cellFont) {
    this.cellFont = cellFont;
  }

  private static Map.Entry<String, Figure> digit(String digit, Pen pen) {
    return Map.entry(digit, new Figure(3, pen));
  }

  /** Draws the line, with anything but digits and their signs in small type; false if too wide. */
  boolean draw(Grid grid, Area area, List<Cell> line, Align align) {
    int[] thirds = thirds(line);
    int small = (int) IntStream.of(thirds).filter(width -> width == 0).count();
    int room = area.columns() * grid.cellWidth();
    int height = Math.min(TALLEST, area.rows() * grid.cellHeight());
    if (line.stream().noneMatch(cell -> FIGURES.containsKey(cell.text()))) {
      return false;
    }
    int third =
        Math.min(height * 7 / 30, (room - small * cellFont.cellWidth) / IntStream.of(thirds).sum());
    if (3 * third < NARROWEST) {
      return false;
    }
    Bitmap.Dots[] figureAt = new Bitmap.Dots[room];
    int[] edgeAt = new int[room];
    int width = 0;
    for (int i = 0; i < thirds.length; i++) {
      int end = width + (thirds[i] == 0 ? cellFont.cellWidth : thirds[i] * third);
      Arrays.fill(figureAt, width, end, dots(line.get(i), third, height));
      Arrays.fill(edgeAt, width, end, width);
      width = end;
    }
    int used = width;
    int indent = Area.indent(align, room - width);
    int first = indent / grid.cellWidth();
    int last = (indent + width - 1) / grid.cellWidth();
    int shift = indent % grid.cellWidth();
    grid.paintDigits(
        area.part(first, 0, last - first + 1, area.rows()),
        line,
        (x, y) -> {
          int at = x - shift;
          return at >= 0 && at < used && figureAt[at].isLit(at - edgeAt[at], y);
        });
    return true;
  }

  /** Spaces in front pad like digits, and later ones are as wide as a colon. Small type gets 0. */
  private static int[] thirds(List<Cell> line) {
    int[] thirds = new int[line.size()];
    boolean leading = true;
    for (int i = 0; i < thirds.length; i++) {
      Figure figure = FIGURES.get(line.get(i).text());
      leading &= line.get(i).isBlank();
      if (figure != null) {
        thirds[i] = figure.thirds();
      } else if (line.get(i).isBlank()) {
        thirds[i] = leading ? 3 : 1;
      }
    }
    return thirds;
  }

  private Bitmap.Dots dots(Cell cell, int third, int height) {
    Figure figure = FIGURES.get(cell.text());
    if (figure == null) {
      Bitmap glyph = Objects.requireNonNull(cellFont.drawn(cell).dots());
      return (x, y) -> glyph.isLit(x, y - height + cellFont.cellHeight);
    }
    if (drawn.size() > MOST_KEPT) {
      drawn.clear();
    }
    return drawn.computeIfAbsent(new Size(cell.text(), third, height), size -> inked(figure, size))
        ::isLit;
  }

  private static Bitmap inked(Figure figure, Size size) {
    int third = size.third();
    int height = size.height();
    int thickness = Math.max(2, (2 * third + 1) / 4);
    int gap = Math.max(1, third / 2);
    // The last row of dots stays empty, as it does under text.
    Bitmap.Dots dots = figure.pen().dots(figure.thirds() * third - gap, height - 1, thickness);
    return Bitmap.of(figure.thirds() * third, height, (x, y) -> dots.isLit(x - gap / 2, y));
  }
}
