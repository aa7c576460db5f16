package lcdgate.alarms.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lcdgate.api.alarm.AlarmEvent;

/** What happened to the alarms, oldest first. Not thread-safe. */
final class AlarmHistory {
  static final int MAX_EVENTS = 250;

  private final List<AlarmEvent> events;

  AlarmHistory(List<AlarmEvent> stored) {
    events = new ArrayList<>(stored);
  }

  /**
   * When it is full, the alarm with the most lines loses its oldest, so none crowds out another.
   */
  void add(AlarmEvent event) {
    events.add(event);
    if (events.size() > MAX_EVENTS) {
      Map<String, Long> lines =
          events.stream().collect(Collectors.groupingBy(AlarmEvent::alarm, Collectors.counting()));
      Long most = Collections.max(lines.values());
      events.remove(
          events.stream()
              .filter(old -> most.equals(lines.get(old.alarm())))
              .findFirst()
              .orElseThrow());
    }
  }

  /**
   * Counts the event in its alarm's latest line of that kind and origin; false if there is none.
   */
  boolean countAgain(AlarmEvent event) {
    for (int i = events.size() - 1; i >= 0; i--) {
      AlarmEvent old = events.get(i);
      if (old.kind() == event.kind() && old.alarm().equals(event.alarm())) {
        if (event.kind() != AlarmEvent.Kind.RAISED && !old.detail().equals(event.detail())) {
          return false;
        }
        events.set(
            i, new AlarmEvent(old.time(), old.alarm(), old.kind(), old.detail(), old.count() + 1));
        return true;
      }
    }
    return false;
  }

  List<AlarmEvent> oldestFirst() {
    return List.copyOf(events);
  }

  List<AlarmEvent> newestFirst() {
    List<AlarmEvent> reversed = new ArrayList<>(events);
    Collections.reverse(reversed);
    return Collections.unmodifiableList(reversed);
  }
}
