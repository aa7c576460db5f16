package lcdgate.support.menu;

/** Where the menu goes after a key. */
public sealed interface Step {
  /** The steps that need no target. */
  enum Move implements Step {
    STAY,
    /** Up one level, or out of the menu from the top. */
    BACK,
    /** Up one level, which then gets the same key. */
    BACK_WITH_KEY,
    /** Out of the menu from any level. */
    CLOSE
  }

  /** Down into an item of the list. */
  record Open(MenuItem item) implements Step {}

  /** To an item anywhere in the menu. One that cannot be opened is selected in its list. */
  record GoTo(MenuItem item) implements Step {}

  /** To another dialog of the same item. */
  record Replace(Dialog dialog) implements Step {}
}
