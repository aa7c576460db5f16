package lcdgate.http.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;

/** The events that belong to no display, as they go over the wire. */
record GatewayEvents(String alarms, String history, String sources) {
  /** What a reader is taken to know at first, so that a gateway without these sends none. */
  static final GatewayEvents NONE =
      of(Optional.of(new JsonArray()), Optional.of(new JsonArray()), new JsonArray());

  static GatewayEvents of(
      Optional<JsonArray> alarms, Optional<JsonArray> history, JsonArray sources) {
    return new GatewayEvents(
        event("alarms", alarms), event("history", history), event("sources", Optional.of(sources)));
  }

  List<String> events() {
    return List.of(alarms, history, sources);
  }

  private static String event(String kind, Optional<JsonArray> list) {
    JsonObject data = new JsonObject();
    data.add(kind, list.orElse(null));
    return EventFeed.event(kind, data);
  }
}
