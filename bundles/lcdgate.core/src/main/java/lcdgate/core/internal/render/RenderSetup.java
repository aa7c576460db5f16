package lcdgate.core.internal.render;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;

/** How one display's content is drawn, from its configuration. Immutable. */
public final class RenderSetup {
  private RenderSetup() {}

  /** Reads the keys that fit the kind of glass. Problems go into the settings. */
  public static RenderSetup configure(Geometry geometry, Settings settings) {
    if (geometry.kind() == Geometry.Kind.CHARACTERS) {
      settings.choice("rom", "A00", List.of("A00", "A02", "ST7036-0A"));
      settings.choice("glyph.slots", "8", List.of("0", "6", "8"));
    }
    return new RenderSetup();
  }

  /** A new renderer for the glass in its present shape, which modes can change. */
  public Renderer renderer(Geometry geometry) {
    return new AsciiRenderer(geometry);
  }
}
