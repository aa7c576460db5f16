package lcdgate.core.internal.screens;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.setup.Scene;
import lcdgate.spi.Modes;
import org.jspecify.annotations.Nullable;

/** Decides which screen is on top. Guarded by the display; every time is passed in. */
public final class ScreenStack {
  /** How many screens beyond the limit are taken if they are alerts. Then the oldest is dropped. */
  private static final int ALERT_RESERVE = 32;

  /** Faster turns would only blur the glass and fill the bus. */
  private static final long SHORTEST_TURN_NANOS = 100_000_000;

  /** How long after a key the top screen keeps its turn, so that it can be read or operated. */
  private static final long HOLD_NANOS = 10_000_000_000L;

  private static final Content BLANK = Content.text().withPriority(Priority.BACKGROUND);
  private static final Comparator<Entry> TOP_FIRST =
      Comparator.comparing(Entry::rank, Comparator.reverseOrder())
          .thenComparingLong(entry -> entry.place);

  private final Map<StackedScreen, Entry> entries = new LinkedHashMap<>();
  private final Consumer<String> warnings;
  private @Nullable Entry top;
  private long shownAt;
  private long activeAt;
  private long restFrom;
  private long heldUntil;
  private long operatedUntil;
  private long firstPlace;
  private long lastPlace;

  /** {@code warnings} hears of each screen that is dropped for want of room. */
  public ScreenStack(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  private static final class Entry {
    final StackedScreen screen;
    Content content = BLANK;

    /** The order among equals: the lowest shows first. */
    long place;

    long expiresAt;

    Entry(StackedScreen screen) {
      this.screen = screen;
    }

    Priority priority() {
      return content.priority();
    }

    int rank() {
      return rankOf(content);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Priorities are declared from low to high.
  private static int rankOf(Content content) {
    return content.isAlarm() ? Integer.MAX_VALUE : content.priority().ordinal();
  }

  public void put(StackedScreen screen, Content content, boolean raise, long now) {
    Entry entry = entries.get(screen);
    boolean newcomer = entry == null || entry.rank() != rankOf(content);
    if (entry == null) {
      makeRoom(content.priority());
      entry = new Entry(screen);
      entries.put(screen, entry);
    }
    boolean news = raise || !content.widget().equals(entry.content.widget());
    entry.content = content;
    entry.expiresAt = content.ttl().map(ttl -> now + ttl.toNanos()).orElse(Job.NEVER);
    if (newcomer || raise) {
      moveToFront(entry, newcomer, now);
    }
    if (entry.equals(top)) {
      shownAt = raise ? now : shownAt;
      activeAt = news && content.priority() != Priority.BACKGROUND ? now : activeAt;
    }
  }

  private void moveToFront(Entry entry, boolean newcomer, long now) {
    Entry rival = top != null && !top.equals(entry) && top.rank() == entry.rank() ? top : null;
    entry.place = --firstPlace;
    if (rival != null && (now < operatedUntil || isDialogue(rival))) {
      rival.place = --firstPlace;
    } else if (rival != null && newcomer) {
      // The interrupted screen goes to the back. If it came next, screens that arrive as 1, 2, 3
      // would go round as 3, 2, 1.
      rival.place = ++lastPlace;
    }
    elect(now);
  }

  private static boolean isDialogue(Entry entry) {
    KeyListener listener = entry.screen.keyListener();
    return entry.priority() == Priority.INPUT
        && listener != null
        && listener.keys().size() == Key.values().length;
  }

  /** The top screen's listener, if it takes this key. That screen then keeps its turn for now. */
  @Nullable KeyListener operate(Key key, long now) {
    KeyListener listener = top == null ? null : top.screen.keyListener();
    if (listener == null || !listener.keys().contains(key)) {
      operatedUntil = 0;
      return null;
    }
    heldUntil = now + HOLD_NANOS;
    operatedUntil = heldUntil;
    return listener;
  }

  /** Shows the next or the previous of the top screen's equals; false if it has none. */
  public boolean step(boolean forwards, long now) {
    Entry last = equalsOfTop().max(TOP_FIRST).orElse(null);
    if (top == null || last == null) {
      return false;
    } else if (forwards) {
      top.place = ++lastPlace;
    } else {
      last.place = --firstPlace;
    }
    elect(now);
    heldUntil = now + HOLD_NANOS;
    return true;
  }

  boolean showsAlarm() {
    return top != null && top.content.isAlarm();
  }

  /** How long the top screen had been there at a moment. */
  Duration onTopFor(long moment) {
    return Duration.ofNanos(Math.max(0, moment - shownAt));
  }

  /** Removes the screens that match, without telling them; true if there were any. */
  public boolean removeIf(Predicate<StackedScreen> gone, long now) {
    boolean any = entries.keySet().removeIf(gone);
    elect(now);
    return any;
  }

  /** Removes every screen, and tells each. */
  public void removeAll(long now) {
    List.copyOf(entries.values()).forEach(this::evict);
    elect(now);
  }

  /** Ends ttls and turns that are over; true if that changed anything. */
  public boolean advance(long now) {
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

  public long nextChange() {
    long next = turnEnd();
    for (Entry entry : entries.values()) {
      next = Math.min(next, entry.expiresAt);
    }
    return next;
  }

  /** Counts as activity for the backlight's time-out. */
  public void touch(long now) {
    activeAt = now;
  }

  /** Counts as activity too, and starts the time until its next rest anew. */
  public void wake(long now) {
    activeAt = now;
    restFrom = now;
  }

  public @Nullable StackedScreen top() {
    return top == null ? null : top.screen;
  }

  public Scene scene(Modes modes, Renderer renderer) {
    return new Scene(
        top == null ? BLANK : top.content, shownAt, activeAt, restFrom, modes, renderer);
  }

  public Optional<Content> content(StackedScreen screen) {
    return Optional.ofNullable(entries.get(screen)).map(entry -> entry.content);
  }

  public List<ScreenInfo> list(long now) {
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

  private Stream<Entry> equalsOfTop() {
    return entries.values().stream()
        .filter(entry -> top != null && !entry.equals(top) && entry.rank() == top.rank());
  }

  private long turnEnd() {
    if (top == null
        || entries.size() == 1
        || isDialogue(top)
        || equalsOfTop().findAny().isEmpty()) {
      return Job.NEVER;
    }
    long turn = Math.max(SHORTEST_TURN_NANOS, top.content.duration().toNanos());
    return Math.max(shownAt + turn, heldUntil);
  }

  private void makeRoom(Priority priority) {
    if (entries.size() >= Display.MAX_SCREENS && priority.compareTo(Priority.ALERT) < 0) {
      throw new IllegalStateException(
          "the display already holds "
              + Display.MAX_SCREENS
              + " screens, its limit; only alerts are still taken");
    }
    if (entries.size() >= Display.MAX_SCREENS + ALERT_RESERVE) {
      Entry oldest =
          entries.values().stream()
              .filter(entry -> !entry.content.isAlarm())
              .min(Comparator.comparing(entry -> entry.priority() != Priority.ALERT))
              .orElseThrow(() -> new IllegalStateException("the display is full of alarms"));
      warnings.accept(
          "the "
              + oldest.priority()
              + " screen "
              + Names.quote(oldest.screen.name())
              + " of "
              + Names.quote(oldest.screen.owner())
              + " was dropped for a newer alert: the display holds "
              + entries.size()
              + " screens, its limit");
      evict(oldest);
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
    heldUntil = 0;
    operatedUntil = 0;
    if (winner != null) {
      winner.screen.tell(Screen.Event.SHOWN);
    }
  }
}
