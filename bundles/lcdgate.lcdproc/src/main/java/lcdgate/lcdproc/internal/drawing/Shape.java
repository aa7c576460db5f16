package lcdgate.lcdproc.internal.drawing;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The values of a widget, and how they are drawn. Positions count from 1; 0 hides a widget. */
public sealed interface Shape {
  /**
   * Draws it.
   *
   * @param children draws the widgets that it holds, which only a frame does
   */
  void draw(Viewport view, Consumer<Viewport> children);

  record Label(int x, int y, String text) implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (x > 0 && y > 0) {
        view.write(x, y, CellGrid.cellsOf(text));
      }
    }
  }

  record Icon(int x, int y, String name) implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (x > 0 && y > 0) {
        view.icon(x, y, name);
      }
    }
  }

  record HorizontalBar(int x, int y, int dots) implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (x > 0 && y > 0 && dots > 0) {
        view.barRight(x, y, dots);
      }
    }
  }

  record VerticalBar(int x, int y, int dots) implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (x > 0 && y > 0 && dots > 0) {
        view.barUp(x, y, dots);
      }
    }
  }

  record BigDigit(int x, int digit) implements Shape {
    private static final int COLON = 10;

    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (x > 0 && digit <= COLON) {
        view.big(x, digit == COLON ? 1 : 3, digit == COLON ? ":" : Integer.toString(digit));
      }
    }
  }

  /** Text between blocks. The blocks give way to the text, or an 8x2 would show two letters. */
  record Title(String text) implements Shape {
    private static final int FRAMES_PER_STEP = 3;

    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      List<String> cells = CellGrid.cellsOf(text);
      int spare = view.width() - cells.size();
      int blocks = Math.min(2, spare / 2 - 1);
      view.write(1, 1, Collections.nCopies(view.width(), " "));
      if (spare < 0) {
        view.write(1 - view.bounce(-spare, FRAMES_PER_STEP), 1, cells);
      } else if (blocks <= 0) {
        view.write(1, 1, cells);
      } else {
        view.blocks(CellArea.of(1, 1, blocks, 1));
        view.write(blocks + 2, 1, cells);
        view.blocks(new CellArea(blocks + cells.size() + 3, 1, view.width(), 1));
      }
    }
  }

  record Scroller(CellArea area, char direction, int speed, String text) implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      // One that moves sideways takes a row, whatever its bottom edge says.
      CellArea box =
          direction == 'v' ? area : CellArea.of(area.left(), area.top(), area.width(), 1);
      if (!box.isPlaced()) {
        return;
      }
      Viewport inside = view.inside(box);
      List<String> cells = CellGrid.cellsOf(text);
      int width = box.width();
      if (cells.size() <= width) {
        inside.write(1, 1, cells);
      } else if (direction == 'h') {
        inside.write(1 - inside.bounce(cells.size() - width, speed), 1, cells);
      } else if (direction == 'm') {
        int gap = width / 2;
        int x = 1 - inside.cycle(cells.size() + gap, speed);
        inside.write(x, 1, cells);
        inside.write(x + cells.size(), 1, Collections.nCopies(gap, " "));
        inside.write(x + cells.size() + gap, 1, cells);
      } else {
        int lines = (cells.size() + width - 1) / width;
        int y = 1 - inside.bounce(lines - box.height(), speed);
        for (int start = 0; start < cells.size(); start += width) {
          inside.write(1, y++, cells.subList(start, Math.min(cells.size(), start + width)));
        }
      }
    }
  }

  record Frame(CellArea area, int innerWidth, int innerHeight, char direction, int speed)
      implements Shape {
    @Override
    public void draw(Viewport view, Consumer<Viewport> children) {
      if (area.isPlaced() && innerHeight > 0) {
        Viewport inside = view.inside(area);
        children.accept(
            direction == 'v'
                ? inside.scrolled(0, inside.cycle(innerHeight - area.height() + 1, speed))
                : inside.scrolled(inside.cycle(innerWidth - area.width() + 1, speed), 0));
      }
    }
  }
}
