package lcdgate.support.frontend.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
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
import lcdgate.api.content.Widget;
import lcdgate.support.frontend.BodyException;
import lcdgate.support.frontend.Noticeboard;
import lcdgate.support.frontend.ScreenBody;
import lcdgate.support.store.StateFolder;
import lcdgate.support.store.WriteTimer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Holds notices outside core, so that they outlive an update of it. */
@Component(
    immediate = true,
    service = {Noticeboard.class, NoticeboardComponent.class})
public final class NoticeboardComponent implements Noticeboard {
  private static final int LONGEST_NAME = 64;

  /** For all displays together. Alerts may take one more. */
  private static final int MOST_MEBIBYTES = 4;

  private final Map<String, Display> displays = new TreeMap<>();
  private final Map<String, Map<String, Notice>> notices = new HashMap<>();
  private final WriteTimer clock;
  private final KeptScreens kept;

  @Activate
  public NoticeboardComponent(BundleContext context) {
    this(StateFolder.of(context), WriteTimer.system());
    new Handover(context).take().ifPresent(this::takeOver);
  }

  /** Without a framework. It starts with the screens that are kept in {@code folder}. */
  public NoticeboardComponent(Path folder, WriteTimer clock) {
    this.clock = clock;
    kept = new KeptScreens(folder.resolve("screens"), clock);
    kept.read().forEach(this::add);
  }

  @Deactivate
  void deactivate(BundleContext context) {
    kept.close();
    synchronized (this) {
      new Handover(context).leave(all().stream().filter(notice -> !notice.hasEnded()).toList());
      // Nothing that happens to the displays from here on may change what was handed over.
      displays.clear();
    }
  }

  /** What was handed over is newer than the file, if the disk was full. */
  private void takeOver(List<Notice> handed) {
    List<Notice> fromFile = all();
    notices.clear();
    handed.forEach(this::add);
    for (Notice notice : fromFile) {
      Notice newer = noticesOf(notice.display).get(notice.name);
      if (newer == null || !newer.body.keep()) {
        kept.remove(notice);
      }
    }
    handed.stream()
        .filter(notice -> notice.body.keep())
        .forEach(notice -> kept.put(notice, notice.toLine()));
  }

  /** A display has come, or come back. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public synchronized void addDisplay(Display display) {
    Display earlier = displays.get(display.id());
    if (earlier != null) {
      removeDisplay(earlier);
    }
    displays.put(display.id(), display);
    dropIf(display.id(), notice -> !notice.putBack(display, clock.nanoTime()));
  }

  /** A display that was deleted has emptied its screens before it goes; any other has not. */
  public synchronized void removeDisplay(Display display) {
    if (displays.remove(display.id(), display)) {
      dropIf(display.id(), Notice::hasEnded);
      noticesOf(display.id()).values().forEach(notice -> notice.screen = null);
      notices.values().removeIf(Map::isEmpty);
    }
  }

  /** Drops the screens that wait for a display which is no longer configured. */
  synchronized void forgetAbsentExcept(Set<String> configured) {
    for (String id : List.copyOf(notices.keySet())) {
      if (!displays.containsKey(id) && !configured.contains(id)) {
        dropIf(id, notice -> true);
        notices.remove(id);
      }
    }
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
      Display asked, String name, String owner, ScreenBody body, boolean raise) {
    checkName(name);
    checkQrCodes(asked, body.content());
    Display display = displays.get(asked.id());
    if (display == null) {
      return CompletableFuture.completedFuture(Delivery.DROPPED);
    }
    Content content = body.content();
    Notice old = noticesOf(display.id()).get(name);
    Notice notice = new Notice(display.id(), name, owner, body, clock.nanoTime());
    notice.measure(display);
    checkRoom(notice.weight - (old == null || old.hasEnded() ? 0 : old.weight), content.priority());
    String line = body.keep() ? kept.admit(notice) : null;
    Screen replaced = null;
    if (old == null) {
      dropIf(display.id(), Notice::hasEnded);
    } else if (old.owner.equals(owner)) {
      notice.screen = old.screen;
      notice.memo = old.memo;
    } else {
      replaced = old.screen;
    }
    if (replaced != null && hasRoomInsteadOfOne(display, content)) {
      replaced.close();
    }
    CompletionStage<Delivery> delivery = notice.show(display, content, raise);
    if (replaced != null) {
      replaced.close();
    }
    add(notice);
    if (line == null) {
      kept.remove(notice);
    } else {
      kept.put(notice, line);
    }
    return delivery;
  }

  @Override
  public CompletionStage<Optional<String>> stored() {
    return kept.stored();
  }

  @Override
  public synchronized Optional<CompletionStage<Delivery>> remove(Display display, String name) {
    Optional<Notice> removed = find(display.id(), name);
    removed.ifPresent(this::drop);
    return removed
        .filter(notice -> !notice.hasEnded())
        .map(notice -> notice.screen)
        .map(Screen::clear);
  }

  @Override
  public synchronized void leave(String owner, Memo memo) {
    find(memo.display(), memo.name())
        .filter(notice -> notice.owner.equals(owner))
        .ifPresent(notice -> notice.memo = memo.text());
  }

  @Override
  public synchronized List<Memo> takeMemos(String owner) {
    List<Memo> memos = new ArrayList<>();
    for (Notice notice : all()) {
      if (notice.memo != null && notice.owner.equals(owner)) {
        memos.add(new Memo(notice.display, notice.name, notice.memo));
        notice.memo = null;
      }
    }
    return memos;
  }

  private static void checkName(String name) {
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a screen's name is 1 to "
              + LONGEST_NAME
              + " characters without control codes, not "
              + Names.quote(name));
    }
  }

  /** Refuses a code that this glass cannot show even alone. */
  private static void checkQrCodes(Display display, Content content) {
    for (Widget widget : WidgetTree.all(content)) {
      List<String> problems =
          widget instanceof Widget.QrCode ? display.problems(Content.of(widget)) : List.of();
      if (!problems.isEmpty()) {
        throw new BodyException("qr", problems.get(0));
      }
    }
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
        && growth + weightOf(notice -> !notice.hasEnded()) > room) {
      throw new IllegalStateException(
          "the screens on all displays would take more than their limit of "
              + MOST_MEBIBYTES
              + " MiB; remove some");
    }
  }

  private long weightOf(Predicate<Notice> counts) {
    return all().stream().filter(counts).mapToLong(notice -> notice.weight).sum();
  }

  private List<Notice> all() {
    List<Notice> all = new ArrayList<>();
    notices.values().forEach(board -> all.addAll(board.values()));
    return all;
  }

  private Optional<Notice> find(String display, String name) {
    return Optional.ofNullable(notices.getOrDefault(display, Map.of()).get(name));
  }

  private Map<String, Notice> noticesOf(String display) {
    return notices.computeIfAbsent(display, id -> new LinkedHashMap<>());
  }

  private void add(Notice notice) {
    noticesOf(notice.display).put(notice.name, notice);
  }

  private void dropIf(String display, Predicate<Notice> gone) {
    noticesOf(display).values().stream().filter(gone).toList().forEach(this::drop);
  }

  private void drop(Notice notice) {
    noticesOf(notice.display).remove(notice.name);
    kept.remove(notice);
  }
}
