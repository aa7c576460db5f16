package lcdgate.core.internal.render.dots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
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

/** Draws on a dot matrix, where text takes cells of six by eight dots. */
public final class DotRenderer extends GridRenderer {
  private static final Graphs GRAPHS = new Graphs(1, 1, false);
  private static final int MOST_KEPT = 256;

  private final Map<Cell, Cell> drawn = new HashMap<>();
  private final StrokeDigits strokeDigits = new StrokeDigits();
  private final int[] columnOf;
  private final int[] rowOf;

  public DotRenderer(Geometry geometry, OwnGlyphs glyphs, boolean litIsBright) {
    super(geometry, glyphs, SmallFont::has);
    columnOf = cellsOf(geometry.width(), geometry.cellWidth(), geometry.columns());
    rowOf = cellsOf(geometry.height(), geometry.cellHeight(), geometry.rows());
  }

  @Override
  protected void begin(Content content) {
    if (drawn.size() > MOST_KEPT) {
      drawn.clear();
    }
  }

  @Override
  protected Rendering draw(Content content, long elapsedNanos) {
    int columns = geometry.columns();
    int rows = geometry.rows();
    Grid grid = new Grid(geometry, rows, geometry.cellHeight(), geometry.height());
    Layout layout = Layout.draw(content, this, grid, elapsedNanos);
    Bitmap[][] tiles = new Bitmap[rows][columns];
    List<String> text = new ArrayList<>(rows);
    for (int y = 0; y < rows; y++) {
      StringBuilder reads = new StringBuilder(columns);
      for (int x = 0; x < columns; x++) {
        Cell cell = grid.whole(x, y);
        Cell shown = cell.dots() != null ? cell : drawn.computeIfAbsent(cell, SmallFont::drawn);
        tiles[y][x] = Objects.requireNonNull(shown.dots());
        reads.append(shown.text());
      }
      text.add(reads.toString());
    }
    cursor(content).ifPresent(cursor -> drawCursor(cursor, tiles[cursor.row()], layout));
    return new Rendering(new Frame.Dots(join(tiles)), text, layout.nextChangeNanos());
  }

  private static void drawCursor(Cursor cursor, Bitmap[] row, Layout layout) {
    boolean block = cursor.style() != Cursor.Style.UNDERLINE && layout.blinkIsOn();
    Bitmap tile = row[cursor.column()];
    row[cursor.column()] =
        Bitmap.of(
            tile.width(),
            tile.height(),
            (x, y) ->
                tile.isLit(x, y)
                    || (x < OwnGlyphs.WIDTH
                        && y < OwnGlyphs.HEIGHT
                        && covers(cursor, y, OwnGlyphs.HEIGHT, block)));
  }

  private Bitmap join(Bitmap[][] tiles) {
    int cellWidth = geometry.cellWidth();
    int cellHeight = geometry.cellHeight();
    return Bitmap.of(
        geometry.width(),
        geometry.height(),
        (x, y) -> {
          int column = columnOf[x];
          int row = rowOf[y];
          return (column | row) >= 0
              && tiles[row][column].isLit(x - column * cellWidth, y - row * cellHeight);
        });
  }

  /** The cell of each dot along one side; the last takes the spare dots, and -1 is none. */
  private static int[] cellsOf(int dots, int cellSize, int cells) {
    return IntStream.range(0, dots).map(dot -> Math.min(dot / cellSize, cells - 1)).toArray();
  }

  /** A square of four inverted dots in the top right corner, which steps up and down. */
  @Override
  public Rendering withHeartbeat(Rendering rendering, boolean beat) {
    Bitmap dots = ((Frame.Dots) rendering.frame()).dots();
    Canvas canvas = new Canvas(dots.width(), dots.height()).bitmap(0, 0, dots);
    for (int i = 0; i < 4; i++) {
      int x = dots.width() - 1 - i % 2;
      int y = i / 2 + (beat ? 0 : 2);
      canvas.ink(!dots.isLit(x, y)).dot(x, y);
    }
    return new Rendering(
        new Frame.Dots(canvas.toBitmap()), rendering.text(), rendering.nextChangeNanos());
  }

  @Override
  public Graphs graphs() {
    return GRAPHS;
  }

  @Override
  public boolean bigDigits(Grid grid, Area area, Widget.BigDigits digits) {
    return strokeDigits.draw(grid, area, line(digits.text(), area.columns()), digits.align());
  }

  @Override
  public void picture(Grid grid, Area area, Picture picture) {
    grid.paint(area, Cell.Use.PICTURE, pictures.fit(picture, grid, area)::isLit);
  }

  @Override
  public Glass glass(Rendering rendering, boolean backlight) {
    Bitmap dots = ((Frame.Dots) rendering.frame()).dots();
    return new Glass(dots, dots, rendering.text(), backlight, false);
  }

  @Override
  public List<String> read(Bitmap dots) {
    return SmallFont.read(dots, geometry, 1);
  }

  @Override
  public List<String> problems(Content content) {
    return ContentProblems.of(content, glyphs.names(), ContentProblems::noSegments, null);
  }
}
