package lcdgate.http.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import lcdgate.api.Subscription;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.alarm.Alarms;

/** Stands in for the alarms' bundle, with an alarm "leak" that has just been raised. */
final class OneAlarm implements Alarms {
  private static final Instant RAISED = Instant.parse("2026-01-02T03:04:05Z");

  private final String text;
  private final List<AlarmEvent> history = new CopyOnWriteArrayList<>();

  OneAlarm(String text) {
    this.text = text;
    history.add(new AlarmEvent(RAISED, "leak", AlarmEvent.Kind.RAISED, text, 1));
  }

  @Override
  public List<Alarm> list() {
    Alarm.State state = history.size() == 1 ? Alarm.State.UNACKNOWLEDGED : Alarm.State.ACKNOWLEDGED;
    return List.of(
        new Alarm("leak", state, Alarm.Severity.HIGH, text, Optional.of(RAISED), Optional.empty()));
  }

  @Override
  public List<AlarmEvent> history() {
    return List.copyOf(history);
  }

  @Override
  public Alarm acknowledge(String name, String from) {
    if (!name.equals("leak")) {
      throw new IllegalArgumentException("unknown alarm " + name);
    }
    history.add(0, new AlarmEvent(RAISED, name, AlarmEvent.Kind.ACKNOWLEDGED, from, 1));
    return list().get(0);
  }

  @Override
  public Alarm shelve(String name, Duration time, String from) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Subscription listen(Consumer<List<Alarm>> listener) {
    throw new UnsupportedOperationException();
  }
}
