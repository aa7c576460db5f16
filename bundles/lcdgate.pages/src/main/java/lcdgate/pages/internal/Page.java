package lcdgate.pages.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Screen;
import lcdgate.api.Subscription;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.support.values.FieldValues;
import lcdgate.support.values.GraphHistory;
import lcdgate.support.values.Readings;
import lcdgate.support.values.Template;
import org.jspecify.annotations.Nullable;

/** One page's screen, on its display whenever that is there. Thread-safe. */
final class Page implements AutoCloseable {
  private static final Logger LOG = System.getLogger(Page.class.getName());

  /** Displays and their drivers come a little after the pages when a gateway starts. */
  private static final int SECONDS_TO_SETTLE = 5;

  private final String name;
  private final FieldValues values;
  private final List<Display> displays = new ArrayList<>();
  private final GraphHistory history = new GraphHistory();
  private @Nullable Version version;
  private Subscription watch = () -> {};
  private @Nullable Display display;
  private @Nullable Screen screen;
  private boolean raised;

  Page(String name, FieldValues values) {
    this.name = name;
    this.values = values;
  }

  /** Starts the page or edits it. An edit keeps the screen, and so the page's turn. */
  synchronized void configure(PageSettings settings) {
    raised &= version != null && version.settings.when().isPresent();
    version = new Version(settings);
    Subscription last = watch;
    watch = values.watch(settings.parser().fields(), version);
    last.close();
  }

  synchronized void addDisplay(Display added) {
    // In an update, the new service may come before the old one goes.
    displays.add(0, added);
    redraw();
  }

  synchronized void removeDisplay(Display removed) {
    displays.remove(removed);
    redraw();
  }

  @Override
  public synchronized void close() {
    version = null;
    watch.close();
    attach(null);
  }

  /** Before its values have had their moment to arrive, a page would flash dashes. */
  private void redraw() {
    if (version != null && version.hasValues) {
      version.show(values.readings());
    }
  }

  /** Moves to another display, or with null to none. */
  private void attach(@Nullable Display next) {
    if (next != display) {
      if (screen != null) {
        screen.close();
      }
      display = next;
      screen = next == null ? null : next.open(name);
    }
  }

  /** The page as one configuration has it. Once it is replaced, it ignores a late call. */
  private final class Version implements FieldValues.Watcher {
    final PageSettings settings;
    boolean hasValues;

    private final Set<String> reported = new HashSet<>();
    private @Nullable Geometry checkedOn;
    private long secondsWithoutDisplay;

    Version(PageSettings settings) {
      this.settings = settings;
    }

    @Override
    public void tick(Readings readings) {
      synchronized (Page.this) {
        history.sample(settings.template().fields(), readings);
        secondsWithoutDisplay = display == null ? secondsWithoutDisplay + 1 : 0;
        if (secondsWithoutDisplay == SECONDS_TO_SETTLE) {
          List<String> ids = displays.stream().map(Display::id).sorted().toList();
          report("waiting: " + Names.unknown("display", settings.display(), ids));
        }
      }
    }

    @Override
    public void judge(Readings readings) {
      synchronized (Page.this) {
        if (equals(version)) {
          boolean held = raised && settings.until().map(end -> !end.holds(readings)).orElse(false);
          raised = held || settings.when().map(start -> start.holds(readings)).orElse(true);
        }
      }
    }

    @Override
    public void show(Readings readings) {
      synchronized (Page.this) {
        hasValues = true;
        try {
          if (equals(version)) {
            attach(
                displays.stream()
                    .filter(d -> d.id().equals(settings.display()))
                    .findFirst()
                    .orElse(null));
            draw(readings);
          }
        } catch (RuntimeException e) {
          // It leaves the glass, where it would freeze.
          report("cannot be shown: " + e);
          attach(null);
        }
      }
    }

    private void draw(Readings readings) {
      if (display == null || screen == null) {
        checkedOn = null;
        return;
      } else if (!raised) {
        if (screen.content().isPresent()) {
          screen.clear();
        }
        return;
      }
      Geometry geometry = display.hardware().map(Hardware::geometry).orElse(null);
      Content content =
          Content.of(settings.template().fill(readings, history::of, Template.columnsOf(geometry)))
              .withPriority(settings.priority())
              .withDuration(settings.duration())
              .withBacklight(settings.backlight());
      if (geometry != null && !geometry.equals(checkedOn)) {
        checkedOn = geometry;
        display.problems(content).forEach(this::report);
      }
      if (!screen.content().equals(Optional.of(content))) {
        try {
          screen.show(content);
        } catch (IllegalStateException full) {
          report("waiting: " + full.getMessage());
        }
      }
    }

    private void report(String problem) {
      if (reported.add(problem)) {
        LOG.log(Level.WARNING, () -> name + ": " + problem);
      }
    }
  }
}
