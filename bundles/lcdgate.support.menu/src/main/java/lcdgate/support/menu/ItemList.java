package lcdgate.support.menu;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import org.jspecify.annotations.Nullable;

/** The items of a menu, one of them selected. Up and down wrap round, so that either will do. */
public final class ItemList implements Dialog {
  /** A narrower glass shows one item at a time, with its value in a row of its own. */
  private static final int COLUMNS_FOR_A_LIST = 16;

  /** The selected line scrolls as a whole if its value leaves the label less room than this. */
  private static final int LEAST_LABEL = 5;

  private final MenuItem menu;
  private @Nullable MenuItem selected;
  private int index;
  private int firstShown;

  public ItemList(MenuItem menu) {
    this.menu = menu;
  }

  public void select(MenuItem item) {
    selected = item;
  }

  /** The visible items. The selection stays with its item when others come or go. */
  private List<? extends MenuItem> items() {
    List<? extends MenuItem> items =
        menu.children().stream().filter(item -> !item.isHidden()).toList();
    int found = selected == null ? -1 : items.indexOf(selected);
    index = found >= 0 ? found : Math.max(0, Math.min(index, items.size() - 1));
    selected = items.isEmpty() ? null : items.get(index);
    return items;
  }

  @Override
  public Step press(Key key) {
    List<? extends MenuItem> items = items();
    if (items.isEmpty()) {
      return key == Key.BACK || key == Key.LEFT ? Step.Move.BACK : Step.Move.STAY;
    }
    if (key != Key.UP && key != Key.DOWN) {
      return items.get(index).press(key);
    }
    selected = items.get(Math.floorMod(index + (key == Key.UP ? -1 : 1), items.size()));
    return Step.Move.STAY;
  }

  @Override
  public boolean endsWhenCovered() {
    return false;
  }

  @Override
  public Content draw(Geometry glass) {
    List<? extends MenuItem> items = items();
    if (items.isEmpty()) {
      return new Form(menu.label(), "(empty)").draw(glass);
    }
    List<Widget> rows = new ArrayList<>();
    if (glass.rows() > 2) {
      rows.add(new Widget.Marquee(menu.label()));
    }
    MenuItem current = items.get(index);
    if (glass.columns() < COLUMNS_FOR_A_LIST && glass.rows() > 1) {
      rows.add(marked(new Widget.Marquee(current.label())));
      rows.add(Form.line(current.value(), Align.RIGHT, glass));
    } else if (glass.kind() == Geometry.Kind.SEGMENTS) {
      rows.add(new Widget.Marquee(inOneLine(current)));
    } else {
      int room = glass.rows() - rows.size();
      firstShown = Math.min(firstShown, Math.min(index, Math.max(0, items.size() - room)));
      firstShown = Math.max(firstShown, index - room + 1);
      for (int i = firstShown; i < Math.min(items.size(), firstShown + room); i++) {
        rows.add(line(items.get(i), i == index, glass.columns()));
      }
    }
    return Content.of(new Widget.Column(rows));
  }

  private static Widget line(MenuItem item, boolean isSelected, int columns) {
    String value = item.value();
    if (value.isEmpty() || 1 + LEAST_LABEL + 1 + value.length() > columns) {
      return isSelected
          ? marked(new Widget.Marquee(inOneLine(item)))
          : new Widget.Text(" " + inOneLine(item));
    }
    return isSelected
        ? marked(
            new Widget.Row(
                new Widget.Marquee(item.label()), new Widget.Text(" " + value, Align.RIGHT)))
        : new Widget.Row(new Widget.Text(" " + item.label()), new Widget.Text(value, Align.RIGHT));
  }

  private static Widget marked(Widget line) {
    return new Widget.Row(new Widget.Text(">"), line);
  }

  private static String inOneLine(MenuItem item) {
    return (item.label() + " " + item.value()).strip();
  }
}
