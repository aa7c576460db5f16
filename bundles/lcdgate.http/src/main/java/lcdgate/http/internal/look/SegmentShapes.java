package lcdgate.http.internal.look;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Hardware.Element;
import lcdgate.api.graphics.Bitmap;

/** Lays out the elements of a segment glass. */
final class SegmentShapes {
  private static final double DIGIT_PIXELS = 300;
  private static final double LETTERS_IN_BOX = 0.9;

  private SegmentShapes() {}

  static Look look(List<Element> elements, Colours colours) {
    List<Double> points = elements.stream().flatMap(it -> it.outline().stream()).toList();
    DoubleSummaryStatistics xs = side(points, 0);
    DoubleSummaryStatistics ys = side(points, 1);
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double scale = Math.min(DIGIT_PIXELS, Math.sqrt(Look.MOST_PIXELS / (width * height)));
    List<Look.Shape> shapes = new ArrayList<>();
    for (Element element : elements) {
      List<Double> outline = element.outline();
      List<Integer> polygon = new ArrayList<>();
      for (int i = 0; i < outline.size(); i++) {
        double from = i % 2 == 0 ? xs.getMin() : ys.getMin();
        polygon.add(Look.MARGIN + round((outline.get(i) - from) * scale));
      }
      shapes.add(
          new Look.Shape(
              element.output(),
              element.backplane(),
              element.label().isEmpty() ? List.of(polygon) : word(element.label(), polygon)));
    }
    return new Look(
        round(width * scale) + 2 * Look.MARGIN,
        round(height * scale) + 2 * Look.MARGIN,
        0,
        0,
        List.of(),
        List.of(),
        shapes,
        colours);
  }

  /** The word in the middle of its box, as a rectangle for each run of dots. */
  private static List<List<Integer>> word(String label, List<Integer> box) {
    DoubleSummaryStatistics xs = side(box, 0);
    DoubleSummaryStatistics ys = side(box, 1);
    Bitmap letters = Lettering.of(label);
    double fit =
        Math.min(
            (xs.getMax() - xs.getMin()) / letters.width(),
            (ys.getMax() - ys.getMin()) / letters.height());
    int size = Math.max(1, (int) (LETTERS_IN_BOX * fit));
    return Lettering.rectangles(
        letters,
        round((xs.getMin() + xs.getMax() - size * letters.width()) / 2),
        round((ys.getMin() + ys.getMax() - size * letters.height()) / 2),
        size);
  }

  private static DoubleSummaryStatistics side(List<? extends Number> points, int side) {
    return IntStream.range(0, points.size() / 2)
        .mapToDouble(i -> points.get(2 * i + side).doubleValue())
        .summaryStatistics();
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
