package lcdgate.lcdproc.internal.drawing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import lcdgate.api.Geometry;
import lcdgate.api.content.Widget;
import org.jspecify.annotations.Nullable;

/**
 * One moment of a screen, cell by cell. Only what is left on top reaches the display, so content
 * stays within its limits however many widgets a client piles up.
 */
public final class CellGrid {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final char FIRST_COMBINING_MARK = '\u0300';
  private static final int LONGEST_GRAPHEME = 32;

  private final Geometry glass;
  private final long frame;
  private final @Nullable String[] text;

  /** For each cell, the index in {@link #boxes} plus one of what covers it, or 0. */
  private final int[] covers;

  private final List<Widget> boxes = new ArrayList<>();
  private boolean moves;

  public CellGrid(Geometry glass, long frame) {
    this.glass = glass;
    this.frame = frame;
    text = new String[glass.columns() * glass.rows()];
    covers = new int[text.length];
  }

  /** Text as what goes into each cell. */
  static List<String> cellsOf(String text) {
    if (text.chars().allMatch(c -> c < FIRST_COMBINING_MARK)) {
      return new AbstractList<>() {
        @Override
        public String get(int index) {
          return text.substring(index, index + 1);
        }

        @Override
        public int size() {
          return text.length();
        }
      };
    }
    return GRAPHEME
        .matcher(text)
        .results()
        .map(cell -> cell.end() - cell.start() > LONGEST_GRAPHEME ? "\ufffd" : cell.group())
        .toList();
  }

  public Geometry glass() {
    return glass;
  }

  /** A viewport for a screen of this size in the top left corner. */
  public Viewport view(int columns, int rows) {
    CellArea clip =
        CellArea.of(1, 1, Math.min(columns, glass.columns()), Math.min(rows, glass.rows()));
    return new Viewport(this, 0, 0, clip.width(), clip);
  }

  /** The steps taken so far at a speed in frames a step, or if negative, in steps a frame. */
  long steps(int speed) {
    moves |= speed != 0;
    return speed > 0 ? frame / speed : frame * -speed;
  }

  /** Whether a later frame may look different. */
  public boolean moves() {
    return moves;
  }

  public void write(int x, int y, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      text[index(x + i, y)] = cells.get(i);
      covers[index(x + i, y)] = 0;
    }
  }

  void place(CellArea area, Widget widget) {
    if (area.isEmpty()) {
      return;
    }
    boxes.add(box(area, widget));
    for (int y = area.top(); y <= area.bottom(); y++) {
      Arrays.fill(text, index(area.left(), y), index(area.right(), y) + 1, null);
      Arrays.fill(covers, index(area.left(), y), index(area.right(), y) + 1, boxes.size());
    }
  }

  public Widget toWidget() {
    List<Widget> layers = new ArrayList<>();
    BitSet seen = new BitSet();
    Arrays.stream(covers).filter(cover -> cover > 0).forEach(cover -> seen.set(cover - 1));
    seen.stream().forEach(box -> layers.add(boxes.get(box)));
    for (int y = 1; y <= glass.rows(); y++) {
      addRunsOfText(y, layers);
    }
    return new Widget.Layers(layers);
  }

  private void addRunsOfText(int y, List<Widget> layers) {
    StringBuilder run = new StringBuilder();
    int start = 1;
    for (int x = 1; x <= glass.columns() + 1; x++) {
      String cell = x <= glass.columns() ? text[index(x, y)] : null;
      if (cell != null) {
        run.append(cell);
        continue;
      }
      if (x > start) {
        layers.add(box(new CellArea(start, y, x - 1, y), new Widget.Text(run.toString())));
        run.setLength(0);
      }
      start = x + 1;
    }
  }

  private static Widget box(CellArea area, Widget widget) {
    return new Widget.Box(area.left() - 1, area.top() - 1, area.width(), area.height(), widget);
  }

  private int index(int x, int y) {
    return (y - 1) * glass.columns() + x - 1;
  }
}
