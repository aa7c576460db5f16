package lcdgate.alarms.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.Alarm.State;
import lcdgate.api.alarm.AlarmEvent.Kind;
import lcdgate.support.values.GraphHistory;
import lcdgate.support.values.Readings;

/** One alarm's way through the states of ISA-18.2. Not thread-safe; every time is passed in. */
final class TrackedAlarm {
  /** Those that wait to be acknowledged, then the most severe, then the oldest. */
  static final Comparator<TrackedAlarm> MOST_URGENT_FIRST =
      Comparator.comparing((TrackedAlarm alarm) -> !alarm.state().awaitsAcknowledgement())
          .thenComparing(alarm -> alarm.settings.severity(), Comparator.reverseOrder())
          .thenComparingLong(
              alarm -> alarm.state() == State.NORMAL ? Long.MAX_VALUE : alarm.raising.number())
          .thenComparing(TrackedAlarm::name);

  /** It chatters from the fourth raising in a row that follows the one before within this time. */
  private static final long CHATTER_NANOS = TimeUnit.MINUTES.toNanos(1);

  private static final int RAISINGS_WITHOUT_CHATTER = 3;

  /**
   * The raising that is being dealt with.
   *
   * @param number orders raisings, since the wall clock can be set back
   */
  record Raising(long number, Instant time, String text) {}

  /** Hears what happens to an alarm, after its state has changed. */
  interface Observer {
    long nextRaisingNumber();

    void happened(TrackedAlarm alarm, Kind kind, String detail);
  }

  final GraphHistory graphs = new GraphHistory();
  AlarmSettings settings;

  private final Observer observer;
  private Raising raising = new Raising(0, Instant.EPOCH, "");
  private boolean active;
  private boolean unacknowledged;
  private OptionalLong shelvedUntil = OptionalLong.empty();
  private OptionalLong causedSince = OptionalLong.empty();
  private boolean wasCaused;
  private int raisingsInARow;
  private long lastRaisedAt;

  TrackedAlarm(AlarmSettings settings, Observer observer) {
    this.settings = settings;
    this.observer = observer;
  }

  String name() {
    return settings.name();
  }

  Raising raising() {
    return raising;
  }

  State state() {
    if (shelvedUntil.isPresent()) {
      return State.SHELVED;
    } else if (unacknowledged) {
      return active ? State.UNACKNOWLEDGED : State.RETURNED_UNACKNOWLEDGED;
    }
    return active ? State.ACKNOWLEDGED : State.NORMAL;
  }

  void judge(Readings readings, long now) {
    boolean caused = settings.isCaused(readings);
    if (caused && causedSince.isEmpty()) {
      causedSince = OptionalLong.of(now);
    }
    // A cause that ends with this reading has lasted until now, perhaps past the delay.
    boolean lasted =
        causedSince.isPresent() && now - causedSince.getAsLong() >= settings.delay().toNanos();
    if (!active && lasted && (caused || wasCaused)) {
      active = true;
      announce(readings, now);
    }
    // A missing value does not restart the delay, or a poor link could hold an alarm off for good.
    if (!caused && settings.isRuledOut(readings)) {
      causedSince = OptionalLong.empty();
    }
    wasCaused = caused;
    if (active && settings.hasGone(readings)) {
      active = false;
      if (shelvedUntil.isEmpty()) {
        observer.happened(this, Kind.CLEARED, "");
      }
    }
    if (shelvedUntil.isPresent() && now - shelvedUntil.getAsLong() >= 0) {
      unshelve("its time is over", readings, now);
    }
  }

  private void announce(Readings readings, long now) {
    if (shelvedUntil.isPresent()) {
      return;
    }
    boolean soon = now - lastRaisedAt < CHATTER_NANOS;
    raisingsInARow = soon ? Math.min(raisingsInARow, RAISINGS_WITHOUT_CHATTER) + 1 : 1;
    lastRaisedAt = now;
    String text = settings.text(readings);
    if (!unacknowledged) {
      raising = new Raising(observer.nextRaisingNumber(), readings.clock().instant(), text);
    }
    unacknowledged = true;
    observer.happened(this, Kind.RAISED, text);
  }

  boolean chatters(long now) {
    return raisingsInARow > RAISINGS_WITHOUT_CHATTER && now - lastRaisedAt < CHATTER_NANOS;
  }

  void acknowledge(String from) {
    if (unacknowledged) {
      unacknowledged = false;
      observer.happened(this, Kind.ACKNOWLEDGED, from);
    }
  }

  void shelve(Duration time, String from, long now) {
    shelvedUntil = OptionalLong.of(now + time.toNanos());
    unacknowledged = false;
    observer.happened(this, Kind.SHELVED, from);
  }

  /** A cause that is there now raises the alarm anew. */
  void unshelve(String from, Readings readings, long now) {
    if (shelvedUntil.isPresent()) {
      shelvedUntil = OptionalLong.empty();
      observer.happened(this, Kind.UNSHELVED, from);
      if (active) {
        announce(readings, now);
      }
    }
  }

  private Optional<Duration> shelvedFor(long now) {
    return shelvedUntil.isEmpty()
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, shelvedUntil.getAsLong() - now)));
  }

  Alarm view(long now) {
    boolean raised = shelvedUntil.isEmpty() && (active || unacknowledged);
    return new Alarm(
        name(),
        state(),
        settings.severity(),
        raised ? raising.text() : "",
        Optional.of(raising.time()).filter(unused -> raised),
        shelvedFor(now));
  }

  /**
   * Whether a crash must bring it back unacknowledged. One that chatters is stored so, because its
   * next raising then needs no write.
   */
  boolean isStoredAsWaiting(long now) {
    return unacknowledged || (chatters(now) && shelvedUntil.isEmpty());
  }

  /** What to store. With {@code exact}, an acknowledgement counts even while it chatters. */
  StoredAlarms.Entry toStore(boolean exact, Instant wall, long now) {
    return new StoredAlarms.Entry(
        name(),
        active,
        exact ? unacknowledged : isStoredAsWaiting(now),
        raising,
        shelvedFor(now).map(left -> new StoredAlarms.Shelving(wall, wall.plus(left))));
  }

  void restore(StoredAlarms.Entry stored, Instant wall, long now) {
    active = stored.active();
    unacknowledged = stored.unacknowledged();
    raising = stored.raising();
    stored
        .shelving()
        .ifPresent(shelving -> shelvedUntil = OptionalLong.of(now + shelving.left(wall).toNanos()));
  }
}
