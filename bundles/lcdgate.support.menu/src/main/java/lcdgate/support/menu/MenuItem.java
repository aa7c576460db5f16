package lcdgate.support.menu;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Key;

/**
 * A line of a menu. With only a label and children, it is a submenu. The engine calls one method at
 * a time for each display, and none may block.
 */
public interface MenuItem {
  /** The value that marks an item as leading to more items. */
  String SUBMENU = ">";

  String label();

  /** What stands beside the label now. */
  default String value() {
    return "";
  }

  /** Its items, the hidden ones too. An item is known by {@code equals}. */
  default List<? extends MenuItem> children() {
    return List.of();
  }

  /** A hidden item is in no list, but can still be gone to. */
  default boolean isHidden() {
    return false;
  }

  /** Takes any key but up and down, while it is the selected line of a list. */
  default Step press(Key key) {
    return key == Key.ENTER || key == Key.RIGHT ? new Step.Open(this) : Step.Move.BACK;
  }

  /** What takes the glass when it is opened; empty if it only acts from within its list. */
  default Optional<Dialog> open() {
    return Optional.of(new ItemList(this));
  }

  /** How long the menu waits for a key, in this item and below; empty to leave that as it is. */
  default Optional<Duration> timeout() {
    return Optional.empty();
  }

  /** Its dialog has come onto the glass: it was opened, or the operator came back to it. */
  default void entered() {}

  /** Its dialog has left the glass, also if that was for one of its children. */
  default void left() {}
}
