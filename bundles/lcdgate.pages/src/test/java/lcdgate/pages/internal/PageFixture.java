package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import lcdgate.api.Display;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.testkit.GlassAssert;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Pages on an emulated display in virtual time, with a source {@code v} that tests fill. */
final class PageFixture implements AfterEachCallback {
  static final Instant NOW = Instant.parse("2031-02-03T09:05:07Z");

  final TestGateway gateway = TestGateway.inVirtualTime();
  final Map<String, Reading> values = new ConcurrentHashMap<>();
  final ValueSource source = name -> Optional.ofNullable(values.get(name));

  private final AtomicLong nanos = new AtomicLong();

  final FieldEngine engine =
      new FieldEngine(
          nanos::get, Clock.fixed(NOW, ZoneOffset.ofHours(1)), Runnable::run, Runnable::run);

  private final Map<String, Page> pages = new HashMap<>();
  private final List<Display> displays = new ArrayList<>();
  private Display display;

  PageFixture() {
    useSources(Map.of());
  }

  /** These sources, and {@code v}. */
  void useSources(Map<String, ValueSource> others) {
    Map<String, ValueSource> all = new HashMap<>(others);
    all.put("v", source);
    engine.useSources(all);
  }

  static Settings settings(String... lines) {
    return Settings.of(
        TextFile.entries(
            String.join("\n", lines),
            problem -> {
              throw new AssertionError(problem);
            }));
  }

  static PageSettings valid(String... lines) {
    Settings settings = settings(lines);
    PageSettings page = PageSettings.read(settings);
    assertThat(settings.problems()).isEmpty();
    return page;
  }

  Display display(String size) {
    return display("front", "module = HD44780", "size = " + size, "transport = pcf8574");
  }

  Display display(String id, String... lines) {
    display = gateway.display(id, lines);
    displays.add(display);
    pages.values().forEach(page -> page.addDisplay(display));
    return display;
  }

  void removeDisplay(Display gone) {
    displays.remove(gone);
    pages.values().forEach(page -> page.removeDisplay(gone));
  }

  void put(String name, PageSettings settings) {
    if (!pages.containsKey(name)) {
      pages.put(name, new Page(name, engine));
      displays.forEach(pages.get(name)::addDisplay);
    }
    pages.get(name).configure(settings);
  }

  void remove(String name) {
    pages.remove(name).close();
  }

  void page(String name, String... lines) {
    put(name, valid("display = front\n" + String.join("\n", lines)));
  }

  /** Sets a value, or with null removes it, and lets a second pass. */
  PageFixture set(String name, String text) {
    values.compute(name, (unused, old) -> text == null ? null : new Reading(text));
    return seconds(1);
  }

  PageFixture seconds(int count) {
    for (int i = 0; i < count; i++) {
      gateway.advance(Duration.ofSeconds(1));
      nanos.addAndGet(Duration.ofSeconds(1).toNanos());
      engine.tick();
    }
    return this;
  }

  GlassAssert glass() {
    return gateway.assertThat(display);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    engine.close();
    gateway.close();
  }
}
