package lcdgate.support.frontend.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Predicate;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.support.frontend.Noticeboard;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps notices outside core, so that they outlive an update of it. */
@Component(immediate = true)
public final class NoticeboardComponent implements Noticeboard {
  private static final int LONGEST_NAME = 64;

  /** For all displays together. Alerts may take one more. */
  private static final int MOST_MEBIBYTES = 4;

  private final Map<String, Display> displays = new TreeMap<>();
  private final Map<String, Map<String, Notice>> notices = new HashMap<>();

  /** A named screen. It holds its content only while its display is away. */
  private static final class Notice {
    final String owner;
    @Nullable Screen screen;
    @Nullable Content parked;
    @Nullable Memo memo;
    long shownAt;
    long weight;

    Notice(String owner) {
      this.owner = owner;
    }
  }

  /** A display has come, or come back. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public synchronized void addDisplay(Display display) {
    Display earlier = displays.get(display.id());
    if (earlier != null) {
      removeDisplay(earlier);
    }
    displays.put(display.id(), display);
    noticesOf(display)
        .entrySet()
        .removeIf(entry -> !putBack(display, entry.getKey(), entry.getValue()));
  }

  /** A display that was deleted has emptied its screens before it goes; any other has not. */
  public synchronized void removeDisplay(Display display) {
    if (!displays.remove(display.id(), display)) {
      return;
    }
    for (Notice notice : noticesOf(display).values()) {
      notice.parked = notice.screen == null ? notice.parked : notice.screen.content().orElse(null);
      notice.screen = null;
    }
    noticesOf(display).values().removeIf(notice -> notice.parked == null);
    notices.values().removeIf(Map::isEmpty);
  }

  @Override
  public synchronized List<Display> displays() {
    return List.copyOf(displays.values());
  }

  @Override
  public synchronized Display display(String id) {
    Display display = displays.get(id.strip().toLowerCase(Locale.ROOT));
    if (display == null) {
      throw new NoSuchElementException(Names.unknown("display", id, displays.keySet()));
    }
    return display;
  }

  @Override
  public synchronized CompletionStage<Delivery> put(
      Display asked, String name, String owner, Content content, boolean raise) {
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a screen's name is 1 to "
              + LONGEST_NAME
              + " characters without control codes, not "
              + Names.quote(name));
    }
    Display display = displays.get(asked.id());
    if (display == null) {
      return CompletableFuture.completedFuture(Delivery.DROPPED);
    }
    Map<String, Notice> board = noticesOf(display);
    Notice old = board.get(name);
    long weight = Weight.of(content);
    checkRoom(weight - (old == null || hasExpired(old) ? 0 : old.weight), content.priority());
    Notice notice = old != null && old.owner.equals(owner) ? old : new Notice(owner);
    Screen replaced = old == null || old.equals(notice) ? null : old.screen;
    if (old == null) {
      board.values().removeIf(NoticeboardComponent::hasExpired);
    } else if (replaced != null && hasRoomInsteadOfOne(display, content)) {
      board.remove(name);
      replaced.close();
    }
    CompletionStage<Delivery> delivery = show(display, name, notice, content, raise);
    if (replaced != null) {
      replaced.close();
    }
    notice.weight = weight;
    board.put(name, notice);
    return delivery;
  }

  @Override
  public synchronized Optional<CompletionStage<Delivery>> remove(Display display, String name) {
    Notice notice = notices.containsKey(display.id()) ? noticesOf(display).remove(name) : null;
    return Optional.ofNullable(notice)
        .filter(found -> !hasExpired(found))
        .map(found -> found.screen)
        .map(Screen::clear);
  }

  @Override
  public synchronized void leave(String owner, Memo memo) {
    Notice notice = notices.getOrDefault(memo.display(), Map.of()).get(memo.name());
    if (notice != null && notice.owner.equals(owner)) {
      notice.memo = memo;
    }
  }

  @Override
  public synchronized List<Memo> takeMemos(String owner) {
    List<Memo> memos = new ArrayList<>();
    for (Map<String, Notice> board : notices.values()) {
      for (Notice notice : board.values()) {
        if (notice.memo != null && notice.owner.equals(owner)) {
          memos.add(notice.memo);
          notice.memo = null;
        }
      }
    }
    return memos;
  }

  /** If not, the old screen is kept until the new one is taken, as a refusal changes nothing. */
  private static boolean hasRoomInsteadOfOne(Display display, Content content) {
    return content.priority().compareTo(Priority.ALERT) >= 0
        || display.screens().size() <= Display.MAX_SCREENS;
  }

  /** Screens that are each within their limits could together fill the heap. */
  private void checkRoom(long growth, Priority priority) {
    long room = (MOST_MEBIBYTES + (priority.compareTo(Priority.ALERT) < 0 ? 0L : 1L)) << 20;
    // Asking for expiry takes each display's lock, so it is left to the second sum.
    if (growth > 0
        && growth + weightOf(notice -> true) > room
        && growth + weightOf(notice -> !hasExpired(notice)) > room) {
      throw new IllegalStateException(
          "the screens on all displays would take more than their limit of "
              + MOST_MEBIBYTES
              + " MiB; remove some");
    }
  }

  private long weightOf(Predicate<Notice> counts) {
    long sum = 0;
    for (Map<String, Notice> board : notices.values()) {
      for (Notice notice : board.values()) {
        sum += counts.test(notice) ? notice.weight : 0;
      }
    }
    return sum;
  }

  private Map<String, Notice> noticesOf(Display display) {
    return notices.computeIfAbsent(display.id(), id -> new LinkedHashMap<>());
  }

  private static boolean hasExpired(Notice notice) {
    return notice.screen != null && notice.screen.content().isEmpty();
  }

  private static CompletionStage<Delivery> show(
      Display display, String name, Notice notice, Content content, boolean raise) {
    if (notice.screen == null) {
      notice.screen = display.open(name, notice.owner, event -> {});
    }
    notice.shownAt = System.nanoTime();
    return raise ? notice.screen.raise(content) : notice.screen.show(content);
  }

  /** False if its ttl ran out meanwhile, or others have filled the display. */
  private static boolean putBack(Display display, String name, Notice notice) {
    Content content = notice.parked;
    notice.parked = null;
    if (content == null) {
      return false;
    }
    Optional<Duration> left =
        content.ttl().map(ttl -> ttl.minusNanos(System.nanoTime() - notice.shownAt));
    if (left.filter(time -> time.isNegative() || time.isZero()).isPresent()) {
      return false;
    }
    try {
      show(display, name, notice, left.map(content::withTtl).orElse(content), false);
      return true;
    } catch (IllegalStateException full) {
      return false;
    }
  }
}
