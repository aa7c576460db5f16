package lcdgate.core.internal.render.layout;

import java.util.List;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.core.internal.render.text.Cell;

/** One pass over a tree of widgets, which draws them as they look at one moment. */
public final class Layout {
  private static final long BLINK_NANOS = 500_000_000;
  private static final int MARQUEE_GAP = 3;

  private final Surface surface;
  private final Grid grid;
  private final Sizes sizes;
  private final boolean guardsNumbers;
  private final long elapsedNanos;
  private long nextChangeNanos = Long.MAX_VALUE;

  private Layout(Surface surface, Grid grid, long elapsedNanos, boolean guardsNumbers) {
    this.guardsNumbers = guardsNumbers;
    this.surface = surface;
    this.grid = grid;
    this.sizes = new Sizes(surface);
    this.elapsedNanos = Math.max(0, Math.min(elapsedNanos, Long.MAX_VALUE / 2));
  }

  /** Draws content on the whole grid. */
  public static Layout draw(Content content, Surface surface, Grid grid, long elapsedNanos) {
    Layout layout = new Layout(surface, grid, elapsedNanos, !content.isPreformatted());
    layout.draw(content.widget(), grid.area());
    return layout;
  }

  /** The elapsed time at which what was drawn next changes, or {@link Long#MAX_VALUE}. */
  public long nextChangeNanos() {
    return nextChangeNanos;
  }

  /** Whether something that blinks is seen now. Asking makes the frame one that changes. */
  public boolean blinkIsOn() {
    return steps(BLINK_NANOS) % 2 == 0;
  }

  private long steps(long stepNanos) {
    long steps = elapsedNanos / stepNanos;
    nextChangeNanos = Math.min(nextChangeNanos, (steps + 1) * stepNanos);
    return steps;
  }

  /** Hidden areas are visited too, because segments take no cells. */
  private void draw(Widget widget, Area area) {
    if (widget instanceof Widget.Text text) {
      text(text.text(), text.align(), area);
    } else if (widget instanceof Widget.Column column) {
      column(column.children(), area);
    } else if (widget instanceof Widget.Row row) {
      row(row.children(), area);
    } else if (widget instanceof Widget.Layers layers) {
      layers.children().forEach(child -> draw(child, area));
    } else if (widget instanceof Widget.Box box) {
      draw(box.child(), inside(box, area));
    } else if (widget instanceof Widget.Blink blink) {
      boolean offTheGlass = area.isHidden() && area.columns() > 0 && area.rows() > 0;
      if (offTheGlass || blinkIsOn()) {
        draw(blink.child(), area);
      }
    } else if (widget instanceof Widget.Segments segments) {
      segments.names().forEach(surface::named);
    } else if (widget instanceof Widget.Icon icon) {
      surface.named(icon.name());
      grid.write(area, 0, surface.icon(icon.name()));
    } else if (widget instanceof Widget.BigDigits digits) {
      // In a box that reaches past the glass, big digits shrink rather than lose their end.
      Area room = guardsNumbers && !area.isHidden() ? area.visible() : area;
      if (room.isHidden() || room.rows() < 2 || !surface.bigDigits(grid, room, digits)) {
        text(digits.text(), digits.align(), area);
      }
    } else if (widget instanceof Widget.Marquee marquee) {
      marquee(marquee, area.firstRow());
    } else if (!area.isHidden()) {
      fill(widget, area);
    }
  }

  private void fill(Widget widget, Area area) {
    surface.filled(area);
    if (widget instanceof Widget.HorizontalBar bar) {
      surface.graphs().horizontal(grid, area, bar.fraction());
    } else if (widget instanceof Widget.VerticalBar bar) {
      surface.graphs().vertical(grid, area, bar.fraction());
    } else if (widget instanceof Widget.Sparkline line) {
      surface.graphs().sparkline(grid, area, line);
    } else if (widget instanceof Widget.Image image) {
      surface.picture(grid, area, image.picture());
    } else if (widget instanceof Widget.QrCode code
        && !surface.qrCode(grid, area.visible(), code.text())) {
      text("QR --", Align.LEFT, area);
    }
  }

  private void text(String text, Align align, Area area) {
    List<Cell> line = surface.line(text, area.columns());
    int indent = Area.indent(align, area.columns() - line.size());
    surface.written(area.part(indent, 0, line.size(), 1), line);
    int visible = area.right() - area.x() - indent;
    grid.write(
        area, indent, guardsNumbers && visible < line.size() ? surface.cut(line, visible) : line);
  }

  private void marquee(Widget.Marquee marquee, Area area) {
    List<Cell> line = surface.line(marquee.text(), area.columns());
    if (line.size() <= area.columns() || area.isHidden()) {
      text(marquee.text(), Align.LEFT, area);
      return;
    }
    surface.filled(area);
    int round = line.size() + MARQUEE_GAP;
    int passed = (int) (steps(marquee.step().toNanos()) % round);
    grid.write(area, -passed, line);
    grid.write(area, round - passed, line);
  }

  private void row(List<Widget> children, Area area) {
    int[] widths = sizes.widths(children, area.columns());
    int x = 0;
    for (int i = 0; i < widths.length; i++) {
      draw(children.get(i), area.part(x, 0, widths[i], area.rows()));
      x += widths[i];
    }
  }

  private void column(List<Widget> children, Area area) {
    int[] heights = sizes.heights(children, area.rows());
    int y = 0;
    for (int i = 0; i < heights.length; i++) {
      draw(children.get(i), area.part(0, y, area.columns(), heights[i]));
      y += heights[i];
    }
  }

  private Area inside(Widget.Box box, Area area) {
    int columns = box.columns() > 0 ? box.columns() : Math.max(0, area.columns() - box.column());
    int rows = box.rows() > 0 ? box.rows() : sizes.height(box.child());
    if (rows == Sizes.FLEXIBLE) {
      rows = Math.max(0, area.rows() - box.row());
    }
    return area.part(box.column(), box.row(), columns, rows);
  }
}
