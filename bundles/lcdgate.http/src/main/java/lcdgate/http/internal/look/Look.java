package lcdgate.http.internal.look;

import java.util.List;
import lcdgate.api.Hardware;

/**
 * Where everything on a glass is, in pixels. It has either a grid of dots or shapes.
 *
 * @param lefts the left edge of each column of dots
 * @param tops the top edge of each row of dots
 */
public record Look(
    int width,
    int height,
    int dotWidth,
    int dotHeight,
    List<Integer> lefts,
    List<Integer> tops,
    List<Shape> shapes,
    Colours colours) {
  /** The bare glass around the dots. */
  static final int MARGIN = 40;

  /** Past this a large glass is drawn smaller. */
  static final int MOST_PIXELS = 1_500_000;

  /**
   * A segment or a word, lit when the dot at ({@code x}, {@code y}) is.
   *
   * @param polygons each as x, y, x, y and so on
   */
  public record Shape(int x, int y, List<List<Integer>> polygons) {}

  /** From the module's profile, and the layout of a segment glass. */
  public static Look of(Hardware hardware) {
    Colours colours = Colours.of(hardware.module().facts());
    return hardware.elements().isEmpty()
        ? DotGrid.look(hardware, colours)
        : SegmentShapes.look(hardware.elements(), colours);
  }
}
