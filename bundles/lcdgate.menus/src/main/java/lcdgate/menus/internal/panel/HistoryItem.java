package lcdgate.menus.internal.panel;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.content.Content;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.MenuItem;
import lcdgate.support.menu.Step;

/** A line of the alarms' history. Enter shows its full time and its detail. */
record HistoryItem(AlarmEvent event, Surroundings around) implements MenuItem {
  /** Newest first. */
  static List<HistoryItem> all(Surroundings around) {
    return around.alarms().get().stream()
        .flatMap(alarms -> alarms.history().stream())
        .map(event -> new HistoryItem(event, around))
        .toList();
  }

  @Override
  public String label() {
    return event.alarm() + " " + event.kind() + (event.count() > 1 ? " x" + event.count() : "");
  }

  /** The time if it was today, and else the day. */
  @Override
  public String value() {
    Clock clock = around.values().readings().clock();
    return time(LocalDate.now(clock).equals(time().toLocalDate()) ? "HH:mm" : "d MMM");
  }

  private ZonedDateTime time() {
    return event.time().atZone(around.values().readings().clock().getZone());
  }

  private String time(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time());
  }

  @Override
  public Optional<Dialog> open() {
    return Optional.of(
        new Dialog() {
          @Override
          public Step press(Key key) {
            return key == Key.UP || key == Key.DOWN ? Step.Move.BACK_WITH_KEY : Step.Move.BACK;
          }

          @Override
          public Content draw(Geometry glass) {
            String what = (label() + " " + event.detail()).strip();
            return new Form(time("yyyy-MM-dd HH:mm:ss"), what).draw(glass);
          }
        });
  }
}
