package lcdgate.support.menu;

import lcdgate.api.Subscription;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives each display one menu, made of what bundles add to it. Enter or back opens it when no
 * screen takes those keys. A display is named by its id, and may come and go. Thread-safe.
 */
@ProviderType
public interface Menus {
  /** Adds a submenu to the top level. While it is the only such, its items stand in its place. */
  Part addMenu(String displayId, MenuItem menu);

  /** Adds the children of {@code holder} to the top level, after the submenus. */
  Part addItems(String displayId, MenuItem holder);

  /** What one bundle has added. After {@link #close}, none of its items is called again. */
  @ProviderType
  interface Part extends Subscription {
    /** Runs a change to its items while no key is being handled, and shows the outcome. */
    void change(Runnable change);

    /** Opens the menu at one of its items. */
    void goTo(MenuItem item);

    /** Makes the menu open at one of its items, and close from there; null undoes that. */
    void setMain(@Nullable MenuItem item);
  }
}
