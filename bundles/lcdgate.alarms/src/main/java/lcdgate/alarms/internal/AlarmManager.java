package lcdgate.alarms.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import lcdgate.api.Display;
import lcdgate.api.KeyEvent;
import lcdgate.api.Subscription;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.alarm.AlarmEvent.Kind;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.config.Names;
import lcdgate.support.store.WriteTimer;
import lcdgate.support.values.FieldValues;
import lcdgate.support.values.Readings;

/** All alarms: has them judged, stored, drawn and reported. Thread-safe, under its own monitor. */
public final class AlarmManager implements Alarms, AutoCloseable {
  static final int MAX_ALARMS = 256;
  static final Logger LOG = System.getLogger(AlarmSettings.PID);

  /** Displays come a little after the alarms when a gateway starts. */
  private static final int SECONDS_TO_SETTLE = 5;

  private final FieldValues values;
  private final WriteTimer timer;
  private final Map<String, TrackedAlarm> alarms = new TreeMap<>();
  private final Map<String, Subscription> judging = new HashMap<>();
  private final Map<Display, AlarmScreens> screens = new LinkedHashMap<>();
  private final AlarmStore store;
  private final AlarmListeners listeners;
  private Subscription drawing = () -> {};
  private boolean reportNow;
  private boolean reportWithinASecond;

  /**
   * Reads the stored states.
   *
   * @param timer gives the monotonic time too
   * @param listenerThread runs one task at a time
   */
  public AlarmManager(
      FieldValues values, Path stateFolder, WriteTimer timer, Executor listenerThread) {
    this.values = values;
    this.timer = timer;
    store = new AlarmStore(stateFolder, this, alarms.values(), values.readings().clock(), timer);
    listeners = new AlarmListeners(listenerThread);
  }

  /** Adds an alarm, or edits it. An edit keeps its state. */
  public synchronized void configure(AlarmSettings settings) throws IOException {
    TrackedAlarm alarm = alarms.get(settings.name());
    if (alarm == null) {
      if (alarms.size() == MAX_ALARMS) {
        throw new IOException("a gateway has at most " + MAX_ALARMS + " alarms");
      }
      alarm = new TrackedAlarm(settings, new Recorder());
      store.restore(alarm);
      alarms.put(settings.name(), alarm);
    }
    alarm.settings = settings;
    reportNow = true;
    Subscription watch = values.watch(settings.parser().fields(), new Judge(alarm));
    Optional.ofNullable(judging.put(settings.name(), watch)).ifPresent(Subscription::close);
    watchAllFields();
  }

  /**
   * Takes an alarm away. Its state is kept for its return.
   *
   * @param deleted false if it goes with its bundle, which listeners must not take for a deletion
   */
  public synchronized void remove(String name, boolean deleted) {
    Optional.ofNullable(judging.remove(name)).ifPresent(Subscription::close);
    Optional.ofNullable(alarms.remove(name)).ifPresent(store::keep);
    reportNow = deleted;
    reportWithinASecond &= deleted;
    watchAllFields();
    update();
  }

  /** One watch draws for all, so that a round of readings makes one drawing and not one each. */
  private void watchAllFields() {
    Subscription last = drawing;
    drawing =
        values.watch(
            alarms.values().stream().flatMap(a -> a.settings.parser().fields().stream()).toList(),
            new Drawer());
    last.close();
  }

  public synchronized void addDisplay(Display display) {
    screens.put(display, new AlarmScreens(display, event -> press(display, event)));
    update();
  }

  public synchronized void removeDisplay(Display display) {
    Optional.ofNullable(screens.remove(display)).ifPresent(AlarmScreens::close);
  }

  /** Leaves the glass, and writes what is pending. */
  @Override
  public void close() {
    synchronized (this) {
      List.copyOf(screens.keySet()).forEach(this::removeDisplay);
      List.copyOf(alarms.keySet()).forEach(name -> remove(name, false));
      drawing.close();
    }
    store.close();
  }

  @Override
  public synchronized List<Alarm> list() {
    long now = timer.nanoTime();
    return alarms.values().stream()
        .sorted(TrackedAlarm.MOST_URGENT_FIRST)
        .map(a -> a.view(now))
        .toList();
  }

  @Override
  public synchronized List<AlarmEvent> history() {
    return store.history.newestFirst();
  }

  @Override
  public synchronized Alarm acknowledge(String name, String from) {
    return operate(name, alarm -> alarm.acknowledge(AlarmSettings.oneLine(from)));
  }

