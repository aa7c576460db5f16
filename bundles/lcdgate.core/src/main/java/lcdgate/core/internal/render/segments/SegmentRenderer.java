package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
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
import lcdgate.spi.Frame;

/** Draws on segment glass: one row of the content on the digits, and symbols by name. */
public final class SegmentRenderer extends GridRenderer {
  /** How many rows are laid out in search of one to show. */
  private static final int ROWS = 32;

  /** A digit's three bars serve as the dots of a graph. */
  private static final int LEVELS = 3;

  private static final int MOST_NAMES_KEPT = 256;
  private static final Graphs GRAPHS = new Graphs(1, 0, true);

  private final SegmentMap map;
  private final List<Hardware.Element> elements;
  private final Map<String, List<Cell>> lines = new HashMap<>();
  private final Map<String, List<Wire>> wiresByName = new HashMap<>();
  private final BitSet lit = new BitSet();
  private final BitSet rowsInFullUse = new BitSet();
  private final BitSet rowsOfBigDigits = new BitSet();
  private final BitSet rowsThatRunOn = new BitSet();
  private int shownRow;
  private int shift;

  public SegmentRenderer(Geometry outputs, SegmentMap layout) {
    super(
        Geometry.segments(outputs.width(), outputs.height(), layout.on(outputs).digits().size()),
        OwnGlyphs.NONE,
        Shapes::has,
        grapheme -> 0);
    this.map = layout.on(outputs);
    this.elements = Outlines.of(map);
  }

  @Override
  public List<Hardware.Element> elements() {
    return elements;
  }

  /**
   * Chooses the row and its place once, so that neither jumps while something blinks. Big digits
   * are what a screen is about, so they come before text, and text comes before graphs.
   */
  @Override
  protected void begin(Content content) {
    lines.clear();
    if (wiresByName.size() > MOST_NAMES_KEPT) {
      wiresByName.clear();
    }
    Grid grid = emptyGrid();
    Layout.draw(content, this, grid, 0);
    shownRow = rowsOfBigDigits.nextSetBit(0);
    if (shownRow < 0) {
      shownRow = firstRow(grid, cell -> !cell.isBlank() && cell.dots() == null);
    }
    if (shownRow < 0) {
      shownRow = Math.max(0, firstRow(grid, cell -> !cell.isBlank()));
    }
    List<Cell> row = grid.row(shownRow);
    shift = 0;
    if (!rowsInFullUse.get(shownRow) && row.stream().anyMatch(cell -> Place.of(cell).isDigit())) {
      while (row.get(row.size() - 1 - shift).isBlank()) {
        shift++;
      }
    }
  }

  /** The first row with such a cell, or -1. */
  private static int firstRow(Grid grid, Predicate<Cell> wanted) {
    for (int y = 0; y < ROWS; y++) {
      for (Cell cell : grid.row(y)) {
        if (wanted.test(cell)) {
          return y;
        }
      }
    }
    return -1;
  }

  private Grid emptyGrid() {
    lit.clear();
    rowsInFullUse.clear();
    rowsOfBigDigits.clear();
    rowsThatRunOn.clear();
    return new Grid(geometry, ROWS, LEVELS, ROWS * LEVELS);
  }

  @Override
  protected Rendering draw(Content content, long elapsedNanos) {
    Grid grid = emptyGrid();
    Layout layout = Layout.draw(content, this, grid, elapsedNanos);
    List<Place> places =
        DigitRow.fit(grid.row(shownRow), shift, rowsThatRunOn.get(shownRow), map.digits());
    for (int x = 0; x < places.size(); x++) {
      Digit digit = map.digits().get(x);
      light(digit.wires(places.get(x).segments(digit)));
      light(map.symbol(places.get(x).sign()));
    }
    Bitmap dots = Bitmap.of(geometry.width(), geometry.height(), (x, y) -> lit.get(index(x, y)));
    return new Rendering(new Frame.Segments(dots), read(dots), layout.nextChangeNanos());
  }

