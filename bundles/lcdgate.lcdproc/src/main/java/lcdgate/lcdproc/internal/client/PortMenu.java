package lcdgate.lcdproc.internal.client;

import java.util.ArrayList;
import java.util.List;
import lcdgate.support.menu.MenuItem;
import lcdgate.support.menu.Menus;
import org.jspecify.annotations.Nullable;

/**
 * The menus of a port's clients, as a part of their display's menu. The menu engine reads the items
 * from threads of its own, so the server's thread changes them only within {@link #change}.
 */
public final class PortMenu implements MenuItem {
  private final List<MenuItem> clientMenus = new ArrayList<>();
  private Menus.@Nullable Part part;
  private @Nullable MenuItem main;

  /** Moves to another display or engine. Without an engine, the items are kept but not shown. */
  public void attach(@Nullable Menus engine, String displayId) {
    if (part != null) {
      part.close();
    }
    part = engine == null ? null : engine.addItems(displayId, this);
    if (main != null) {
      setMain(main);
    }
  }

  public void change(Runnable change) {
    if (part == null) {
      change.run();
    } else {
      part.change(change);
    }
  }

  public void goTo(MenuItem item) {
    if (part != null) {
      part.goTo(item);
    }
  }

  public void setMain(@Nullable MenuItem item) {
    main = item;
    if (part != null) {
      part.setMain(item);
    }
  }

  /** An item has been deleted. */
  void forget(MenuItem item) {
    if (item.equals(main)) {
      main = null;
    }
  }

  @Override
  public String label() {
    return "";
  }

  @Override
  public List<MenuItem> children() {
    return clientMenus;
  }
}