  @Override
  public synchronized Alarm shelve(String name, Duration time, String from) {
    if (time.isNegative() || time.compareTo(MAX_SHELVED) > 0) {
      throw new IllegalArgumentException(
          "an alarm can be shelved for at most " + MAX_SHELVED.toDays() + "d");
    }
    String origin = AlarmSettings.oneLine(from);
    return time.isZero()
        ? operate(name, alarm -> alarm.unshelve(origin, values.readings(), timer.nanoTime()))
        : operate(name, alarm -> alarm.shelve(time, origin, timer.nanoTime()));
  }

  @Override
  public synchronized Subscription listen(Consumer<List<Alarm>> listener) {
    return listeners.add(listener, list());
  }

  private Alarm operate(String name, Consumer<TrackedAlarm> action) {
    TrackedAlarm alarm = alarms.get(name.strip().toLowerCase(Locale.ROOT));
    if (alarm == null) {
      throw new IllegalArgumentException(Names.unknown("alarm", name, alarms.keySet()));
    }
    action.accept(alarm);
    update();
    return alarm.view(timer.nanoTime());
  }

  private synchronized void press(Display display, KeyEvent event) {
    Optional.ofNullable(screens.get(display))
        .flatMap(its -> its.press(event, timer.nanoTime()))
        .ifPresent(alarm -> alarm.acknowledge("key on " + display.id()));
    update();
  }

  /** Brings the glass and the listeners up to date. */
  private synchronized void update() {
    List<TrackedAlarm> toShow =
        alarms.values().stream()
            .filter(alarm -> alarm.state() != Alarm.State.NORMAL && store.mayShow(alarm))
            .sorted(TrackedAlarm.MOST_URGENT_FIRST)
            .toList();
    screens.values().forEach(its -> its.draw(toShow, values.readings(), timer.nanoTime()));
    if (reportNow) {
      reportNow = false;
      reportWithinASecond = false;
      listeners.tell(list());
    }
  }

  /** Judges one alarm at each reading of its fields. */
  private final class Judge implements FieldValues.Watcher {
    private final TrackedAlarm alarm;
    private long seconds;

    Judge(TrackedAlarm alarm) {
      this.alarm = alarm;
    }

    /** Mistakes are logged soon after an edit, and not first when the alarm is raised. */
    @Override
    public void tick(Readings readings) {
      synchronized (AlarmManager.this) {
        if (++seconds == SECONDS_TO_SETTLE) {
          for (String problem : alarm.settings.problemsOn(screens.keySet(), readings)) {
            LOG.log(Level.WARNING, "alarm-" + alarm.name() + ": " + problem);
          }
        }
      }
    }

    @Override
    public void judge(Readings readings) {
      synchronized (AlarmManager.this) {
        if (alarm.equals(alarms.get(alarm.name()))) {
          alarm.judge(readings, timer.nanoTime());
        }
      }
    }

    @Override
    public void show(Readings readings) {}
  }

  private final class Drawer implements FieldValues.Watcher {
    @Override
    public void tick(Readings readings) {
      synchronized (AlarmManager.this) {
        reportNow |= reportWithinASecond;
        for (TrackedAlarm alarm : alarms.values()) {
          alarm.graphs.sample(alarm.settings.template().fields(), readings);
          store.settle(alarm, AlarmManager.this::update);
        }
      }
    }

    @Override
    public void show(Readings readings) {
      update();
    }
  }

  /** Chatter is counted in the lines that it has, and reported once a second at most. */
  private final class Recorder implements TrackedAlarm.Observer {
    @Override
    public long nextRaisingNumber() {
      return store.nextRaisingNumber();
    }

    @Override
    public void happened(TrackedAlarm alarm, Kind kind, String detail) {
      AlarmEvent event =
          new AlarmEvent(values.readings().clock().instant(), alarm.name(), kind, detail, 1);
      boolean shelving = kind == Kind.SHELVED || kind == Kind.UNSHELVED;
      boolean chatters = alarm.chatters(timer.nanoTime());
      if (!shelving && chatters && store.history.countAgain(event)) {
        reportWithinASecond = true;
      } else {
        store.history.add(event);
        reportNow = true;
        LOG.log(
            kind == Kind.RAISED ? Level.WARNING : Level.INFO,
            "alarm-" + alarm.name() + ": " + kind + (detail.isEmpty() ? "" : ": " + detail));
      }
      // An alarm that stayed stored as acknowledged would swallow its next raising after a crash.
      store.changed(shelving || (!chatters && alarm.state() == Alarm.State.NORMAL));
      store.settle(alarm, AlarmManager.this::update);
    }
  }
}
