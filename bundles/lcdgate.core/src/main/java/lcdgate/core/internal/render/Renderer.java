package lcdgate.core.internal.render;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;

/** Draws content for one glass. Only {@link #render} is confined to one thread. */
public interface Renderer {
  /** The glass; a segment glass has its layout's digits as columns. */
  Geometry geometry();

  /** The drawn parts of a segment glass; empty on any other. */
  List<Hardware.Element> elements();

  /** Draws any content as it looks after this long on the glass. For the writer's thread only. */
  Rendering render(Content content, long elapsedNanos);

  /** A rendering with the heartbeat's mark in one of its two phases. The mark hides no content. */
  Rendering withHeartbeat(Rendering rendering, boolean beat);

  /** What a real glass shows for a rendering, with its cursor. */
  Glass glass(Rendering rendering, boolean backlight);

  /** Reads a glass back as rows of text, as far as its cells match known glyphs. */
  List<String> read(Bitmap dots);

  /** What this glass cannot draw as it was meant, a sentence each. */
  List<String> problems(Content content);
}
