package lcdgate.core.internal.render.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.content.Align;
import lcdgate.api.content.Widget;
import org.jspecify.annotations.Nullable;

/** Works out how many cells widgets need, and shares a row or a column among them. */
final class Sizes {
  /** The need of a widget that takes whatever is left. */
  static final int FLEXIBLE = -1;

  private final Surface surface;

  Sizes(Surface surface) {
    this.surface = surface;
  }

  /** Where nothing else wants the rest of a row, centred and right-aligned text gets it. */
  int[] widths(List<Widget> children, int room) {
    int[] needs = needs(children, true);
    makeRoomForValue(children, needs, room);
    if (IntStream.of(needs).noneMatch(need -> need == FLEXIBLE)) {
      int[] extra = new int[needs.length];
      Arrays.setAll(extra, i -> isAligned(children.get(i)) ? FLEXIBLE : 0);
      share(extra, room - IntStream.of(needs).sum(), 0);
      Arrays.setAll(needs, i -> needs[i] + extra[i]);
    }
    return share(needs, room, 0);
  }

  /**
   * If a row is too tight, the labels are cut and the right-aligned text at its end is not. A space
   * stays between them, or "Pump 2" and "41" would read as "Pump 241".
   */
  private static void makeRoomForValue(List<Widget> children, int[] needs, int room) {
    int last = needs.length - 1;
    int excess = IntStream.of(needs).filter(need -> need > 0).sum() - room;
    if (excess < 0 || last < 1 || alignment(children.get(last)) != Align.RIGHT) {
      return;
    }
    excess++;
    for (int i = last - 1; i >= 0; i--) {
      int given = alignment(children.get(i)) == null ? 0 : Math.min(excess, needs[i]);
      needs[i] -= given;
      excess -= given;
    }
    needs[last] += excess == 0 ? 1 : 0;
  }

  /** Each child keeps at least a row, so that a small glass shows the first ones. */
  int[] heights(List<Widget> children, int room) {
    return share(needs(children, false), room, 1);
  }

  int height(Widget widget) {
    return need(widget, false);
  }

  private int[] needs(List<Widget> children, boolean across) {
    int[] needs = new int[children.size()];
    for (int i = 0; i < needs.length; i++) {
      needs[i] = need(children.get(i), across);
    }
    return needs;
  }

  private int need(Widget widget, boolean across) {
    if (widget instanceof Widget.Text text) {
      return across ? surface.line(text.text(), Integer.MAX_VALUE).size() : 1;
    } else if (widget instanceof Widget.Icon icon) {
      return surface.icon(icon.name()).size();
    } else if (widget instanceof Widget.Marquee || widget instanceof Widget.HorizontalBar) {
      return across ? FLEXIBLE : 1;
    } else if (widget instanceof Widget.Segments) {
      return 0;
    } else if (widget instanceof Widget.Blink blink) {
      return need(blink.child(), across);
    } else if (widget instanceof Widget.Row row) {
      return together(row.children(), across, across);
    } else if (widget instanceof Widget.Column column) {
      return together(column.children(), across, !across);
    } else if (widget instanceof Widget.Layers layers) {
      return together(layers.children(), across, false);
    } else if (widget instanceof Widget.Box box) {
      int given = across ? box.columns() : box.rows();
      int size = given > 0 ? given : need(box.child(), across);
      return size == FLEXIBLE ? FLEXIBLE : Math.max(0, size + (across ? box.column() : box.row()));
    }
    return FLEXIBLE;
  }

  private int together(List<Widget> children, boolean across, boolean inLine) {
    int total = 0;
    for (int need : needs(children, across)) {
      if (need == FLEXIBLE) {
        return FLEXIBLE;
      }
      total = inLine ? total + need : Math.max(total, need);
    }
    return total;
  }

  private static boolean isAligned(Widget widget) {
    Align align = alignment(widget);
    return align != null && align != Align.LEFT;
  }

  /** Null for anything but text. */
  private static @Nullable Align alignment(Widget widget) {
    if (widget instanceof Widget.Blink blink) {
      return alignment(blink.child());
    }
    return widget instanceof Widget.Text text ? text.align() : null;
  }

  /**
   * Replaces each flexible need with an equal share of the rest; earlier ones get the odd cells.
   */
  private static int[] share(int[] needs, int room, int least) {
    int rest = room;
    int sharers = 0;
    for (int need : needs) {
      rest -= Math.max(0, need);
      sharers += need == FLEXIBLE ? 1 : 0;
    }
    for (int i = 0; i < needs.length; i++) {
      if (needs[i] == FLEXIBLE) {
        needs[i] = Math.max(least, (rest + sharers - 1) / sharers);
        rest -= needs[i];
        sharers--;
      }
    }
    return needs;
  }
}