  /** The symbol {@code heartbeat}, or else the bottom bar of the first blank digit. */
  @Override
  public Rendering withHeartbeat(Rendering rendering, boolean beat) {
    if (!beat) {
      return rendering;
    }
    Bitmap dots = ((Frame.Segments) rendering.frame()).lit();
    List<Wire> mark = map.symbol("heartbeat");
    for (Digit digit : map.digits()) {
      if (mark.isEmpty() && digit.isBlankOn(dots)) {
        mark = digit.wires("d");
      }
    }
    Canvas canvas = new Canvas(dots.width(), dots.height()).bitmap(0, 0, dots);
    mark.forEach(wire -> canvas.dot(wire.output(), wire.backplane()));
    return new Rendering(
        new Frame.Segments(canvas.toBitmap()), rendering.text(), rendering.nextChangeNanos());
  }

  /** A line that is too long gives up its spare spaces before anything else. */
  @Override
  public List<Cell> line(String text, int room) {
    List<Cell> line = lines.computeIfAbsent(text, this::set);
    return line.size() <= room
        ? line
        : lines.computeIfAbsent(text.strip().replaceAll(" {2,}", "  "), this::set);
  }

  private List<Cell> set(String text) {
    String plain =
        super.line(text, 0).stream()
            .map(cell -> Shapes.has(cell.text()) ? cell.text() : cell.plainForm(Shapes::has))
            .collect(Collectors.joining());
    return NumberCells.set(plain, map.symbols().keySet());
  }

  /** {@link DigitRow} makes the dashes, since it also knows which digits the glass really has. */
  @Override
  public List<Cell> cut(List<Cell> line, int cells) {
    return line;
  }

  @Override
  public List<Cell> icon(String name) {
    if (map.symbols().containsKey(name.strip())) {
      return List.of();
    }
    Cell icon = super.icon(name).get(0);
    return line(Shapes.has(icon.text()) ? icon.text() : icon.plainForm(Shapes::has), 1);
  }

  @Override
  public void named(String name) {
    light(wiresByName.computeIfAbsent(name, this::wires));
  }

  private void light(List<Wire> wires) {
    for (Wire wire : wires) {
      if (wire.isOn(geometry)) {
        lit.set(index(wire.output(), wire.backplane()));
      }
    }
  }

  private int index(int output, int backplane) {
    return output * geometry.height() + backplane;
  }

  /** The wires of an element, a symbol or a digit's part. */
  private List<Wire> wires(String name) {
    List<Wire> symbol = map.symbol(name);
    if (!symbol.isEmpty()) {
      return symbol;
    }
    return Wire.parse(name)
        .map(List::of)
        .orElseGet(
            () ->
                elements.stream()
                    .filter(element -> element.name().equalsIgnoreCase(name.strip()))
                    .map(element -> new Wire(element.output(), element.backplane()))
                    .toList());
  }

  @Override
  public void written(Area span, List<Cell> line) {
    if (span.top() < span.bottom()
        && span.x() == geometry.columns()
        && !line.isEmpty()
        && (Place.of(line.get(0)).isDigit() || line.get(0).parts() > 1)) {
      rowsThatRunOn.set(span.y());
    }
  }

  @Override
  public void filled(Area area) {
    rowsInFullUse.set(area.top());
  }

  @Override
  public Graphs graphs() {
    return GRAPHS;
  }

  @Override
  public boolean bigDigits(Grid grid, Area area, Widget.BigDigits digits) {
    if (area.y() >= 0) {
      rowsOfBigDigits.set(area.y());
    }
    return false;
  }

  @Override
  public void picture(Grid grid, Area area, Picture picture) {
    // Digits have nothing to show a picture with, as problems() tells the caller.
  }

  @Override
  public Glass glass(Rendering rendering, boolean backlight) {
    Bitmap dots = ((Frame.Segments) rendering.frame()).lit();
    return new Glass(dots, dots, rendering.text(), backlight, false);
  }

  @Override
  public List<String> read(Bitmap dots) {
    return List.of(map.read(dots));
  }

  @Override
  public List<String> problems(Content content) {
    List<String> problems =
        new ArrayList<>(
            ContentProblems.of(
                content,
                map.symbols().keySet(),
                this::problem,
                "a segment glass shows no picture"));
    if (map.digits().isEmpty() && ContentProblems.hasText(content)) {
      problems.add("text needs digits, and no layout gives this glass any in its present mode");
    }
    return ContentProblems.withoutDots(content, problems);
  }

  private Optional<String> problem(String name) {
    List<Wire> wires = wires(name);
    if (!wires.isEmpty()) {
      return wires.get(0).problemOn(geometry);
    }
    return Optional.of(
        Names.unknown("segment", name, map.symbols().keySet())
            + " (S12.3 is output 12 on backplane 3)");
  }
}
