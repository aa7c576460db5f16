package lcdgate.core.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.core.internal.render.Renderer;
import lcdgate.spi.Modes;
import org.jspecify.annotations.Nullable;

/** Decides which screen is on top. Guarded by the display; every time is passed in. */
final class ScreenStack {
  /** Room above the limit for alerts. When that is full too, the oldest alert gives way. */
  private static final int ALERT_RESERVE = 32;

  /** Faster turns would only blur the glass and fill the bus. */
  private static final long SHORTEST_TURN_NANOS = 100_000_000;

  private static final Content BLANK = Content.text().withPriority(Priority.BACKGROUND);
  private static final Comparator<Entry> TOP_FIRST =
      Comparator.comparing(Entry::priority, Comparator.reverseOrder())
          .thenComparingLong(entry -> entry.place);

  private final Map<StackedScreen, Entry> entries = new LinkedHashMap<>();
  private @Nullable Entry top;
  private long shownAt;
  private long activeAt;
  private long firstPlace;
  private long lastPlace;

  private static final class Entry {
    final StackedScreen screen;
    Content content = BLANK;
    long place;
    long expiresAt;

    Entry(StackedScreen screen) {
      this.screen = screen;
    }

    Priority priority() {
      return content.priority();
    }
  }

  void put(StackedScreen screen, Content content, boolean raise, long now) {
    Entry entry = entries.get(screen);
    boolean newcomer = entry == null || entry.priority() != content.priority();
    if (entry == null) {
      makeRoom(content.priority());
      entry = new Entry(screen);
      entries.put(screen, entry);
    }
    boolean news = raise || !content.widget().equals(entry.content.widget());
    entry.content = content;
    entry.expiresAt = content.ttl().map(ttl -> now + ttl.toNanos()).orElse(Job.NEVER);
    if (newcomer && top != null && top.priority() == content.priority()) {
      // Its turn is over. Left at the front, equals would go round in the reverse order of coming.
      top.place = ++lastPlace;
    }
    if (newcomer || raise) {
      entry.place = --firstPlace;
      elect(now);
    }
    if (entry.equals(top)) {
      shownAt = raise ? now : shownAt;
      activeAt = news && content.priority() != Priority.BACKGROUND ? now : activeAt;
    }
  }

  /** Removes the screens that match, unannounced; true if there were any. */
  boolean removeIf(Predicate<StackedScreen> gone, long now) {
    boolean any = entries.keySet().removeIf(gone);
    elect(now);
    return any;
  }

  /** Removes every screen, and tells each. */
  void removeAll(long now) {
    List.copyOf(entries.values()).forEach(this::evict);
    elect(now);
  }

  /** Ends ttls and turns that are over; true if that changed anything. */
  boolean advance(long now) {
    if (now < nextChange()) {
      return false;
    }
    if (top != null && now >= turnEnd()) {
      top.place = ++lastPlace;
    }
    entries.values().stream().filter(entry -> entry.expiresAt <= now).toList().forEach(this::evict);
    elect(now);
    return true;
  }

  long nextChange() {
    long next = turnEnd();
    for (Entry entry : entries.values()) {
      next = Math.min(next, entry.expiresAt);
    }
    return next;
  }

  /** Counts as activity for the backlight's time-out. */
  void touch(long now) {
    activeAt = now;
  }

  @Nullable StackedScreen top() {
    return top == null ? null : top.screen;
  }

  Scene scene(Modes modes, Renderer renderer) {
    return new Scene(top == null ? BLANK : top.content, shownAt, activeAt, modes, renderer);
  }

  Optional<Content> content(StackedScreen screen) {
    return Optional.ofNullable(entries.get(screen)).map(entry -> entry.content);
  }

  List<ScreenInfo> list(long now) {
    return entries.values().stream()
        .sorted(TOP_FIRST)
        .map(
            entry ->
                new ScreenInfo(
                    entry.screen.name(),
                    entry.screen.owner(),
                    entry.priority(),
                    entry.equals(top),
                    entry
                        .content
                        .ttl()
                        .map(ttl -> Duration.ofNanos(Math.max(0, entry.expiresAt - now)))))
        .toList();
  }

  private long turnEnd() {
    for (Entry entry : entries.values()) {
      if (top != null && !entry.equals(top) && entry.priority() == top.priority()) {
        return shownAt + Math.max(SHORTEST_TURN_NANOS, top.content.duration().toNanos());
      }
    }
    return Job.NEVER;
  }

  private void makeRoom(Priority priority) {
    if (entries.size() >= Display.MAX_SCREENS && priority.compareTo(Priority.ALERT) < 0) {
      throw new IllegalStateException(
          "the display already holds "
              + Display.MAX_SCREENS
              + " screens, its limit; only alerts are still taken");
    }
    if (entries.size() >= Display.MAX_SCREENS + ALERT_RESERVE) {
      Entry oldest = entries.values().iterator().next();
      evict(
          entries.values().stream()
              .filter(entry -> entry.priority() == Priority.ALERT)
              .findFirst()
              .orElse(oldest));
    }
  }

  private void evict(Entry entry) {
    entries.remove(entry.screen);
    entry.screen.tell(Screen.Event.REMOVED);
  }

  private void elect(long now) {
    Entry winner =
        entries.values().stream()
            .filter(entry -> entry.priority() != Priority.HIDDEN)
            .min(TOP_FIRST)
            .orElse(null);
    if (Objects.equals(winner, top)) {
      return;
    }
    if (top != null) {
      top.screen.tell(Screen.Event.HIDDEN);
    }
    top = winner;
    shownAt = now;
    if (winner != null) {
      winner.screen.tell(Screen.Event.SHOWN);
    }
  }
}
