package lcdgate.support.frontend.internal;

import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;

/** About how many bytes of heap a screen's content keeps. */
final class HeapEstimate {
  private static final int SCREEN = 300;
  private static final int WIDGET = 80;
  private static final int GLYPH = 200;
  private static final int VALUE = 24;
  private static final int MOST_OF_A_PICTURE = 65_536;

  private HeapEstimate() {}

  static long of(Content content) {
    long widgets = WidgetTree.all(content).stream().mapToLong(HeapEstimate::of).sum();
    return SCREEN + (long) GLYPH * content.glyphs().size() + widgets;
  }

  private static long of(Widget widget) {
    long weight = WIDGET;
    if (widget instanceof Widget.Text text) {
      weight += of(text.text());
    } else if (widget instanceof Widget.Marquee marquee) {
      weight += of(marquee.text());
    } else if (widget instanceof Widget.BigDigits digits) {
      weight += of(digits.text());
    } else if (widget instanceof Widget.Icon icon) {
      weight += of(icon.name());
    } else if (widget instanceof Widget.Sparkline line) {
      weight += (long) VALUE * line.values().size();
    } else if (widget instanceof Widget.Segments segments) {
      weight += segments.names().stream().mapToLong(name -> WIDGET + of(name)).sum();
    } else if (widget instanceof Widget.Image image) {
      weight +=
          Math.min(MOST_OF_A_PICTURE, (long) image.picture().width() * image.picture().height());
    } else if (widget instanceof Widget.QrCode code) {
      weight += of(code.text());
    }
    return weight;
  }

  private static long of(String text) {
    return (long) Character.BYTES * text.length();
  }
}
