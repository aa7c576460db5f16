package lcdgate.support.menu.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.api.Hardware;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen;
import lcdgate.api.Subscription;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.support.menu.Step;
import org.jspecify.annotations.Nullable;

/** One display's menu: its screen, its keys and its time-out. The host's lock guards it. */
final class DisplayMenu {
  /** When the menu returns from under an alarm, an enter this soon was meant for the alarm. */
  private static final Duration ENTER_IGNORED = Duration.ofMillis(500);

  final TopLevel top = new TopLevel();
  final Navigator navigator = new Navigator(top);

  private final MenuHost host;
  private final LongSupplier clock;
  private @Nullable Display display;
  private @Nullable Subscription opener;
  private @Nullable Screen screen;
  private long usedAt;
  private boolean wasCovered;

  /** Counts the screens, so that the late events of a closed one can be told apart. */
  private int generation;

  DisplayMenu(MenuHost host, LongSupplier clock) {
    this.host = host;
    this.clock = clock;
  }

  /** Closes the menu, and opens it on another display from now on. */
  void setDisplay(@Nullable Display next) {
    if (Objects.equals(next, display)) {
      return;
    }
    if (opener != null) {
      opener.close();
    }
    display = null;
    draw(false);
    display = next;
    opener = next == null ? null : next.onUnusedKey(event -> host.locked(() -> unusedKey(event)));
  }

  private void unusedKey(KeyEvent event) {
    boolean opens = (event.key() == Key.ENTER || event.key() == Key.BACK) && !event.repeat();
    if (opens && !navigator.isOpen()) {
      navigator.open();
      used();
    }
  }

  private void key(KeyEvent event) {
    Key key = event.key();
    boolean stray = key == Key.ENTER && wasCovered && event.onTopFor().compareTo(ENTER_IGNORED) < 0;
    if (stray || (event.repeat() && key != Key.UP && key != Key.DOWN)) {
      return;
    }
    wasCovered = false;
    navigator.press(key);
    used();
  }

  private void screenEvent(Screen.Event event) {
    if (event == Screen.Event.REMOVED) {
      navigator.take(Step.Move.CLOSE);
    } else if (event == Screen.Event.HIDDEN) {
      wasCovered = true;
      if (navigator.dialog().endsWhenCovered()) {
        navigator.take(Step.Move.BACK);
      }
    }
    draw(false);
  }

  /** Restarts the time-out, and shows where the operator is now. */
  void used() {
    usedAt = clock.getAsLong();
    draw(true);
  }

  void tick() {
    navigator.treeChanged();
    if (navigator.isOpen()) {
      boolean timedOut = clock.getAsLong() - usedAt >= navigator.timeout().toNanos();
      navigator.take(timedOut ? Step.Move.CLOSE : navigator.dialog().poll());
    }
    draw(false);
  }

  /** Brings the screen in line with the navigator. A menu that cannot be seen is closed. */
  void draw(boolean raise) {
    Hardware hardware = display == null ? null : display.hardware().orElse(null);
    if (hardware == null && navigator.isOpen()) {
      navigator.take(Step.Move.CLOSE);
    }
    if (display == null || hardware == null || !navigator.isOpen()) {
      closeScreen();
      return;
    }
    Content content = navigator.dialog().draw(hardware.geometry()).withPriority(Priority.INPUT);
    if (screen == null) {
      screen = openScreen(display);
    }
    if (raise) {
      var unused = screen.raise(content);
    } else if (!content.equals(screen.content().orElse(null))) {
      var unused = screen.show(content);
    }
  }

  private Screen openScreen(Display target) {
    int opened = generation;
    Screen made = target.open("menu", "menu", event -> ifCurrent(opened, () -> screenEvent(event)));
    made.takeKeys(EnumSet.allOf(Key.class), event -> ifCurrent(opened, () -> key(event)));
    return made;
  }

  private void ifCurrent(int opened, Runnable task) {
    host.locked(
        () -> {
          if (opened == generation && navigator.isOpen()) {
            task.run();
          }
        });
  }

  private void closeScreen() {
    if (screen != null) {
      screen.close();
      screen = null;
      wasCovered = false;
      generation++;
    }
  }
}
