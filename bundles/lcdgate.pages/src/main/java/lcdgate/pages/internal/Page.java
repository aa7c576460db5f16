package lcdgate.pages.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Screen;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.support.values.Condition;
import lcdgate.support.values.Field;
import lcdgate.support.values.GraphHistory;
import lcdgate.support.values.Readings;
import org.jspecify.annotations.Nullable;

/** One page's screen, on its display whenever that is there. Not thread-safe. */
final class Page {
  private static final Logger LOG = System.getLogger(Page.class.getName());

  /** Displays and their drivers come a little after the pages when a gateway starts. */
  private static final int SECONDS_TO_SETTLE = 5;

  private final String name;
  private final GraphHistory history = new GraphHistory();
  private final Set<String> reported = new HashSet<>();
  private PageSettings settings;
  private @Nullable Display display;
  private @Nullable Screen screen;
  private @Nullable Geometry checkedOn;
  private boolean raised;
  private long secondsWithoutDisplay;

  Page(String name, PageSettings settings) {
    this.name = name;
    this.settings = settings;
  }

  PageSettings settings() {
    return settings;
  }

  /** Keeps the screen, and so the page's turn. */
  void edit(PageSettings edited) {
    raised &= edited.when().isPresent() && settings.when().isPresent();
    settings = edited;
    checkedOn = null;
    secondsWithoutDisplay = 0;
    reported.clear();
  }

  /** Does what is due once a second. */
  void tick(Readings readings, List<Display> displays) {
    history.sample(settings.template().fields(), readings);
    secondsWithoutDisplay = display == null ? secondsWithoutDisplay + 1 : 0;
    if (secondsWithoutDisplay == SECONDS_TO_SETTLE) {
      List<String> ids = displays.stream().map(Display::id).sorted().toList();
      report("waiting: " + Names.unknown("display", settings.display(), ids));
    }
    for (Field field : settings.fields()) {
      Optional<String> text = readings.text(field.query(), field.maxAge());
      if (text.isPresent() && field.value(readings).isEmpty()) {
        report(field.query() + " is not always a number, and then counts as missing");
      }
    }
  }

  void draw(Readings readings, List<Display> displays) {
    raised = isDue(readings);
    attach(
        displays.stream().filter(d -> d.id().equals(settings.display())).findFirst().orElse(null));
    if (display == null || screen == null) {
      return;
    }
    if (!raised) {
      if (screen.content().isPresent()) {
        screen.clear();
      }
      return;
    }
    Geometry geometry = display.hardware().map(Hardware::geometry).orElse(null);
    Content content = content(readings, geometry);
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

  private boolean isDue(Readings readings) {
    boolean held = raised && settings.until().map(end -> !holds(end, readings)).orElse(false);
    return held || settings.when().map(start -> holds(start, readings)).orElse(true);
  }

  private static boolean holds(Condition condition, Readings readings) {
    return condition.test().test(readings);
  }

  private Content content(Readings readings, @Nullable Geometry geometry) {
    // On segments a point takes no cell, and the display itself guards numbers at its edge.
    int columns =
        geometry == null || geometry.kind() == Geometry.Kind.SEGMENTS
            ? Integer.MAX_VALUE
            : geometry.columns();
    return Content.of(settings.template().fill(readings, history::of, columns))
        .withPriority(settings.priority())
        .withDuration(settings.duration())
        .withBacklight(settings.backlight());
  }

  /** Moves to another display, or with null to none. */
  void attach(@Nullable Display next) {
    if (next != display) {
      if (screen != null) {
        screen.close();
      }
      display = next;
      screen = next == null ? null : next.open(name);
      checkedOn = null;
    }
  }

  /** Logs a problem once for each version of the page. */
  void report(String problem) {
    if (reported.add(problem)) {
      LOG.log(Level.WARNING, () -> name + ": " + problem);
    }
  }
}
