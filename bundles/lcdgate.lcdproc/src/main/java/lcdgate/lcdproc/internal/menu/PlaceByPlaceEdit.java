package lcdgate.lcdproc.internal.menu;

import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/**
 * An edit in which up and down change the character at the cursor. Enter moves on, and confirms at
 * the end, so that four keys are enough. An operator who has pressed left or right has keys to move
 * with, so enter then confirms from any place.
 */
abstract class PlaceByPlaceEdit implements Dialog {
  final ClientItem item;
  int place;

  private boolean movesWithArrows;
  private String problem = "";

  PlaceByPlaceEdit(ClientItem item) {
    this.item = item;
  }

  /** Changes what is at the cursor by one, up or down. */
  abstract void change(int by);

  /** Moves the cursor by one place, if it can go there. */
  abstract void move(int by);

  abstract boolean isAtEnd();

  abstract String shown();

  /**
   * What the client is told.
   *
   * @throws IllegalArgumentException with a few words for the operator
   */
  abstract String result();

  @Override
  public final Step press(Key key) {
    problem = "";
    switch (key) {
      case UP, DOWN -> change(key == Key.UP ? 1 : -1);
      case LEFT, RIGHT -> {
        movesWithArrows = true;
        move(key == Key.RIGHT ? 1 : -1);
      }
      case ENTER -> {
        if (movesWithArrows || isAtEnd()) {
          return confirm();
        }
        move(1);
      }
      case BACK -> {
        // Past the first place, back starts again with the item's value.
        return place == 0 ? item.previous() : new Step.Replace(item.open().orElseThrow());
      }
    }
    return Step.Move.STAY;
  }

  private Step confirm() {
    try {
      item.report("update", result());
      return item.next(Step.Move.BACK);
    } catch (IllegalArgumentException e) {
      problem = String.valueOf(e.getMessage());
      place = 0;
      return Step.Move.STAY;
    }
  }

  @Override
  public final Content draw(Geometry glass) {
    return new Form(problem.isEmpty() ? item.label() : problem, shown(), "", place).draw(glass);
  }
}
