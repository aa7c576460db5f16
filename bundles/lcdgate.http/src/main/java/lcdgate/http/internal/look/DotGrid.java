package lcdgate.http.internal.look;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.config.Values;

/** Lays out dots by the millimetres in a profile. */
final class DotGrid {
  /** Datasheets give most sizes in steps of 0.05 mm. */
  private static final double PIXELS_PER_MM = 20;

  /** In pixels. An OLED's dots are so fine that the gaps between them would round to nothing. */
  private static final double FINEST_PITCH = 8;

  private static final double USUAL_PITCH = 0.6;
  private static final double USUAL_FILL = 0.9;

  private DotGrid() {}

  static Look look(Hardware hardware, Colours colours) {
    Geometry glass = hardware.geometry();
    Map<String, String> facts = hardware.module().facts();
    boolean cells = glass.kind() == Geometry.Kind.CHARACTERS;
    Axis across = Axis.of(facts, 0, glass.width(), cells ? glass.cellWidth() : glass.width());
    Axis down = Axis.of(facts, 1, glass.height(), cells ? glass.cellHeight() : glass.height());
    double scale = Math.max(PIXELS_PER_MM, FINEST_PITCH / Math.min(across.pitch, down.pitch));
    while (scale > 0.01 && (long) across.length(scale) * down.length(scale) > Look.MOST_PIXELS) {
      scale *= 0.9;
    }
    return new Look(
        across.length(scale),
        down.length(scale),
        across.dot(scale),
        down.dot(scale),
        across.edges(scale),
        down.edges(scale),
        List.of(),
        colours);
  }

  /** One direction, in millimetres. Each size is rounded by itself, so that all gaps are equal. */
  private record Axis(int dots, int dotsPerCell, double dot, double pitch, double cellGap) {
    static Axis of(Map<String, String> facts, int side, int dots, int dotsPerCell) {
      OptionalDouble dot = size(facts, "look.dot", side);
      double pitch =
          size(facts, "look.pitch", side)
              .orElse(dot.isPresent() ? dot.getAsDouble() / USUAL_FILL : USUAL_PITCH);
      double gap = size(facts, "look.cell", side).orElse(0) - dotsPerCell * pitch;
      return new Axis(
          dots,
          Math.max(1, dotsPerCell),
          Math.min(pitch, dot.orElse(USUAL_FILL * pitch)),
          pitch,
          gap > 0 ? gap : pitch);
    }

    /** One side of a size such as {@code 0.6x0.65}; empty if it cannot be read. */
    private static OptionalDouble size(Map<String, String> facts, String key, int side) {
      String[] sides = facts.getOrDefault(key, "").split("\\s#", 2)[0].split("[xX×]", -1);
      try {
        return OptionalDouble.of(
            Values.decimal(sides[Math.min(side, sides.length - 1)], 0.05, 100));
      } catch (IllegalArgumentException unreadable) {
        return OptionalDouble.empty();
      }
    }

    int dot(double scale) {
      return pixels(dot, scale);
    }

    List<Integer> edges(double scale) {
      return IntStream.range(0, dots).map(i -> edge(i, scale)).boxed().toList();
    }

    int length(double scale) {
      return edge(Math.max(0, dots - 1), scale) + dot(scale) + Look.MARGIN;
    }

    private int edge(int i, double scale) {
      return Look.MARGIN + i * pixels(pitch, scale) + i / dotsPerCell * pixels(cellGap, scale);
    }

    private static int pixels(double mm, double scale) {
      return (int) Math.max(1, Math.round(mm * scale));
    }
  }
}
