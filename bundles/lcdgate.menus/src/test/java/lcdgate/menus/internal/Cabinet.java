package lcdgate.menus.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdgate.alarms.internal.AlarmManager;
import lcdgate.alarms.internal.AlarmSettings;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.content.Content;
import lcdgate.support.menu.internal.MenuHost;
import lcdgate.support.store.WriteTimer;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.testkit.GlassAssert;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.Assertions;

/** A display with a page, menus and alarms, in virtual time. Its bundles can be swapped. */
final class Cabinet implements AutoCloseable, WriteTimer {
  static final Clock WALL = Clock.fixed(Instant.parse("2031-02-03T09:05:07Z"), ZoneOffset.UTC);
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  Plant plant = new Plant();

  /** While set, writes to the plant wait here. */
  List<Runnable> slowWrites;

  Display display;
  AlarmManager alarms;

  private record Task(long dueAt, Runnable work) {}

  private final Path folder;
  private final String[] module;
  private final Map<String, String> menuFiles = new LinkedHashMap<>();
  private final Map<String, String> alarmFiles = new LinkedHashMap<>();
  private final Map<String, MenuComponent> menus = new HashMap<>();
  private final List<Task> diskTasks = new ArrayList<>();
  private final TestGateway gateway = TestGateway.inVirtualTime();
  private FieldEngine values;
  private MenuHost host;
  private long lastSecond;
  private List<String> rows;
  private long rowsReadAt;

  Cabinet(Path folder, String... module) {
    this.folder = folder;
    this.module = module;
    start();
  }

  static String[] characters(String size) {
    return new String[] {
      "module = HD44780", "size = " + size, "transport = pcf8574", "refresh = off"
    };
  }

  static Map<String, Object> properties(String lines) {
    return new HashMap<>(TextFile.entries(lines, Assertions::fail));
  }

  private void start() {
    lastSecond = nanoTime();
    plugIn();
    startValues();
  }

  private void plugIn() {
    rowsReadAt = -1;
    display = gateway.display("front", module);
    display.open("page").show(Content.text("page"));
  }

  private void startValues() {
    values =
        new FieldEngine(
            this::nanoTime,
            WALL,
            Runnable::run,
            task -> {
              if (slowWrites == null) {
                task.run();
              } else {
                slowWrites.add(task);
              }
            });
    values.useSources(Map.of("v", plant));
    values.useWriters(Map.of("v", plant));
    menus.clear();
    alarms = null;
    startAlarms();
    startEngine();
  }

  private void startAlarms() {
    if (!alarmFiles.isEmpty()) {
      alarms = new AlarmManager(values, folder, this, Runnable::run);
      alarms.addDisplay(display);
      menus.values().forEach(menu -> menu.addAlarms(alarms));
      alarmFiles.forEach(this::configureAlarm);
    }
  }

  private void configureAlarm(String name, String lines) {
    try {
      alarms.configure(AlarmSettings.read(name, Settings.of(properties(lines))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void startEngine() {
    host = new MenuHost(this::nanoTime);
    host.addDisplay(display);
    Map.copyOf(menuFiles).forEach(this::menu);
  }

  /** Adds a menu, or edits it. */
  Cabinet menu(String name, String lines) {
    menuFiles.put(name, lines);
    Map<String, Object> properties = properties("display = front\n" + lines);
    properties.put("service.pid", "lcdgate.menu~" + name);
    menus.computeIfAbsent(name, unused -> newMenu()).configure(properties);
    return pass(0);
  }

  private MenuComponent newMenu() {
    MenuComponent menu = new MenuComponent(host, values, this::nanoTime, Runnable::run);
    menu.addDisplay(display);
    if (alarms != null) {
      menu.addAlarms(alarms);
    }
    return menu;
  }

  Cabinet alarm(String name, String lines) {
    alarmFiles.put(name, lines);
    if (alarms == null) {
      startAlarms();
    } else {
      configureAlarm(name, lines);
    }
    return pass(0);
  }

  /** As after {@code kill -9} or a power cut: nothing is closed, and no more is written. */
  void crash() {
    diskTasks.clear();
    gateway.remove("front");
    start();
  }

  /** As new: with no files, no values and nothing stored. That is quicker than a new gateway. */
  void reset() throws IOException {
    Files.deleteIfExists(folder.resolve("alarms"));
    menuFiles.clear();
    alarmFiles.clear();
    plant = new Plant();
    crash();
    pass(0);
  }

  void swapMenus() {
    menus.values().forEach(MenuComponent::stop);
    menus.clear();
    Map.copyOf(menuFiles).forEach(this::menu);
  }

  void swapMenuEngine() {
    menus.values().forEach(MenuComponent::stop);
    menus.clear();
    host.stop();
    startEngine();
  }

  void swapAlarms() {
    menus.values().forEach(menu -> menu.removeAlarms(alarms));
    alarms.close();
    startAlarms();
  }

  void swapValues() {
    menus.values().forEach(MenuComponent::stop);
    host.stop();
    alarms.close();
    values.close();
    startValues();
  }

  void swapCore() {
    menus.values().forEach(menu -> menu.removeDisplay(display));
    host.removeDisplay(display);
    alarms.removeDisplay(display);
    gateway.remove("front");
    plugIn();
    menus.values().forEach(menu -> menu.addDisplay(display));
    host.addDisplay(display);
    alarms.addDisplay(display);
  }

  Cabinet set(String name, String value) {
    plant.set(name, value);
    return pass(0);
  }

  /** Presses keys, such as {@code "enter up enter"}, in no time. */
  Cabinet press(String keys) {
    for (String key : keys.split(" ", -1)) {
      press(Key.named(key), false);
    }
    return this;
  }

  void press(Key key, boolean repeat) {
    var unused = display.press(key, Duration.ZERO, repeat);
    pass(0);
  }

  Cabinet pass(long millis) {
    long left = millis;
    do {
      long step = Math.min(left, 1000);
      left -= step;
      gateway.advance(Duration.ofMillis(step));
      if (nanoTime() - lastSecond >= SECOND) {
        lastSecond = nanoTime();
        values.tick();
      }
      for (Task task : List.copyOf(diskTasks)) {
        if (task.dueAt <= nanoTime()) {
          diskTasks.remove(task);
          task.work.run();
        }
      }
      host.tick();
      gateway.advance(Duration.ZERO);
    } while (left > 0);
    return this;
  }

  /**
   * Reading an emulated glass is slow, so it is read again only after the bus has carried bytes.
   */
  List<String> rows() {
    long bytes = display.status().counters().bytes();
    if (bytes != rowsReadAt) {
      rowsReadAt = bytes;
      rows = display.glass().orElseThrow().text().stream().map(String::stripTrailing).toList();
    }
    return rows;
  }

  Cabinet shows(String... rows) {
    glass().showsRows(rows);
    return this;
  }

  GlassAssert glass() {
    return gateway.assertThat(display);
  }

  @Override
  public long nanoTime() {
    return gateway.ticker().nanoTime();
  }

  @Override
  public void schedule(Runnable task, long delayNanos) {
    diskTasks.add(new Task(nanoTime() + delayNanos, task));
  }

  @Override
  public void close() {
    gateway.close();
  }
}
