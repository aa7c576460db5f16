package lcdgate.support.menu;

import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;

/** What an open item shows, and what the keys do there: a list, an edit or a question. */
public interface Dialog {
  Step press(Key key);

  Content draw(Geometry glass);

  /** Is called ten times a second, for a dialog that waits for something other than a key. */
  default Step poll() {
    return Step.Move.STAY;
  }

  /**
   * Whether it is dropped when another screen covers the menu. That must hold for whatever enter
   * would confirm, since the operator's next enter is meant for the other screen.
   */
  default boolean endsWhenCovered() {
    return true;
  }

  /** It is over, for whatever reason. */
  default void ended() {}
}
