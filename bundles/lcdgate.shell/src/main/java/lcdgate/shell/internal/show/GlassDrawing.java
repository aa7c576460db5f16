package lcdgate.shell.internal.show;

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
public final class GlassDrawing {
  private static final String UNREADABLE = "\ufffd▒";
  private static final int DIGIT_HEIGHT_DOTS = 14;
  private static final int MAX_WIDTH_DOTS = 156;

  /** Below this, a digit's strokes are thinner than a dot, and come out ragged. */
  private static final int SMALLEST_DIGIT_DOTS = 13;

  private GlassDrawing() {}

  /** As large as the room allows. */
  public static List<String> draw(
      Hardware hardware, Glass glass, boolean everyDot, TerminalSize room) {
    List<String> lines =
        switch (hardware.geometry().kind()) {
          case DOTS -> DotArt.fitted(glass.dots(), room);
          case SEGMENTS -> segments(hardware.elements(), glass, room);
          case CHARACTERS ->
              everyDot
                  ? DotArt.fitted(spaced(hardware.geometry(), glass.dots()), room)
                  : cells(hardware.geometry(), glass);
        };
    return DotArt.folded(lines, room.columns());
  }

  /** A dot matrix in Braille, and a segment glass as what it reads. */
  static List<String> smallest(Hardware hardware, Glass glass) {
    return switch (hardware.geometry().kind()) {
      case DOTS -> DotArt.braille(glass.dots());
      case CHARACTERS -> cells(hardware.geometry(), glass);
      case SEGMENTS -> {
        String reading = reading(lit(hardware.elements(), glass), glass);
        yield DotArt.framed(
            List.of(reading), Math.max(hardware.geometry().columns(), DotArt.width(reading)));
      }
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
      rows.add(row.toString());
    }
    return DotArt.framed(rows, geometry.columns());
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

  private static List<String> segments(
      List<Hardware.Element> elements, Glass glass, TerminalSize room) {
    List<Hardware.Element> lit = lit(elements, glass);
    List<Hardware.Element> strokes =
        elements.stream().filter(element -> element.label().isEmpty()).toList();
    List<String> lines =
        new ArrayList<>(
            strokes.isEmpty() ? DotArt.fitted(glass.dots(), room) : digits(strokes, lit, room));
    String reading = reading(lit, glass);
    if (!reading.isEmpty()) {
      lines.add("reads: " + reading);
    }
    return lines;
  }

  private static List<Hardware.Element> lit(List<Hardware.Element> elements, Glass glass) {
    return elements.stream()
        .filter(element -> glass.dots().isLit(element.output(), element.backplane()))
        .toList();
  }

  /** The digits, and then the symbols that are lit. */
  private static String reading(List<Hardware.Element> lit, Glass glass) {
    String symbols =
        lit.stream()
            .map(Hardware.Element::label)
            .filter(label -> !label.isEmpty())
            .collect(Collectors.joining(" "));
    return (String.join(" ", glass.text()).strip() + "  " + symbols).strip();
  }

  private static List<String> digits(
      List<Hardware.Element> strokes, List<Hardware.Element> lit, TerminalSize room) {
    DoubleSummaryStatistics xs = extent(strokes, 0);
    double width = xs.getMax() - xs.getMin();
    double wanted = Math.min(DIGIT_HEIGHT_DOTS, MAX_WIDTH_DOTS / width);
    // The frame takes two columns, and rounding up may take one.
    double inBlocks = (room.columns() - 3) / width;
    return inBlocks >= Math.min(wanted, SMALLEST_DIGIT_DOTS)
        ? DotArt.halfBlocks(raster(strokes, lit, Math.min(wanted, inBlocks)))
        : DotArt.braille(
            raster(strokes, lit, Math.min(wanted, Math.max(SMALLEST_DIGIT_DOTS, 2 * inBlocks))));
  }

  /** With digits that are {@code scale} dots high. */
  private static Bitmap raster(
      List<Hardware.Element> strokes, List<Hardware.Element> lit, double scale) {
    DoubleSummaryStatistics xs = extent(strokes, 0);
    DoubleSummaryStatistics ys = extent(strokes, 1);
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
}
