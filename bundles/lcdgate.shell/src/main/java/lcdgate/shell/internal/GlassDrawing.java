package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.graphics.Bitmap;

/** Draws a glass with the characters of a terminal. */
final class GlassDrawing {
  private static final String UNREADABLE = "\ufffd▒";
  private static final int DIGIT_HEIGHT_DOTS = 14;
  private static final int MAX_WIDTH_DOTS = 156;

  private GlassDrawing() {}

  static List<String> draw(Hardware hardware, Glass glass, boolean everyDot) {
    return switch (hardware.geometry().kind()) {
      case DOTS -> halfBlocks(glass.dots());
      case SEGMENTS -> segments(hardware.elements(), glass);
      case CHARACTERS ->
          everyDot
              ? halfBlocks(spaced(hardware.geometry(), glass.dots()))
              : cells(hardware.geometry(), glass);
    };
  }

  private static List<String> cells(Geometry geometry, Glass glass) {
    List<String> rows = new ArrayList<>();
    for (String text : glass.text()) {
      StringBuilder row = new StringBuilder();
      int column = 0;
      for (int character : text.codePoints().toArray()) {
        int left = column * geometry.cellWidth();
        int top = rows.size() * geometry.cellHeight();
        row.appendCodePoint(
            UNREADABLE.indexOf(character) < 0
                ? character
                : BlockElements.nearest(
                    Bitmap.of(
                        geometry.cellWidth(),
                        geometry.cellHeight(),
                        (x, y) -> glass.dots().isLit(left + x, top + y))));
        column += Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1;
      }
      rows.add(row + " ".repeat(Math.max(0, geometry.columns() - column)));
    }
    return framed(rows, geometry.columns());
  }

  private static Bitmap spaced(Geometry geometry, Bitmap dots) {
    int across = geometry.cellWidth() + 1;
    int down = geometry.cellHeight() + 1;
    return Bitmap.of(
        geometry.columns() * across - 1,
        geometry.rows() * down - 1,
        (x, y) ->
            (x + 1) % across != 0
                && (y + 1) % down != 0
                && dots.isLit(x - x / across, y - y / down));
  }

  private static List<String> segments(List<Hardware.Element> elements, Glass glass) {
    List<Hardware.Element> lit =
        elements.stream()
            .filter(element -> glass.dots().isLit(element.output(), element.backplane()))
            .toList();
    List<Hardware.Element> strokes =
        elements.stream().filter(element -> element.label().isEmpty()).toList();
    List<String> lines =
        new ArrayList<>(halfBlocks(strokes.isEmpty() ? glass.dots() : raster(strokes, lit)));
    String reading = String.join(" ", glass.text()).strip();
    String symbols =
        lit.stream()
            .map(Hardware.Element::label)
            .filter(label -> !label.isEmpty())
            .collect(Collectors.joining(" "));
    if (!reading.isEmpty() || !symbols.isEmpty()) {
      lines.add(("reads: " + reading + "  " + symbols).strip());
    }
    return lines;
  }

  private static Bitmap raster(List<Hardware.Element> strokes, List<Hardware.Element> lit) {
    DoubleSummaryStatistics xs = extent(strokes, 0);
    DoubleSummaryStatistics ys = extent(strokes, 1);
    double scale = Math.min(DIGIT_HEIGHT_DOTS, MAX_WIDTH_DOTS / (xs.getMax() - xs.getMin()));
    List<List<Double>> shapes =
        lit.stream().filter(strokes::contains).map(Hardware.Element::outline).toList();
    return Bitmap.of(
        (int) Math.ceil((xs.getMax() - xs.getMin()) * scale),
        (int) Math.ceil((ys.getMax() - ys.getMin()) * scale),
        (x, y) ->
            shapes.stream()
                .anyMatch(
                    shape ->
                        covers(
                            shape,
                            xs.getMin() + (x + 0.5) / scale,
                            ys.getMin() + (y + 0.5) / scale)));
  }

  private static DoubleSummaryStatistics extent(List<Hardware.Element> elements, int axis) {
    return elements.stream()
        .map(Hardware.Element::outline)
        .flatMapToDouble(
            outline ->
                IntStream.range(0, outline.size() / 2).mapToDouble(i -> outline.get(2 * i + axis)))
        .summaryStatistics();
  }

  /** A point is inside if a ray from it crosses the outline an odd number of times. */
  private static boolean covers(List<Double> outline, double x, double y) {
    boolean inside = false;
    for (int i = 0; i < outline.size(); i += 2) {
      int next = (i + 2) % outline.size();
      double x0 = outline.get(i);
      double y0 = outline.get(i + 1);
      double y1 = outline.get(next + 1);
      inside ^= (y0 > y) != (y1 > y) && x < x0 + (outline.get(next) - x0) * (y - y0) / (y1 - y0);
    }
    return inside;
  }

  private static List<String> halfBlocks(Bitmap dots) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < dots.height(); y += 2) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < dots.width(); x++) {
        row.append(" ▀▄█".charAt((dots.isLit(x, y) ? 1 : 0) + (dots.isLit(x, y + 1) ? 2 : 0)));
      }
      rows.add(row.toString());
    }
    return framed(rows, dots.width());
  }

  private static List<String> framed(List<String> rows, int width) {
    List<String> lines = new ArrayList<>();
    lines.add("┌" + "─".repeat(width) + "┐");
    rows.forEach(row -> lines.add("│" + row + "│"));
    lines.add("└" + "─".repeat(width) + "┘");
    return lines;
  }
}
