package lcdgate.core.internal.render.segments;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.Graphs;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.layout.GridRenderer;
import lcdgate.core.internal.render.layout.Layout;
import lcdgate.core.internal.render.layout.Problems;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.spi.Frame;

/** Draws on segment glass: one row of the content on the digits, and symbols by name. */
public final class SegmentRenderer extends GridRenderer {
  /** How many rows are laid out in search of one to show. */
  private static final int ROWS = 32;

  /** A digit's three bars serve as the dots of a graph. */
  private static final int LEVELS = 3;

  private static final Graphs GRAPHS = new Graphs(1, 0, true);

  private final SegmentMap map;
  private final List<Hardware.Element> elements;
  private final Map<String, List<Cell>> lines = new HashMap<>();
  private final Set<Wire> lit = new HashSet<>();
  private final BitSet rowsThatMove = new BitSet();
  private final BitSet rowsThatRunOn = new BitSet();
  private int shownRow;
  private int shift;

  public SegmentRenderer(Geometry outputs, SegmentMap map) {
    super(
        Geometry.segments(outputs.width(), outputs.height(), map.digits().size()),
        OwnGlyphs.NONE,
        Shapes::has);
    this.map = map;
    this.elements = Outlines.of(map);
  }

  @Override
  public List<Hardware.Element> elements() {
    return elements;
  }

  /** Chooses the row and its place once, so that neither jumps while something blinks. */
  @Override
  protected void begin(Content content) {
    lines.clear();
    Grid grid = emptyGrid();
    Layout.draw(content.widget(), this, grid, 0);
    shownRow =
        firstRow(grid, cell -> !cell.isBlank() && cell.dots() == null)
            .orElse(firstRow(grid, cell -> !cell.isBlank()).orElse(0));
    List<Cell> row = grid.row(shownRow);
    shift = 0;
    if (!rowsThatMove.get(shownRow) && row.stream().anyMatch(cell -> Place.of(cell).isDigit())) {
      while (row.get(row.size() - 1 - shift).isBlank()) {
        shift++;
      }
    }
  }

  private static OptionalInt firstRow(Grid grid, Predicate<Cell> wanted) {
    return IntStream.range(0, ROWS).filter(y -> grid.row(y).stream().anyMatch(wanted)).findFirst();
  }

  private Grid emptyGrid() {
    lit.clear();
    rowsThatMove.clear();
    rowsThatRunOn.clear();
    return new Grid(geometry, ROWS, LEVELS, ROWS * LEVELS);
  }

  @Override
  protected Rendering draw(Content content, long elapsedNanos) {
    Grid grid = emptyGrid();
    Layout layout = Layout.draw(content.widget(), this, grid, elapsedNanos);
    List<Place> places =
        DigitRow.fit(grid.row(shownRow), shift, rowsThatRunOn.get(shownRow), map.digits());
    for (int x = 0; x < places.size(); x++) {
      Digit digit = map.digits().get(x);
      digit.wires(places.get(x).segments(digit)).forEach(lit::add);
      named(places.get(x).sign());
    }
    boolean[][] wires = new boolean[geometry.width()][geometry.height()];
    lit.stream()
        .filter(wire -> wire.problemOn(geometry).isEmpty())
        .forEach(wire -> wires[wire.output()][wire.backplane()] = true);
    Bitmap dots = Bitmap.of(geometry.width(), geometry.height(), (x, y) -> wires[x][y]);
    return new Rendering(new Frame.Segments(dots), read(dots), layout.nextChangeNanos());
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
    return Numbers.set(plain, map.symbols().keySet());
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
    lit.addAll(wires(name));
  }

  /** The wires of an element, a symbol or a digit's part. */
  private List<Wire> wires(String name) {
    List<Wire> symbol = map.symbols().get(name.strip());
    if (symbol != null || name.isEmpty()) {
      return Objects.requireNonNullElse(symbol, List.of());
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
  public void written(Area span, List<Cell> line, boolean moving) {
    if (span.top() >= span.bottom()) {
      return;
    }
    int pastEdge = geometry.columns() - span.x();
    if (moving) {
      rowsThatMove.set(span.y());
    } else if (pastEdge == 0 && !line.isEmpty()) {
      Place first = Place.of(line.get(0));
      if (first.isDigit() || line.get(0).parts() > 1) {
        rowsThatRunOn.set(span.y());
      }
    }
  }

  @Override
  public Graphs graphs() {
    return GRAPHS;
  }

  @Override
  public boolean bigDigits(Grid grid, Area area, Widget.BigDigits digits) {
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
    Predicate<Wire> isLit = wire -> dots.isLit(wire.output(), wire.backplane());
    StringBuilder text = new StringBuilder();
    for (Digit digit : map.digits()) {
      String segments = litParts(digit, digit.hasFourteen() ? Digit.FOURTEEN : Digit.SEVEN, isLit);
      text.append(Shapes.read(segments, digit));
      text.append(litParts(digit, "" + Digit.POINT + Digit.COLON, isLit));
    }
    int start = text.length() - text.toString().stripLeading().length();
    String sign =
        wires(SegmentMap.MINUS).stream().anyMatch(isLit)
            ? "-"
            : wires(SegmentMap.PLUS).stream().anyMatch(isLit) ? "+" : "";
    return List.of(text.insert(start, sign).toString());
  }

  private static String litParts(Digit digit, String parts, Predicate<Wire> isLit) {
    return parts
        .chars()
        .mapToObj(Character::toString)
        .filter(part -> digit.wires(part).anyMatch(isLit))
        .collect(Collectors.joining());
  }

  @Override
  public List<String> problems(Content content) {
    return Problems.of(
        content, map.symbols().keySet(), this::problem, "a segment glass shows no picture");
  }

  private Optional<String> problem(String name) {
    List<Wire> wires = wires(name);
    if (!wires.isEmpty()) {
      return wires.get(0).problemOn(geometry);
    }
    return Optional.of(
        Names.unknown("segment", name, map.symbols().keySet())
            + "; S12.3 is output 12 on backplane 3");
  }
}
