package lcdgate.http.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.config.Names;
import lcdgate.http.internal.server.Problem;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.http.internal.server.Reply;
import lcdgate.http.internal.server.Request;

/** Tells of the alarms, and acknowledges them. */
final class AlarmRoutes {
  private static final String NAME = "name";

  private final Services services;

  AlarmRoutes(Services services) {
    this.services = services;
  }

  /** Empty if the states are not known. */
  Optional<JsonArray> list() {
    return read(Alarms::list).map(alarms -> Json.array(alarms, AlarmRoutes::alarm));
  }

  /** Empty if it is not known. */
  Optional<JsonArray> history() {
    return read(Alarms::history).map(events -> Json.array(events, AlarmRoutes::event));
  }

  static Reply reply(Optional<JsonArray> answer) {
    return Reply.json(answer.orElseThrow(AlarmRoutes::notRunning));
  }

  Reply acknowledge(Request request) {
    String name = request.parameter(NAME);
    Optional<Alarms> alarms = services.alarms();
    if (alarms.isEmpty()) {
      throw list().isEmpty()
          ? notRunning()
          : new Problem(Kind.NOT_FOUND, NAME, Names.unknown("alarm", name, List.of()));
    }
    try {
      return Reply.json(alarm(alarms.get().acknowledge(name, "http " + request.client())));
    } catch (IllegalArgumentException unknown) {
      throw Problem.of(Kind.NOT_FOUND, NAME, unknown);
    }
  }

  /** States that are not known are left out, so that they do not read as normal. */
  void measure(Exposition out) {
    read(Alarms::list)
        .ifPresent(
            alarms -> {
              out.family("alarms_unacknowledged", "Alarms that wait to be acknowledged");
              out.sample(alarms.stream().filter(it -> it.state().awaitsAcknowledgement()).count());
              out.family("alarm_state", "1 for the state that it is in");
              alarms.forEach(alarm -> measure(out, alarm));
            });
  }

  private static void measure(Exposition out, Alarm alarm) {
    for (Alarm.State state : Alarm.State.values()) {
      int value = state == alarm.state() ? 1 : 0;
      out.sample(value, "alarm", alarm.name(), "severity", alarm.severity(), "state", state);
    }
  }

  /** While alarms are configured and their bundle is away, an empty list would be a lie. */
  private <T> Optional<List<T>> read(Function<Alarms, List<T>> part) {
    return services
        .alarms()
        .map(part)
        .or(
            () ->
                services.configured("lcdgate.alarm") == 0
                    ? Optional.of(List.of())
                    : Optional.empty());
  }

  private static Problem notRunning() {
    return new Problem(
        Kind.UNAVAILABLE,
        "",
        "alarms are configured but not running: lcdgate.alarms is stopped, or the log names a bad file");
  }

  private static JsonObject alarm(Alarm alarm) {
    JsonObject json = new JsonObject();
    json.addProperty(NAME, alarm.name());
    json.addProperty("state", alarm.state().toString());
    json.addProperty("severity", alarm.severity().toString());
    json.addProperty("text", alarm.text());
    alarm
        .raised()
        .ifPresent(time -> json.addProperty("raised", "" + time.truncatedTo(ChronoUnit.MILLIS)));
    alarm.shelvedFor().ifPresent(left -> json.addProperty("secondsLeft", Json.seconds(left)));
    return json;
  }

  private static JsonObject event(AlarmEvent event) {
    JsonObject json = new JsonObject();
    json.addProperty("time", event.time().truncatedTo(ChronoUnit.MILLIS).toString());
    json.addProperty("alarm", event.alarm());
    json.addProperty("event", event.kind().toString());
    json.addProperty("detail", event.detail());
    json.addProperty("count", event.count());
    return json;
  }
}
