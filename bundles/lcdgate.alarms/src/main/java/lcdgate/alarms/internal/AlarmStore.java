package lcdgate.alarms.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import lcdgate.api.alarm.Alarm.State;
import lcdgate.support.store.PacedWriter;
import lcdgate.support.store.StoredFile;
import lcdgate.support.store.WriteTimer;

/**
 * Keeps the alarms' states and history in one file. What a crash must not lose is written at once:
 * that an alarm waits to be acknowledged, or no longer does, that it is normal again, and its
 * shelving. All else is paced. Guarded by the lock that it is given, but for {@link #close}.
 */
final class AlarmStore {
  private static final int BURST = 10;
  private static final Duration PACE = Duration.ofMinutes(5);

  /** A disk that takes longer than this no longer keeps a new alarm off the glass. */
  private static final long PATIENCE_NANOS = Duration.ofMillis(500).toNanos();

  final AlarmHistory history;

  private final Object lock;
  private final Collection<TrackedAlarm> alarms;
  private final Clock clock;
  private final WriteTimer timer;
  private final PacedWriter writer;

  /** States without a configuration, which may come later or be invalid for now. */
  private final Map<String, StoredAlarms.Entry> unclaimed = new LinkedHashMap<>();

  private final Set<String> storedAsWaiting = new HashSet<>();
  private final Map<String, Long> beingWrittenSince = new HashMap<>();
  private long lastRaisingNumber;

  /** Reads the file. {@code alarms} is a live view of those that are configured. */
  AlarmStore(
      Path folder, Object lock, Collection<TrackedAlarm> alarms, Clock clock, WriteTimer timer) {
    this.lock = lock;
    this.alarms = alarms;
    this.clock = clock;
    this.timer = timer;
    StoredFile file = new StoredFile(folder.resolve("alarms"), StoredAlarms.FORMAT);
    StoredAlarms stored = file.read(StoredAlarms::parse).orElse(StoredAlarms.NONE);
    history = new AlarmHistory(stored.history());
    for (StoredAlarms.Entry entry : stored.entries()) {
      unclaimed.put(entry.name(), entry);
      lastRaisingNumber = Math.max(lastRaisingNumber, entry.raising().number());
      if (entry.unacknowledged()) {
        storedAsWaiting.add(entry.name());
      }
    }
    writer = new PacedWriter(file, this::snapshot, BURST, PACE, timer);
  }

  long nextRaisingNumber() {
    return ++lastRaisingNumber;
  }

  /** Gives an alarm that has just been configured the state that it had. */
  void restore(TrackedAlarm alarm) {
    StoredAlarms.Entry entry = unclaimed.remove(alarm.name());
    if (entry != null) {
      alarm.restore(entry, clock.instant(), timer.nanoTime());
    }
  }

  /** Keeps the state of an alarm whose configuration goes, perhaps only for a bundle's update. */
  void keep(TrackedAlarm alarm) {
    StoredAlarms.Entry entry = alarm.toStore(true, clock.instant(), timer.nanoTime());
    if (!entry.isNormal()) {
      unclaimed.put(alarm.name(), entry);
    }
    if (unclaimed.size() > AlarmManager.MAX_ALARMS) {
      unclaimed.remove(unclaimed.keySet().iterator().next());
    }
    if (!entry.unacknowledged() && storedAsWaiting.remove(alarm.name())) {
      changed(true);
    }
  }

  /** Notes a change. Unless it is urgent, it may wait for the pace. */
  void changed(boolean urgent) {
    var unused = urgent ? writer.changedUrgently() : writer.changed();
  }

  /** Writes at once if the file is wrong about whether the alarm waits, and then runs the task. */
  void settle(TrackedAlarm alarm, Runnable whenWritten) {
    String name = alarm.name();
    long now = timer.nanoTime();
    if (alarm.isStoredAsWaiting(now) ? storedAsWaiting.add(name) : storedAsWaiting.remove(name)) {
      CompletionStage<Void> written = writer.changedUrgently();
      if (alarm.state() == State.UNACKNOWLEDGED) {
        beingWrittenSince.put(name, now);
        var unused =
            written.whenComplete(
                (done, failure) -> {
                  synchronized (lock) {
                    beingWrittenSince.remove(name, now);
                    whenWritten.run();
                  }
                });
      }
    }
  }

  /** A new alarm shows once it is on the disk, so that no crash loses one that someone has seen. */
  boolean mayShow(TrackedAlarm alarm) {
    Long since = beingWrittenSince.get(alarm.name());
    return since == null || timer.nanoTime() - since >= PATIENCE_NANOS;
  }

  /** Writes what is pending. Call it without the lock. */
  void close() {
    writer.close();
  }

  private byte[] snapshot() {
    synchronized (lock) {
      List<StoredAlarms.Entry> entries =
          Stream.concat(
                  unclaimed.values().stream(),
                  alarms.stream()
                      .map(alarm -> alarm.toStore(false, clock.instant(), timer.nanoTime())))
              .filter(entry -> !entry.isNormal())
              .toList();
      return new StoredAlarms(entries, history.oldestFirst()).toBytes();
    }
  }
}
