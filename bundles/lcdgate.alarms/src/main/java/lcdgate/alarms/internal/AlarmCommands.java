package lcdgate.alarms.internal;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.support.values.FieldValues;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** {@code lcd:alarms}, {@code lcd:ack} and {@code lcd:shelve}. */
@Component(
    service = AlarmCommands.class,
    property = {
      "osgi.command.scope=lcd",
      "osgi.command.function=alarms",
      "osgi.command.function=ack",
      "osgi.command.function=shelve"
    })
public final class AlarmCommands {
  private static final String FROM = "shell";
  private static final String NONE = "no alarm is configured: add etc/lcdgate.alarm-NAME.cfg";
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

  private final Clock clock;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable Alarms service;

  @Activate
  public AlarmCommands(@Reference FieldValues values) {
    clock = values.readings().clock();
  }

  @Descriptor("lcd:alarms [--history]: each alarm and its state, or what happened, newest last")
  public String alarms(String... words) {
    boolean history = words.length == 1 && words[0].matches("(--)?history");
    expect(words, history ? 1 : 0, "lcd:alarms [--history]");
    Alarms alarms = service;
    if (alarms == null) {
      return NONE;
    } else if (history) {
      return table(alarms.history(), AlarmEvent::alarm, this::describe).stream()
          .reduce((newer, older) -> older + "\n" + newer)
          .orElse("nothing has happened yet");
    }
    return lines(alarms.list());
  }

  @Descriptor("lcd:ack NAME|all: acknowledges an alarm, or all that wait")
  public String ack(String... words) {
    expect(words, 1, "lcd:ack NAME|all");
    Alarms alarms = configured();
    if (!words[0].equalsIgnoreCase("all")) {
      return lines(List.of(alarms.acknowledge(words[0], FROM)));
    }
    List<Alarm> acknowledged =
        alarms.list().stream()
            .filter(alarm -> alarm.state().awaitsAcknowledgement())
            .map(alarm -> alarms.acknowledge(alarm.name(), FROM))
            .toList();
    return acknowledged.isEmpty() ? "no alarm waits to be acknowledged" : lines(acknowledged);
  }

  @Descriptor(
      "lcd:shelve NAME TIME: keeps an alarm off the glass for a time, such as 2h; off ends that")
  public String shelve(String... words) {
    expect(words, 2, "lcd:shelve NAME TIME");
    boolean ends = Names.find(words[1], List.of("off", "0")).isPresent();
    Duration time = ends ? Duration.ZERO : Values.duration(words[1]);
    return lines(List.of(configured().shelve(words[0], time, FROM)));
  }

  private Alarms configured() {
    Alarms alarms = service;
    if (alarms == null) {
      throw new IllegalStateException(NONE);
    }
    return alarms;
  }

  private static void expect(String[] words, int count, String usage) {
    if (words.length != count) {
      throw new IllegalArgumentException("usage: " + usage);
    }
  }

  private String lines(List<Alarm> alarms) {
    return String.join("\n", table(alarms, Alarm::name, this::describe));
  }

  private String describe(Alarm alarm) {
    String detail =
        alarm
            .shelvedFor()
            .map(left -> "until " + format(clock.instant().plus(left)))
            .or(() -> alarm.raised().map(time -> format(time) + "  " + alarm.text()))
            .orElse("");
    return "%-23s  %-8s  %s".formatted(alarm.state(), alarm.severity(), detail);
  }

  private String describe(AlarmEvent event) {
    String count = event.count() > 1 ? "(" + event.count() + " times) " : "";
    return "%s  %-12s  %s%s".formatted(format(event.time()), event.kind(), count, event.detail());
  }

  private String format(Instant time) {
    return TIME.format(time.atZone(clock.getZone()));
  }

  /** A line for each item, with the names lined up. */
  private static <T> List<String> table(
      List<T> items, Function<T, String> name, Function<T, String> rest) {
    int width = items.stream().map(name).mapToInt(String::length).max().orElse(1);
    return items.stream()
        .map(
            item ->
                (name.apply(item)
                        + " ".repeat(width - name.apply(item).length() + 2)
                        + rest.apply(item))
                    .strip())
        .toList();
  }
}
