package lcdgate.lcdproc.internal.client;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.DisplayListener;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.api.Subscription;
import lcdgate.api.content.Priority;
import org.jspecify.annotations.Nullable;

/** Keeps the screens of a port's clients on whichever display is there. */
public final class DisplayUpdater {
  private static final Set<Priority> TAKING_TURNS = Set.of(Priority.INFO, Priority.FOREGROUND);

  private final PortState port;
  private @Nullable Subscription subscription;

  public DisplayUpdater(PortState port) {
    this.port = port;
  }

  public void setDisplay(@Nullable Display next) {
    if (Objects.equals(next, port.display())) {
      return;
    }
    if (subscription != null) {
      subscription.close();
    }
    port.screens().forEach(screen -> screen.placement().withdraw());
    port.setDisplay(next);
    subscription = next == null ? null : next.listen(new SizeWatcher(next));
    measure();
  }

  private void measure() {
    Display display = port.display();
    if (display != null) {
      display.hardware().map(Hardware::geometry).ifPresent(port::setGeometry);
      port.screens().forEach(screen -> screen.placement().markChanged());
    }
  }

  /** Sends the display whatever has changed, and deletes the screens that have timed out. */
  public void update(NextWakeUp wakeUp) {
    Display display = port.display();
    if (display == null) {
      return;
    }
    for (ClientScreen screen : port.screens()) {
      if (screen.placement().timedOut(wakeUp)) {
        screen.client().removeScreen(screen);
      }
    }
    // The display lets all screens of one priority take turns, but LCDd does so only for info and
    // foreground. At any other priority, all screens but the earliest are therefore sent as hidden.
    List<ClientScreen> screens = port.screens();
    Map<Priority, ClientScreen> first = new EnumMap<>(Priority.class);
    for (ClientScreen screen : screens) {
      first.merge(screen.priority(), screen, (a, b) -> a.isSeniorTo(b) ? a : b);
    }
    for (ClientScreen screen : screens) {
      Priority priority = screen.priority();
      boolean waits = !TAKING_TURNS.contains(priority) && !screen.equals(first.get(priority));
      screen.placement().update(display, waits ? Priority.HIDDEN : priority, wakeUp);
    }
    // Clients expect the old screen's ignore before the new one's listen. The display may report
    // the two in either order, so listen is held back until no other screen is announced.
    if (screens.stream().map(ClientScreen::placement).noneMatch(ScreenPlacement::isAnnounced)) {
      screens.stream()
          .map(ClientScreen::placement)
          .filter(ScreenPlacement::isShowing)
          .findFirst()
          .ifPresent(ScreenPlacement::announce);
    }
  }

  /** Wakes the server's thread for a change of size only, not for every frame. */
  private final class SizeWatcher implements DisplayListener {
    private final Display watched;
    private Optional<Geometry> known = Optional.empty();

    SizeWatcher(Display watched) {
      this.watched = watched;
    }

    @Override
    public void statusChanged(Status status) {
      glassChanged();
    }

    @Override
    public void glassChanged() {
      Optional<Geometry> now = watched.hardware().map(Hardware::geometry);
      if (!now.equals(known)) {
        known = now;
        port.serverThread().execute(DisplayUpdater.this::measure);
      }
    }
  }
}
