package lcdgate.core.internal.render.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.core.internal.render.text.Typesetter;
import org.jspecify.annotations.Nullable;

/** What the renderers of all kinds of glass share: the text, and the work kept between frames. */
public abstract class GridRenderer implements Renderer, Surface {
  protected final Geometry geometry;
  protected final OwnGlyphs glyphs;
  protected final FittedPictures pictures = new FittedPictures();
  private final Typesetter typesetter;
  private @Nullable Content current;

  protected GridRenderer(
      Geometry geometry,
      OwnGlyphs glyphs,
      Predicate<String> drawable,
      ToIntFunction<String> cellsInTypeface) {
    this.geometry = geometry;
    this.glyphs = glyphs;
    this.typesetter = new Typesetter(glyphs, drawable, cellsInTypeface);
  }

  /** Draws content whose text and pictures are ready to be used. */
  protected abstract Rendering draw(Content content, long elapsedNanos);

  /** Hears that other content follows, before it is drawn. */
  protected void begin(Content content) {}

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing whole trees would cost more than it saves.
  public final Rendering render(Content content, long elapsedNanos) {
    if (content != current) {
      current = content;
      typesetter.begin(content);
      pictures.begin();
      begin(content);
    }
    return draw(content, elapsedNanos);
  }

  @Override
  public final Geometry geometry() {
    return geometry;
  }

  @Override
  public List<Hardware.Element> elements() {
    return List.of();
  }

  @Override
  public List<Cell> line(String text, int room) {
    return typesetter.line(text);
  }

  @Override
  public List<Cell> icon(String name) {
    return List.of(typesetter.icon(name));
  }

  /** The content's cursor, unless it is off the glass. */
  protected final Optional<Cursor> cursor(Content content) {
    return content
        .cursor()
        .filter(at -> at.column() >= 0 && at.column() < geometry.columns())
        .filter(at -> at.row() >= 0 && at.row() < geometry.rows());
  }

  /** Whether a cursor covers a dot of a glyph that is so many dots high. */
  protected static boolean covers(Cursor cursor, int y, int height, boolean blinkIsOn) {
    return (cursor.style() != Cursor.Style.BLINKING_BLOCK && y == height - 1)
        || (cursor.style() != Cursor.Style.UNDERLINE && blinkIsOn);
  }
}
