package lcdgate.core.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Frame;

/** Draws rows of ASCII text on character glass, and leaves any other blank. */
record AsciiRenderer(Geometry geometry) implements Renderer {
  @Override
  public List<Hardware.Element> elements() {
    return List.of();
  }

  @Override
  public Rendering render(Content content, long elapsedNanos) {
    List<Widget> lines =
        content.widget() instanceof Widget.Column all ? all.children() : List.of(content.widget());
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < geometry.rows(); y++) {
      String text = y < lines.size() && lines.get(y) instanceof Widget.Text line ? line.text() : "";
      text = text.replaceAll("[^ -}]", "?") + " ".repeat(geometry.columns());
      rows.add(text.substring(0, geometry.columns()));
    }
    Frame frame =
        switch (geometry.kind()) {
          case CHARACTERS -> new Frame.Characters(rows, Map.of(), content.cursor());
          case DOTS -> new Frame.Dots(blank());
          case SEGMENTS -> new Frame.Segments(blank());
        };
    return new Rendering(frame, rows, Long.MAX_VALUE);
  }

  @Override
  public Glass glass(Rendering rendering, boolean backlight) {
    return new Glass(blank(), blank(), rendering.text(), backlight, false);
  }

  @Override
  public List<String> read(Bitmap dots) {
    return List.of();
  }

  @Override
  public List<String> problems(Content content) {
    return List.of();
  }

  private Bitmap blank() {
    return Bitmap.of(geometry.width(), geometry.height(), (x, y) -> false);
  }
}
