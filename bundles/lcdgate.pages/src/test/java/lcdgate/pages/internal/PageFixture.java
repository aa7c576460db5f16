package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import lcdgate.api.Display;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.engine.Probes;
import lcdgate.testkit.GlassAssert;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Pages on an emulated display in virtual time, with a source {@code v} that tests fill. */
final class PageFixture implements AfterEachCallback {
  final TestGateway gateway = TestGateway.inVirtualTime();
  final Map<String, Reading> values = new ConcurrentHashMap<>();
  final ValueSource source = name -> Optional.ofNullable(values.get(name));

  private final AtomicLong nanos = new AtomicLong();

  /** Waits for every answer, so that no test depends on the machine's speed. */
  final Pages pages =
      new Pages(Map.of("v", source), new Probes(nanos::get, Duration.ofMinutes(1), () -> {}));

  private Display display;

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
    pages.addDisplay(display);
    return display;
  }

  void page(String name, String... lines) {
    pages.put(name, valid("display = front\n" + String.join("\n", lines)));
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
      pages.tick();
    }
    return this;
  }

  GlassAssert glass() {
    return gateway.assertThat(display);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    pages.close();
    gateway.close();
  }
}
