package lcdgate.alarms.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import lcdgate.support.store.WriteTimer;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.testkit.GlassAssert;
import lcdgate.testkit.TestGateway;

/** Alarms on emulated displays in virtual time, with a source {@code v} that tests push to. */
final class AlarmFixture implements AutoCloseable, WriteTimer, ValueSource {
  final TestGateway gateway = TestGateway.inVirtualTime();
  AlarmManager alarms;
  Instant wallAtStart = Instant.parse("2031-02-03T03:12:00Z");
  boolean diskHangs;
  int writes;

  private record Task(long dueAt, Runnable work) {}

  private final Path folder;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Display> displays = new ArrayList<>();
  private final Map<String, AlarmSettings> files = new LinkedHashMap<>();
  private final Map<String, Reading> retained = new HashMap<>();
  FieldEngine engine;
  private Receiver receiver;
  private long nanos;

  private final class WallClock extends Clock {
    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return Clock.fixed(instant(), zone);
    }

    @Override
    public Instant instant() {
      return wallAtStart.plusNanos(nanos);
    }
  }

  AlarmFixture(Path folder) {
    this.folder = folder;
    start();
  }

  private void start() {
    engine = new FieldEngine(this::nanoTime, new WallClock(), Runnable::run, Runnable::run);
    engine.useSources(Map.of("v", this));
    alarms = new AlarmManager(engine, folder, this, Runnable::run);
    displays.forEach(alarms::addDisplay);
    files.values().forEach(this::configure);
    pass(0);
  }

  /** As after {@code kill -9}: nothing more is written, and the values are gone. */
  void crashAndStart() {
    displays.forEach(alarms::removeDisplay);
    engine.close();
    tasks.clear();
    retained.clear();
    start();
  }

  /** As in an update of the bundle. */
  void stopAndStart() {
    alarms.close();
    engine.close();
    start();
  }

  static Settings settings(String... lines) {
    return Settings.of(
        TextFile.entries(
            String.join("\n", lines),
            problem -> {
              throw new AssertionError(problem);
            }));
  }

  void alarm(String name, String... lines) {
    Settings settings = settings(lines);
    files.put(name, AlarmSettings.read(name, settings));
    assertThat(settings.problems()).isEmpty();
    configure(files.get(name));
  }

  private void configure(AlarmSettings settings) {
    try {
      alarms.configure(settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Display display(String size) {
    return display("front", "module = HD44780", "size = " + size, "transport = pcf8574");
  }

  Display display(String id, String... lines) {
    Display display = gateway.display(id, lines);
    displays.add(display);
    alarms.addDisplay(display);
    return display;
  }

  /** Pushes these values in no time; null makes the value missing. */
  AlarmFixture push(String name, String... values) {
    for (String value : values) {
      if (value == null) {
        retained.remove(name);
        receiver.missing(Set.of(name), "lost");
      } else {
        retained.put(name, new Reading(value));
        receiver.arrived(Map.of(name, new Reading(value)));
      }
    }
    runTasks();
    return this;
  }

  AlarmFixture press(Key... keys) {
    for (Key key : keys) {
      var unused = displays.get(0).press(key);
      pass(0);
    }
    return this;
  }

  AlarmFixture pass(long millis) {
    long end = nanos + Duration.ofMillis(millis).toNanos();
    long second = Duration.ofSeconds(1).toNanos();
    do {
      long step = Math.min(end - nanos, second - nanos % second);
      gateway.advance(Duration.ofNanos(step));
      nanos += step;
      if (step > 0 && nanos % second == 0) {
        engine.tick();
      }
      runTasks();
    } while (nanos < end);
    return this;
  }

  private void runTasks() {
    for (Task task : List.copyOf(tasks)) {
      if (task.dueAt <= nanos && !diskHangs) {
        tasks.remove(task);
        Object before = fileVersion();
        task.work.run();
        writes += before.equals(fileVersion()) ? 0 : 1;
      }
    }
  }

  /** Each write replaces the file, which gives it another inode. */
  private Object fileVersion() {
    try {
      return Files.getAttribute(folder.resolve("alarms"), "fileKey");
    } catch (IOException none) {
      return "";
    }
  }

  String state(String name) {
    return alarms.list().stream()
        .filter(a -> a.name().equals(name))
        .findFirst()
        .orElseThrow()
        .state()
        .toString();
  }

  /** The first display as it is now, with no time passing. */
  List<String> rows() {
    gateway.advance(Duration.ZERO);
    return displays.get(0).glass().orElseThrow().text().stream()
        .map(String::stripTrailing)
        .toList();
  }

  GlassAssert glass() {
    return gateway.assertThat(displays.get(0)).within(Duration.ofSeconds(1));
  }

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public void schedule(Runnable task, long delayNanos) {
    tasks.add(new Task(nanos + delayNanos, task));
  }

  @Override
  public Optional<Reading> read(String argument) {
    throw new AssertionError("it pushes");
  }

  @Override
  public boolean watch(Set<String> arguments, Receiver receiver) {
    this.receiver = receiver;
    receiver.arrived(Map.copyOf(retained));
    return true;
  }

  @Override
  public void close() {
    alarms.close();
    gateway.close();
  }
}
