package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.core.internal.schedule.ManualScheduler;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.host.HostedDisplay;
import lcdgate.spi.port.Ticker;

/** One display of a real core on a {@link MemoryModule}; in virtual time unless told otherwise. */
final class TestDisplay {
  final Core core;
  final HostedDisplay hosted;
  MemoryModule module = new MemoryModule();
  DisplayView display;

  private final Scheduler scheduler;

  TestDisplay() {
    this(Optional.empty());
  }

  TestDisplay(Optional<Path> stateFolder) {
    this(new ManualScheduler(new VirtualTime()), stateFolder);
  }

  TestDisplay(Scheduler scheduler, Optional<Path> stateFolder) {
    this.scheduler = scheduler;
    this.core =
        new Core(
            scheduler,
            managed -> {
              display = new DisplayView(managed, "test");
              return () -> {};
            },
            stateFolder);
    this.hosted = core.add("front");
  }

  /** Starts the display, or edits it, with these lines of configuration. */
  DisplayView configure(String... lines) {
    Settings settings = Settings.of(TextFile.entries(String.join("\n", lines), problem -> {}));
    DisplayHost.Plan plan = core.plan(new ModuleProfile("memory", Map.of()), module, settings);
    settings.rejectUnknownKeys();
    assertThat(settings.problems()).isEmpty();
    hosted.run(plan, "memory", "/dev/memory", module, module);
    advance(Duration.ZERO);
    return display;
  }

  /** Lets virtual time pass, and returns the module as it is then. */
  MemoryModule advance(Duration time) {
    if (scheduler instanceof ManualScheduler manual) {
      manual.advance(time);
    }
    return module;
  }

  MemoryModule after(int seconds) {
    return advance(Duration.ofSeconds(seconds));
  }

  void shows(String... rows) {
    assertThat(after(0).rows()).containsExactly(rows);
  }

  private static final class VirtualTime implements Ticker {
    private long now;

    @Override
    public long nanoTime() {
      return now;
    }

    @Override
    public void waitUntil(long deadline) {
      now = Math.max(now, deadline);
    }
  }
}
