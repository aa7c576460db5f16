package lcdgate.alarms.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.alarm.Alarm.State;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.support.values.Readings;
import org.jspecify.annotations.Nullable;

/**
 * The alarms on one display: one screen above all others for those that wait to be acknowledged,
 * and a screen among the pages for each that is acknowledged and active. Not thread-safe.
 */
final class AlarmScreens {
  /** Nobody has read an alarm this soon, so the key was meant for what showed before. */
  static final Duration TIME_TO_READ = Duration.ofMillis(700);

  /** Leaves the display room for its pages. */
  private static final int MAX_AMONG_PAGES = 32;

  private static final long BROWSING_NANOS = Duration.ofSeconds(30).toNanos();
  private static final String NAME = "alarm-";

  /** Stands in until the display knows its glass. The screens are drawn anew each second. */
  private static final Geometry UNKNOWN_GLASS = Geometry.characters(16, 2, 8);

  private final Display display;
  private final Screen top;
  private final Map<String, Screen> amongPages = new HashMap<>();
  private List<TrackedAlarm> waiting = List.of();
  private @Nullable TrackedAlarm shown;
  private long shownRaising;
  private long shownAt;
  private long appearedAt;
  private @Nullable TrackedAlarm chosen;
  private long chosenAt;

  AlarmScreens(Display display, Consumer<KeyEvent> keys) {
    this.display = display;
    top = display.open("alarms");
    top.takeKeys(EnumSet.allOf(Key.class), keys);
  }

  /** Shows those of these alarms that belong here. They come most urgent first. */
  void draw(List<TrackedAlarm> alarms, Readings readings, long now) {
    List<TrackedAlarm> here =
        alarms.stream().filter(alarm -> alarm.settings.isOn(display)).toList();
    Geometry glass = display.hardware().map(Hardware::geometry).orElse(UNKNOWN_GLASS);
    // These go first, so that no page flashes up between an alarm and its acknowledged form.
    drawAcknowledged(
        here.stream().filter(a -> a.state() == State.ACKNOWLEDGED).limit(MAX_AMONG_PAGES).toList(),
        glass,
        readings,
        now);
    drawWaiting(
        here.stream().filter(a -> a.state().awaitsAcknowledgement()).toList(),
        glass,
        readings,
        now);
  }

  private void drawWaiting(List<TrackedAlarm> next, Geometry glass, Readings readings, long now) {
    if (!waiting.containsAll(next) || !next.contains(chosen) || now - chosenAt >= BROWSING_NANOS) {
      chosen = null;
    }
    waiting = next;
    if (next.isEmpty()) {
      if (shown != null) {
        top.clear();
      }
      shown = null;
      return;
    }
    TrackedAlarm alarm = chosen == null ? next.get(0) : chosen;
    boolean another = !alarm.equals(shown) || alarm.raising().number() != shownRaising;
    shown = alarm;
    shownRaising = alarm.raising().number();
    shownAt = another ? now : shownAt;
    Content content =
        Content.of(
                AlarmLayout.draw(
                    alarm, next.indexOf(alarm) + 1, next.size(), now - shownAt, glass, readings))
            .withBacklight(Content.Backlight.BLINK)
            .asAlarm();
    if (another && chosen == null) {
      appearedAt = now;
      top.raise(content);
    } else {
      show(top, content);
    }
  }

  private void drawAcknowledged(
      List<TrackedAlarm> alarms, Geometry glass, Readings readings, long now) {
    List<String> names = alarms.stream().map(alarm -> NAME + alarm.name()).toList();
    for (String name : List.copyOf(amongPages.keySet())) {
      if (!names.contains(name)) {
        Optional.ofNullable(amongPages.remove(name)).ifPresent(Screen::close);
      }
    }
    Priority priority = alarms.isEmpty() ? Priority.INFO : priorityOfPages();
    for (TrackedAlarm alarm : alarms) {
      Content content = Content.of(AlarmLayout.draw(alarm, 0, 0, now - shownAt, glass, readings));
      try {
        show(
            amongPages.computeIfAbsent(NAME + alarm.name(), display::open),
            content.withPriority(priority));
      } catch (IllegalStateException full) {
        // The display holds all the screens that it can. The next drawing tries again.
      }
    }
  }

  /** Only equals take turns, and pages may be at any priority below alert. */
  private Priority priorityOfPages() {
    return display.screens().stream()
        .filter(screen -> !amongPages.containsKey(screen.name()))
        .map(ScreenInfo::priority)
        .filter(priority -> priority != Priority.HIDDEN && priority.compareTo(Priority.ALERT) < 0)
        .max(Comparator.naturalOrder())
        .orElse(Priority.INFO);
  }

  private static void show(Screen screen, Content content) {
    if (!screen.content().equals(Optional.of(content))) {
      screen.show(content);
    }
  }

  /** Takes a key, and returns the alarm that it acknowledges, if any. */
  Optional<TrackedAlarm> press(KeyEvent event, long now) {
    if (shown == null) {
      return Optional.empty();
    }
    if (event.key() == Key.UP || event.key() == Key.DOWN) {
      int step = event.key() == Key.DOWN ? 1 : -1;
      chosen = waiting.get(Math.floorMod(waiting.indexOf(shown) + step, waiting.size()));
      chosenAt = now;
    }
    // The second time covers an alarm that came while the key was on its way here.
    boolean seen =
        event.onTopFor().compareTo(TIME_TO_READ) >= 0 && now - appearedAt >= TIME_TO_READ.toNanos();
    boolean acknowledges = event.key() == Key.ENTER && !event.repeat() && seen;
    return acknowledges && shown.raising().number() == shownRaising
        ? Optional.of(shown)
        : Optional.empty();
  }

  void close() {
    top.close();
    amongPages.values().forEach(Screen::close);
  }
}
