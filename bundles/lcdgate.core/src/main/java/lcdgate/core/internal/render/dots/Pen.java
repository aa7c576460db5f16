package lcdgate.core.internal.render.dots;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.graphics.Bitmap;

/** The path of a round pen through a box that is 10 wide and 20 high, y downwards. */
final class Pen {
  private static final int DEGREES_A_STEP = 20;

  private record Stroke(double x1, double y1, double x2, double y2) {}

  private final List<Stroke> strokes = new ArrayList<>();
  private double penX;
  private double penY;

  static Pen at(double x, double y) {
    return new Pen().jump(x, y);
  }

  Pen jump(double x, double y) {
    penX = x;
    penY = y;
    return this;
  }

  Pen line(double x, double y) {
    strokes.add(new Stroke(penX, penY, x, y));
    return jump(x, y);
  }

  /** Goes on along an ellipse. Angles are in degrees, clockwise from three o'clock. */
  Pen arc(double centreY, double radiusX, double radiusY, int from, int to) {
    int steps = Math.abs(to - from) / DEGREES_A_STEP + 1;
    for (int step = 0; step <= steps; step++) {
      double angle = Math.toRadians(from + (to - from) * (double) step / steps);
      line(5 + radiusX * Math.cos(angle), centreY + radiusY * Math.sin(angle));
    }
    return this;
  }

  /** The dots that a pen so many dots thick leaves inside a box of dots. */
  Bitmap.Dots dots(int width, int height, int thickness) {
    double radius = thickness / 2.0;
    double scaleX = (width - thickness) / 10.0;
    double scaleY = (height - thickness) / 20.0;
    // Ends on the grid of dots keep straight strokes evenly thick.
    List<Stroke> scaled =
        strokes.stream()
            .map(
                s ->
                    new Stroke(
                        snap(s.x1(), scaleX, s.x1() == s.x2()) + radius,
                        snap(s.y1(), scaleY, s.y1() == s.y2()) + radius,
                        snap(s.x2(), scaleX, s.x1() == s.x2()) + radius,
                        snap(s.y2(), scaleY, s.y1() == s.y2()) + radius))
            .toList();
    return (x, y) -> {
      for (Stroke stroke : scaled) {
        if (touches(stroke, x + 0.5, y + 0.5, radius)) {
          return true;
        }
      }
      return false;
    };
  }

  private static double snap(double position, double scale, boolean straight) {
    return straight ? Math.rint(position * scale) : position * scale;
  }

  private static boolean touches(Stroke stroke, double x, double y, double radius) {
    double alongX = stroke.x2() - stroke.x1();
    double alongY = stroke.y2() - stroke.y1();
    double offX = x - stroke.x1();
    double offY = y - stroke.y1();
    double squared = alongX * alongX + alongY * alongY;
    double share = squared == 0 ? 0 : (offX * alongX + offY * alongY) / squared;
    share = Math.max(0, Math.min(1, share));
    offX -= share * alongX;
    offY -= share * alongY;
    return offX * offX + offY * offY <= radius * radius;
  }
}
