package lcdgate.core.internal.render.layout;

import java.util.stream.Stream;
import lcdgate.api.content.Widget;

/** Walks trees of widgets. */
public final class WidgetTree {
  private WidgetTree() {}

  /** The widgets that have no children. */
  public static Stream<Widget> leaves(Widget widget) {
    if (widget instanceof Widget.Row row) {
      return row.children().stream().flatMap(WidgetTree::leaves);
    } else if (widget instanceof Widget.Column column) {
      return column.children().stream().flatMap(WidgetTree::leaves);
    } else if (widget instanceof Widget.Layers layers) {
      return layers.children().stream().flatMap(WidgetTree::leaves);
    } else if (widget instanceof Widget.Box box) {
      return leaves(box.child());
    }
    return widget instanceof Widget.Blink blink ? leaves(blink.child()) : Stream.of(widget);
  }
}
