package lcdgate.support.frontend.internal;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;

/** Lists the widgets of a screen, at every depth. */
final class WidgetTree {
  private WidgetTree() {}

  static List<Widget> all(Content content) {
    List<Widget> all = new ArrayList<>(List.of(content.widget()));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(children(all.get(i)));
    }
    return all;
  }

  private static List<Widget> children(Widget widget) {
    if (widget instanceof Widget.Row row) {
      return row.children();
    } else if (widget instanceof Widget.Column column) {
      return column.children();
    } else if (widget instanceof Widget.Layers layers) {
      return layers.children();
    } else if (widget instanceof Widget.Box box) {
      return List.of(box.child());
    }
    return widget instanceof Widget.Blink blink ? List.of(blink.child()) : List.of();
  }
}
