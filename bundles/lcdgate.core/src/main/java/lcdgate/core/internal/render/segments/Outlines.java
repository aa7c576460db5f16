package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.api.Hardware;
import lcdgate.api.config.Names;

/** Draws a layout's elements: slanted digits one unit high, and a line of symbols below them. */
final class Outlines {
  private static final double PITCH = 0.8;
  private static final double WIDTH = 0.54;
  private static final double HALF_STROKE = 0.055;
  private static final double GAP = 0.014;
  private static final double SLANT = 0.1;
  private static final double LEFT = HALF_STROKE;
  private static final double RIGHT = WIDTH - HALF_STROKE;
  private static final double CENTRE = WIDTH / 2;
  private static final double TOP = HALF_STROKE;
  private static final double MIDDLE = 0.5;
  private static final double BOTTOM = 1 - HALF_STROKE;
  private static final double BETWEEN = (WIDTH + PITCH) / 2;
  private static final double SIGN_WIDTH = 0.45;
  private static final double SYMBOL_HEIGHT = 0.22;
  private static final double LETTER_WIDTH = 0.1;
  private static final double SYMBOL_GAP = 0.1;

  private final List<Hardware.Element> elements = new ArrayList<>();

  private Outlines() {}

  static List<Hardware.Element> of(SegmentMap map) {
    Outlines outlines = new Outlines();
    List<Wire> minus = map.symbols().getOrDefault(SegmentMap.MINUS, List.of());
    List<Wire> plus = map.symbols().getOrDefault(SegmentMap.PLUS, List.of());
    double left = minus.isEmpty() && plus.isEmpty() ? 0 : SIGN_WIDTH;
    minus.forEach(wire -> outlines.add(SegmentMap.MINUS, wire, 0, bar(0, MIDDLE, 0.36, MIDDLE, 1)));
    plus.forEach(wire -> outlines.addPlus(wire));
    for (int i = 0; i < map.digits().size(); i++) {
      outlines.addDigit(i + 1, map.digits().get(i), left + i * PITCH);
    }
    outlines.addSymbols(map, Math.max(4 * PITCH, left + map.digits().size() * PITCH));
    return List.copyOf(outlines.elements);
  }

  private void addPlus(Wire wire) {
    add(SegmentMap.PLUS, wire, 0, bar(0.03, 0.22, 0.33, 0.22, 0.6));
    add(SegmentMap.PLUS, wire, 0, bar(0.18, 0.07, 0.18, 0.37, 0.6));
  }

  private void addDigit(int number, Digit digit, double left) {
    digit
        .parts()
        .forEach(
            (part, wires) -> {
              String name = Digit.spell(number, part);
              if (part == Digit.COLON) {
                add(name, wires.get(0), left, dot(0.3));
                add(name, wires.get(wires.size() - 1), left, dot(0.7));
              } else {
                add(name, wires.get(0), left, shape(part, digit.hasFourteen() ? 0.7 : 1));
              }
            });
  }

  private static double[] shape(char part, double weight) {
    double in = 0.06;
    return switch (part) {
      case 'a' -> bar(LEFT, TOP, RIGHT, TOP, weight);
      case 'b' -> bar(RIGHT, TOP, RIGHT, MIDDLE, weight);
      case 'c' -> bar(RIGHT, MIDDLE, RIGHT, BOTTOM, weight);
      case 'd' -> bar(LEFT, BOTTOM, RIGHT, BOTTOM, weight);
      case 'e' -> bar(LEFT, MIDDLE, LEFT, BOTTOM, weight);
      case 'f' -> bar(LEFT, TOP, LEFT, MIDDLE, weight);
      case 'g' -> bar(LEFT, MIDDLE, RIGHT, MIDDLE, weight);
      case '1' -> bar(LEFT, MIDDLE, CENTRE, MIDDLE, weight);
      case '2' -> bar(CENTRE, MIDDLE, RIGHT, MIDDLE, weight);
      case 'h' -> bar(LEFT + in, TOP + in, CENTRE - in, MIDDLE - in, weight * weight);
      case 'i' -> bar(CENTRE, TOP + in / 2, CENTRE, MIDDLE, weight);
      case 'j' -> bar(RIGHT - in, TOP + in, CENTRE + in, MIDDLE - in, weight * weight);
      case 'k' -> bar(LEFT + in, BOTTOM - in, CENTRE - in, MIDDLE + in, weight * weight);
      case 'l' -> bar(CENTRE, MIDDLE, CENTRE, BOTTOM - in / 2, weight);
      case 'm' -> bar(RIGHT - in, BOTTOM - in, CENTRE + in, MIDDLE + in, weight * weight);
      default -> dot(BOTTOM);
    };
  }

  /** A stroke with pointed ends, which stop just short of the two points. */
  private static double[] bar(double x1, double y1, double x2, double y2, double weight) {
    double length = Math.hypot(x2 - x1, y2 - y1);
    double half = HALF_STROKE * weight;
    double far = length - GAP;
    double[] along = {GAP, GAP + half, far - half, far, far - half, GAP + half};
    double[] across = {0, -half, -half, 0, half, half};
    double[] points = new double[2 * along.length];
    for (int i = 0; i < along.length; i++) {
      points[2 * i] = x1 + (along[i] * (x2 - x1) - across[i] * (y2 - y1)) / length;
      points[2 * i + 1] = y1 + (along[i] * (y2 - y1) + across[i] * (x2 - x1)) / length;
    }
    return points;
  }

  /** An octagon between this digit and the next. */
  private static double[] dot(double y) {
    double[] points = new double[16];
    for (int i = 0; i < 8; i++) {
      double angle = Math.PI * (i + 0.5) / 4;
      points[2 * i] = BETWEEN + 1.08 * HALF_STROKE * Math.cos(angle);
      points[2 * i + 1] = y + 1.08 * HALF_STROKE * Math.sin(angle);
    }
    return points;
  }

  private void add(String name, Wire wire, double left, double[] points) {
    List<Double> outline = new ArrayList<>();
    for (int i = 0; i < points.length; i += 2) {
      outline.add(rounded(left + points[i] + SLANT * (1 - points[i + 1])));
      outline.add(rounded(points[i + 1]));
    }
    elements.add(new Hardware.Element(name, wire.output(), wire.backplane(), "", outline));
  }

  private void addSymbols(SegmentMap map, double lineWidth) {
    double x = 0;
    double y = map.digits().isEmpty() ? 0 : 1 + 1.5 * SYMBOL_GAP;
    for (Map.Entry<String, List<Wire>> symbol : map.symbols().entrySet()) {
      String name = symbol.getKey();
      if (Names.find(name, List.of(SegmentMap.MINUS, SegmentMap.PLUS)).isPresent()) {
        continue;
      }
      double width = (name.length() + 1) * LETTER_WIDTH;
      for (Wire wire : symbol.getValue()) {
        if (x > 0 && x + width > lineWidth) {
          x = 0;
          y += SYMBOL_HEIGHT + SYMBOL_GAP;
        }
        double bottom = y + SYMBOL_HEIGHT;
        List<Double> box =
            Stream.of(x, y, x + width, y, x + width, bottom, x, bottom)
                .map(Outlines::rounded)
                .toList();
        elements.add(new Hardware.Element(name, wire.output(), wire.backplane(), name, box));
        x += width + SYMBOL_GAP;
      }
    }
  }

  private static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
