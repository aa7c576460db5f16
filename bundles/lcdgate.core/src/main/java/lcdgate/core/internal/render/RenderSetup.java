package lcdgate.core.internal.render;

import java.util.List;
import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.core.internal.render.characters.CharacterRenderer;
import lcdgate.core.internal.render.characters.Rom;
import lcdgate.core.internal.render.characters.RomTable;
import lcdgate.core.internal.render.dots.DotRenderer;
import lcdgate.core.internal.render.dots.UserTypeface;
import lcdgate.core.internal.render.segments.LayoutReader;
import lcdgate.core.internal.render.segments.SegmentMap;
import lcdgate.core.internal.render.segments.SegmentRenderer;
import lcdgate.core.internal.render.text.OwnGlyphs;

/** How one display's content is drawn, from its configuration. Immutable. */
public final class RenderSetup {
  private interface Renderers {
    Renderer make(Geometry geometry, boolean litIsBright);
  }

  private final Renderers renderers;

  private RenderSetup(Renderers renderers) {
    this.renderers = renderers;
  }

  /**
   * Reads the keys that fit the kind of glass, and the files that they name. Problems go into the
   * settings.
   */
  public static RenderSetup configure(Geometry geometry, Settings settings) {
    return new RenderSetup(
        switch (geometry.kind()) {
          case CHARACTERS -> characters(settings);
          case DOTS -> dots(geometry, settings);
          case SEGMENTS -> segments(geometry, settings);
        });
  }

  /**
   * A new renderer for the glass in its present shape, which modes can change.
   *
   * @param litIsBright true if a lit dot is brighter than the ground, as on an OLED
   */
  public Renderer renderer(Geometry geometry, boolean litIsBright) {
    return renderers.make(geometry, litIsBright);
  }

  private static Renderers characters(Settings settings) {

    int slots = Integer.parseInt(settings.choice(OwnGlyphs.SLOTS_KEY, "8", List.of("0", "6", "8")));
    OwnGlyphs glyphs = OwnGlyphs.configure(settings);
    Rom rom = RomTable.configure(settings, slots);
    return (geometry, litIsBright) -> new CharacterRenderer(geometry, rom, slots, glyphs);
  }

  private static Renderers dots(Geometry glass, Settings settings) {
    Optional<UserTypeface> typeface = UserTypeface.configure(glass, settings);
    OwnGlyphs glyphs = OwnGlyphs.configure(settings);
    return (geometry, litIsBright) -> DotRenderer.of(geometry, glyphs, typeface, litIsBright);
  }

  private static Renderers segments(Geometry outputs, Settings settings) {
    SegmentMap map = LayoutReader.configure(outputs, settings);
    return (geometry, litIsBright) -> new SegmentRenderer(geometry, map);
  }
}
