package lcdgate.api.content;

import java.util.List;

/** Holds a tree of widgets to the limits of one screen. */
final class ContentSize {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_PICTURES = 4;

  private int widgets;
  private long characters;
  private int pictures;

  private ContentSize() {}

  static void check(Widget root) {
    new ContentSize().add(root, 1);
  }

  private void add(Widget widget, int depth) {
    characters += characters(widget);
    pictures += widget instanceof Widget.Image ? 1 : 0;
    atMost(++widgets, Content.MAX_WIDGETS, "widgets");
    atMost(characters, Content.MAX_CHARACTERS, "characters and values");
    atMost(pictures, MAX_PICTURES, "pictures");
    atMost(depth, MAX_DEPTH, "levels of widgets");
    for (Widget child : children(widget)) {
      add(child, depth + 1);
    }
  }

  static void atMost(long count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException("a screen holds at most " + limit + " " + what);
    }
  }

  private static long characters(Widget widget) {
    if (widget instanceof Widget.Text text) {
      return text.text().length();
    } else if (widget instanceof Widget.Marquee marquee) {
      return marquee.text().length();
    } else if (widget instanceof Widget.BigDigits digits) {
      return digits.text().length();
    } else if (widget instanceof Widget.QrCode code) {
      return code.text().length();
    } else if (widget instanceof Widget.Icon icon) {
      return icon.name().length();
    } else if (widget instanceof Widget.Sparkline line) {
      return line.values().size();
    } else if (widget instanceof Widget.Segments segments) {
      return segments.names().stream().mapToLong(String::length).sum();
    }
    return 0;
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
    } else if (widget instanceof Widget.Blink blink) {
      return List.of(blink.child());
    }
    return List.of();
  }
}
