package lcdgate.support.menu.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.support.menu.MenuItem;
import lcdgate.support.menu.Menus;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The menus of all displays, under one lock. A thread runs only while one of them is open. */
@Component
public final class MenuHost implements Menus {
  private static final Logger LOG = System.getLogger(MenuHost.class.getName());
  private static final long TICK_MILLIS = 100;

  private final LongSupplier clock;
  private final boolean ticksItself;
  private final List<Display> displays = new ArrayList<>();
  private final Map<String, DisplayMenu> menus = new HashMap<>();
  private boolean ticking;

  public MenuHost() {
    clock = System::nanoTime;
    ticksItself = true;
  }

  /** A host on another monotonic clock, in nanoseconds. The caller then calls {@link #tick}. */
  public MenuHost(LongSupplier clock) {
    this.clock = clock;
    ticksItself = false;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public synchronized void addDisplay(Display display) {
    displays.add(0, display);
    connect();
  }

  public synchronized void removeDisplay(Display display) {
    displays.remove(display);
    connect();
  }

  @Deactivate
  public synchronized void stop() {
    displays.clear();
    connect();
  }

  private void connect() {
    menus.forEach(
        (id, menu) ->
            menu.setDisplay(
                displays.stream().filter(d -> d.id().equals(id)).findFirst().orElse(null)));
  }

  @Override
  public Part addMenu(String displayId, MenuItem menu) {
    return add(displayId, menu, top -> top.menus);
  }

  @Override
  public Part addItems(String displayId, MenuItem holder) {
    return add(displayId, holder, top -> top.holders);
  }

  private synchronized Part add(
      String displayId, MenuItem item, Function<TopLevel, List<MenuItem>> place) {
    DisplayMenu menu = menus.computeIfAbsent(displayId, id -> new DisplayMenu(this, clock));
    connect();
    List<MenuItem> siblings = place.apply(menu.top);
    Part part = new AddedPart(displayId, menu, () -> siblings.remove(item));
    part.change(() -> siblings.add(item));
    return part;
  }

  /** Runs what may open a menu. Even if that fails, the menu must get to its time-out. */
  synchronized void locked(Runnable task) {
    try {
      task.run();
    } finally {
      startTicking();
    }
  }

  private void startTicking() {
    if (ticksItself && !ticking && isAnyOpen()) {
      Thread thread = new Thread(this::tickWhileOpen, "lcdgate-menu");
      thread.setDaemon(true);
      thread.start();
      ticking = true;
    }
  }

  private boolean isAnyOpen() {
    return menus.values().stream().anyMatch(menu -> menu.navigator.isOpen());
  }

  private synchronized void tickWhileOpen() {
    try {
      while (isAnyOpen()) {
        TimeUnit.MILLISECONDS.timedWait(this, TICK_MILLIS);
        tick();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ticking = false;
    }
  }

  /** Redraws the open menus with the values of now, and closes those that have timed out. */
  public synchronized void tick() {
    for (DisplayMenu menu : menus.values()) {
      try {
        menu.tick();
      } catch (RuntimeException e) {
        // An open menu covers every page, so one that fails must not stay on the glass.
        LOG.log(Level.ERROR, "A menu was closed after an unexpected error", e);
        menu.setDisplay(null);
        connect();
      }
    }
  }

  private final class AddedPart implements Part {
    private final String displayId;
    private final DisplayMenu menu;
    private final Runnable removal;

    AddedPart(String displayId, DisplayMenu menu, Runnable removal) {
      this.displayId = displayId;
      this.menu = menu;
      this.removal = removal;
    }

    @Override
    public void change(Runnable change) {
      locked(
          () -> {
            try {
              change.run();
            } finally {
              menu.navigator.treeChanged();
              menu.draw(false);
            }
          });
    }

    @Override
    public void goTo(MenuItem item) {
      locked(
          () -> {
            menu.navigator.goTo(item);
            menu.used();
          });
    }

    @Override
    public void setMain(@Nullable MenuItem item) {
      locked(() -> menu.navigator.setMain(item));
    }

    @Override
    public void close() {
      change(
          () -> {
            removal.run();
            if (menu.top.menus.isEmpty() && menu.top.holders.isEmpty()) {
              menu.setDisplay(null);
              menus.remove(displayId, menu);
            }
          });
    }
  }
}
