package lcdgate.core.internal.render.layout;

import java.util.stream.Stream;
import lcdgate.api.content.Widget;

/** Finds the widgets that draw something themselves. */
public final class LeafWidgets {
  private LeafWidgets() {}

  /** The widgets that have no children. */
  public static Stream<Widget> of(Widget widget) {
    if (widget instanceof Widget.Row row) {
      return row.children().stream().flatMap(LeafWidgets::of);
    } else if (widget instanceof Widget.Column column) {
      return column.children().stream().flatMap(LeafWidgets::of);
    } else if (widget instanceof Widget.Layers layers) {
      return layers.children().stream().flatMap(LeafWidgets::of);
    } else if (widget instanceof Widget.Box box) {
      return of(box.child());
    }
    return widget instanceof Widget.Blink blink ? of(blink.child()) : Stream.of(widget);
  }
}
