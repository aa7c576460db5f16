package lcdgate.alarms.internal;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Geometry;
import lcdgate.api.alarm.Alarm.State;
import lcdgate.api.content.Align;
import lcdgate.api.content.Widget;
import lcdgate.support.values.Readings;
import lcdgate.support.values.Template;

/**
 * Draws an alarm: its rows, and a status line on the glass's last row. If the alarm needs that row
 * itself, the status line takes it for one second in three.
 */
final class AlarmLayout {
  private static final int CYCLE_SECONDS = 3;

  private AlarmLayout() {}

  /**
   * The alarm at one moment.
   *
   * @param place its place among the alarms that wait, from 1
   * @param count how many wait; 0 if this one does not
   * @param shownNanos how long it has been showing
   */
  static Widget draw(
      TrackedAlarm alarm,
      int place,
      int count,
      long shownNanos,
      Geometry glass,
      Readings readings) {
    Template template = alarm.settings.template();
    Widget rows = template.fill(readings, alarm.graphs::of, Template.columnsOf(glass));
    boolean segments = glass.kind() == Geometry.Kind.SEGMENTS;
    int last = glass.rows() - 1;
    boolean lastRowIsFree =
        !segments && template.rows().stream().skip(last).allMatch(row -> row.parts().isEmpty());
    Widget shown = rows;
    if (lastRowIsFree
        || Math.floorMod(TimeUnit.NANOSECONDS.toSeconds(shownNanos), CYCLE_SECONDS)
            == CYCLE_SECONDS - 1) {
      // Seven segments make no slash.
      String position = count < 2 ? "" : place + (segments ? "-" : "/") + count;
      // A row keeps one cell free before text that is aligned right.
      int cells = glass.columns() - (count < 2 ? 0 : position.length() + 1);
      Widget words = new Widget.Text(words(alarm, cells, readings.clock()));
      Widget left = lastRowIsFree && count > 0 ? new Widget.Blink(words) : words;
      Widget status =
          count < 2 ? left : new Widget.Row(left, new Widget.Text(position, Align.RIGHT));
      shown =
          last == 0
              ? status
              : new Widget.Layers(
                  new Widget.Box(0, 0, 0, last, rows), new Widget.Box(0, last, 0, 1, status));
    }
    return segments && count > 0
        ? new Widget.Layers(shown, new Widget.Blink(new Widget.Segments(Set.of("warning"))))
        : shown;
  }

  /** The most that fits in so many cells. */
  private static String words(TrackedAlarm alarm, int cells, Clock clock) {
    ZonedDateTime raised = alarm.raising().time().atZone(clock.getZone());
    boolean today = raised.toLocalDate().equals(LocalDate.now(clock));
    String time = DateTimeFormatter.ofPattern(today ? "HH:mm" : "MM-dd HH:mm").format(raised);
    State state = alarm.state();
    List<String> longestFirst =
        state == State.UNACKNOWLEDGED
            ? List.of("ALARM since " + time, "ALARM " + time, "ALARM", "ALM", "!")
            : state == State.ACKNOWLEDGED
                ? List.of("ACKED, active since " + time, "ACKED, active", "ACKED", "ACK")
                : List.of("GONE, raised " + time, "GONE", "OK");
    return longestFirst.stream()
        .filter(words -> words.length() <= cells)
        .findFirst()
        .orElse(longestFirst.get(longestFirst.size() - 1));
  }
}
