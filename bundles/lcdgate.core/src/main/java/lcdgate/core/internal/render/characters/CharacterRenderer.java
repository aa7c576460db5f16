package lcdgate.core.internal.render.characters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.ContentProblems;
import lcdgate.core.internal.render.layout.Graphs;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.layout.GridRenderer;
import lcdgate.core.internal.render.layout.Layout;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.core.internal.render.text.SmallFont;
import lcdgate.spi.Frame;

/** Draws on character glass. */
public final class CharacterRenderer extends GridRenderer {
  /** The cell of the 5x10 font, whose glyphs take two slots each. */
  private static final int TALL_CELL = 11;

  private static final int DOUBLE_CELL = 2 * OwnGlyphs.HEIGHT;
  private static final Graphs GRAPHS = new Graphs(OwnGlyphs.WIDTH, 0, false);

  private final Rom rom;
  private final int glyphHeight;
  private final int slotCount;
  private final Encoder encoder;
  private final CellDigits cellDigits;

  public CharacterRenderer(Geometry geometry, Rom rom, int slots, OwnGlyphs glyphs) {
    super(
        geometry,
        glyphs,
        grapheme -> rom.hasExactly(grapheme) || SmallFont.has(grapheme),
        grapheme -> 0);
    int codeStep = geometry.cellHeight() == TALL_CELL ? 2 : 1;
    this.rom = rom;
    this.glyphHeight =
        geometry.cellHeight() == DOUBLE_CELL ? OwnGlyphs.HEIGHT : geometry.cellHeight();
    this.slotCount = slots / codeStep;
    this.cellDigits = new CellDigits(glyphHeight == OwnGlyphs.HEIGHT ? slotCount : 0);
    this.encoder = new Encoder(rom, new Slots(slotCount, codeStep), glyphHeight);
  }

  @Override
  protected void begin(Content content) {
    encoder.begin();
  }

  @Override
  protected Rendering draw(Content content, long elapsedNanos) {
    Grid grid = new Grid(geometry, geometry.rows(), glyphHeight, geometry.rows() * glyphHeight);
    cellDigits.beginFrame();
    Layout layout = Layout.draw(content, this, grid, elapsedNanos);
    return encoder.encode(grid, cursor(content), layout.nextChangeNanos());
  }

  /** A star in the last column's first blank cell, or else a line under the top right cell. */
  @Override
  public Rendering withHeartbeat(Rendering rendering, boolean beat) {
    if (!beat) {
      return rendering;
    }
    Frame.Characters frame = (Frame.Characters) rendering.frame();
    List<String> codes = new ArrayList<>(frame.codes());
    List<String> text = new ArrayList<>(rendering.text());
    Optional<Cursor> cursor = frame.cursor();
    int row =
        IntStream.range(0, codes.size())
            .filter(y -> codes.get(y).endsWith(" "))
            .findFirst()
            .orElse(-1);
    if (row >= 0) {
      codes.set(row, withStar(codes.get(row)));
      text.set(row, withStar(text.get(row)));
    } else if (cursor.isEmpty()) {
      cursor = Optional.of(new Cursor(geometry.columns() - 1, 0, Cursor.Style.UNDERLINE));
    }
    return new Rendering(
        new Frame.Characters(codes, frame.glyphs(), cursor), text, rendering.nextChangeNanos());
  }

  private static String withStar(String row) {
    return row.substring(0, row.length() - 1) + "*";
  }

  @Override
  public Graphs graphs() {
    return GRAPHS;
  }

  @Override
  public boolean bigDigits(Grid grid, Area area, Widget.BigDigits digits) {
    return cellDigits.draw(grid, area, line(digits.text(), area.columns()), digits.align());
  }

  /** A picture that needs more slots than there are shrinks to as many cells as slots. */
  @Override
  public void picture(Grid grid, Area area, Picture picture) {
    if (slotCount == 0) {
      return;
    }
    Area place = area;
    if (tilesOf(pictures.fit(picture, grid, area), grid, area) > slotCount) {
      int rows = Math.min(2, area.rows());
      int columns = Math.min(slotCount / rows, area.columns());
      place = area.part((area.columns() - columns) / 2, (area.rows() - rows) / 2, columns, rows);
    }
    grid.paint(place, Cell.Use.PICTURE, pictures.fit(picture, grid, place));
  }

  private long tilesOf(Bitmap dots, Grid like, Area area) {
    Grid trial = new Grid(geometry, geometry.rows(), glyphHeight, like.fullHeight(like.area()));
    trial.paint(area, Cell.Use.PICTURE, dots);
    return IntStream.range(0, geometry.rows())
        .mapToObj(trial::row)
        .flatMap(List::stream)
        .filter(cell -> !cell.isBlank() && !rom.hasExactly(cell.text()))
        .distinct()
        .count();
  }

  @Override
  public Glass glass(Rendering rendering, boolean backlight) {
    Frame.Characters frame = (Frame.Characters) rendering.frame();
    Map<Integer, Bitmap> shapes = new HashMap<>(frame.glyphs());
    for (String row : frame.codes()) {
      row.chars().forEach(code -> shapes.computeIfAbsent(code, this::romShape));
    }
    return new Glass(
        dots(frame, shapes, false), dots(frame, shapes, true), rendering.text(), backlight, false);
  }

  /** A character that only the ROM has is drawn as an empty box. */
  private Bitmap romShape(int code) {
    String character = rom.character(code);
    return character.equals(Grid.FULL)
        ? Bitmap.of(OwnGlyphs.WIDTH, glyphHeight, (x, y) -> true)
        : SmallFont.glyph(character).or(() -> SmallFont.glyph("☐")).orElseThrow();
  }

  private Bitmap dots(Frame.Characters frame, Map<Integer, Bitmap> shapes, boolean blinkIsOn) {
    int cellHeight = geometry.cellHeight();
    Cursor cursor = frame.cursor().orElse(null);
    return Bitmap.of(
        geometry.width(),
        geometry.height(),
        (x, y) -> {
          int column = x / OwnGlyphs.WIDTH;
          int row = y / cellHeight;
          int line = y % cellHeight * glyphHeight / cellHeight;
          Bitmap shape = shapes.get((int) frame.codes().get(row).charAt(column));
          return Objects.requireNonNull(shape).isLit(x % OwnGlyphs.WIDTH, line)
              || (cursor != null
                  && cursor.column() == column
                  && cursor.row() == row
                  && covers(cursor, line, glyphHeight, blinkIsOn));
        });
  }

  @Override
  public List<String> read(Bitmap dots) {
    return SmallFont.read(dots, geometry, geometry.cellHeight() / glyphHeight);
  }

  @Override
  public List<String> problems(Content content) {
    String picture =
        slotCount == 0 ? "a character glass without glyph slots shows no picture" : null;
    return ContentProblems.withoutDots(
        content, ContentProblems.of(content, glyphs.names(), ContentProblems::noSegments, picture));
  }
}
