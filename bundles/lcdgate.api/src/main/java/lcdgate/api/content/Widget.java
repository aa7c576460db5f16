package lcdgate.api.content;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import lcdgate.api.graphics.Picture;

/**
 * A part of a screen. Each draws in the area of text cells that its parent gives it, and is cut at
 * that area's edge; the outermost gets the whole glass.
 *
 * <p>Immutable. A constructor refuses a senseless value with an {@link IllegalArgumentException}.
 * Later releases may add kinds.
 */
public sealed interface Widget {
  /** One line of any Unicode text. A number that the edge would cut shows as dashes. */
  record Text(String text, Align align) implements Widget {
    /** Text that starts at the left. */
    public Text(String text) {
      this(text, Align.LEFT);
    }
  }

  /** One line that runs round, a cell every {@code step}, if it is too long for its area. */
  record Marquee(String text, Duration step) implements Widget {
    public Marquee {
      require(step.toMillis() >= 20 && step.toSeconds() <= 3600, "a marquee's step is 20ms to 1h");
    }

    /** A marquee at a speed that liquid crystal can follow. */
    public Marquee(String text) {
      this(text, Duration.ofMillis(400));
    }
  }

  /** A number in digits as tall as its area; plain text where that does not fit. */
  record BigDigits(String text, Align align) implements Widget {}

  /** A bar from the left, to the nearest dot. The fraction is held to 0..1; NaN draws nothing. */
  record HorizontalBar(double fraction) implements Widget {}

  /** A bar from the bottom, to the nearest dot. The fraction is held to 0..1; NaN draws nothing. */
  record VerticalBar(double fraction) implements Widget {}

  /** As many of the last values as fit, scaled from min to max. NaN leaves a gap. */
  record Sparkline(List<Double> values, double min, double max) implements Widget {
    public Sparkline {
      values = List.copyOf(values);
      require(min <= max, "a sparkline's min must not be above its max");
    }
  }

  /** One cell with a built-in icon, or with a glyph that the content or the display names. */
  record Icon(String name) implements Widget {}

  /** A picture, scaled to fit and dithered. One of the area's own size is shown dot for dot. */
  record Image(Picture picture) implements Widget {}

  /**
   * A QR code, as large as fits its area on a dot matrix. Where it cannot be drawn, the area reads
   * {@code QR --} and {@code Display.problems} gives the limit.
   */
  record QrCode(String text) implements Widget {}

  /** Elements of a segment glass, as {@code S12.3} or by a layout's names. Takes no cells. */
  record Segments(Set<String> names) implements Widget {
    public Segments {
      names = Set.copyOf(names);
    }
  }

  /** Its child for half of each second, and nothing for the other half. */
  record Blink(Widget child) implements Widget {}

  /**
   * Children side by side. Text and icons take what they need, and the others share the rest. Where
   * that is too much, labels give way to right-aligned text at the end.
   */
  record Row(List<Widget> children) implements Widget {
    public Row {
      children = List.copyOf(children);
    }

    public Row(Widget... children) {
      this(List.of(children));
    }
  }

  /** Children top to bottom. Lines take one row; big digits, pictures and graphs share the rest. */
  record Column(List<Widget> children) implements Widget {
    public Column {
      children = List.copyOf(children);
    }

    public Column(Widget... children) {
      this(List.of(children));
    }
  }

  /** Children in the same area, later ones on top. */
  record Layers(List<Widget> children) implements Widget {
    public Layers {
      children = List.copyOf(children);
    }

    public Layers(Widget... children) {
      this(List.of(children));
    }
  }

  /**
   * Its child in a box of cells, which starts at a column and row of the area, counted from 0. A
   * size of 0 leaves that side to the child and the area.
   */
  record Box(int column, int row, int columns, int rows, Widget child) implements Widget {
    private static final int MAX_CELLS = 4096;

    public Box {
      require(
          Math.min(column, row) >= -MAX_CELLS && Math.max(column, row) <= MAX_CELLS,
          "a box starts within 4096 cells of its area");
      require(
          Math.min(columns, rows) >= 0 && Math.max(columns, rows) <= MAX_CELLS,
          "a box's sides are 0 to 4096 cells");
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}
