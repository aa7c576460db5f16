package lcdgate.core.internal.render.dots;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;

/** Draws on a dot matrix. */
public final class DotRenderer extends GridRenderer {
  private static final Graphs GRAPHS = new Graphs(1, 1, false);

  private final @Nullable UserTypeface typeface;
  private final CellFont cellFont;
  private final StrokeDigits strokeDigits;
  private final QrCodes qrCodes;
  private final List<String> refusedCodes = new ArrayList<>();

  /** Without a typeface that fits, text takes cells of six by eight dots. */
  public static DotRenderer of(
      Geometry glass, OwnGlyphs glyphs, Optional<UserTypeface> typeface, boolean litIsBright) {
    UserTypeface fitting = typeface.filter(candidate -> candidate.fits(glass)).orElse(null);
    return new DotRenderer(glass, glyphs, fitting, new CellFont(glass, fitting), litIsBright);
  }

  private DotRenderer(
      Geometry glass,
      OwnGlyphs glyphs,
      @Nullable UserTypeface typeface,
      CellFont cellFont,
      boolean litIsBright) {
    super(cellFont.divide(glass), glyphs, cellFont::isBuiltIn, cellFont::cells);
    this.typeface = typeface;
    this.cellFont = cellFont;
    this.strokeDigits = new StrokeDigits(cellFont);
    this.qrCodes = new QrCodes(litIsBright);
  }

  @Override
  protected Rendering draw(Content content, long elapsedNanos) {
    refusedCodes.clear();
    Grid grid =
        new Grid(
            geometry, geometry.rows(), cellFont.cellWidth, cellFont.cellHeight, geometry.height());
    Layout layout = Layout.draw(content, this, grid, elapsedNanos);
    Canvas canvas = new Canvas(geometry.width(), geometry.height());
    List<String> text = new ArrayList<>(geometry.rows());
    for (int y = 0; y < geometry.rows(); y++) {
      StringBuilder reads = new StringBuilder(geometry.columns());
      for (int x = 0; x < geometry.columns(); x++) {
        Cell cell = grid.whole(x, y);
        if (!cell.isBlank()) {
          cell = cellFont.drawn(cell);
          canvas.bitmap(
              x * grid.cellWidth(), y * grid.cellHeight(), Objects.requireNonNull(cell.dots()));
        }
        reads.append(cell.text());
      }
      text.add(reads.toString());
    }
    cursor(content).ifPresent(cursor -> drawCursor(cursor, canvas, layout));
    return new Rendering(new Frame.Dots(canvas.toBitmap()), text, layout.nextChangeNanos());
  }

  private void drawCursor(Cursor cursor, Canvas canvas, Layout layout) {
    boolean block = cursor.style() != Cursor.Style.UNDERLINE && layout.blinkIsOn();
    int width = cellFont.cellWidth;
    int height = cellFont.cellHeight;
    canvas.bitmap(
        cursor.column() * width,
        cursor.row() * height,
        Bitmap.of(width - 1, height, (x, y) -> covers(cursor, y, height, block)));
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
    grid.paint(area, Cell.Use.PICTURE, pictures.fit(picture, grid, area));
  }

  @Override
  public boolean qrCode(Grid grid, Area area, String text) {
    int width = grid.fullWidth(area);
    int height = grid.fullHeight(area);
    Optional<Bitmap> code = qrCodes.draw(text, width, height);
    code.ifPresentOrElse(
        dots -> grid.paint(area, Cell.Use.PICTURE, dots),
        () -> refusedCodes.add(QrCodes.refusal(text, width, height)));
    return code.isPresent();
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
    List<String> problems =
        new ArrayList<>(
            ContentProblems.of(content, glyphs.names(), ContentProblems::noSegments, null));
    if (ContentProblems.hasQrCode(content)) {
      // Only a layout tells a code's room, and this renderer's own state belongs to the writer.
      DotRenderer trial = of(geometry, glyphs, Optional.ofNullable(typeface), false);
      trial.render(content, 0);
      trial.refusedCodes.stream().findFirst().ifPresent(problems::add);
    }
    return problems;
  }
}
