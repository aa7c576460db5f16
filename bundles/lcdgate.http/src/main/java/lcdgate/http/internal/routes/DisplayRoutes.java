package lcdgate.http.internal.routes;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.api.config.Names;
import lcdgate.http.internal.look.GlassPicture;
import lcdgate.http.internal.server.Problem;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.http.internal.server.Reply;
import lcdgate.http.internal.server.Request;
import lcdgate.support.frontend.Noticeboard;

/** The routes that tell of displays, and the one that breaks an emulated one. */
final class DisplayRoutes {
  private final Noticeboard board;
  private final IntSupplier configured;

  DisplayRoutes(Noticeboard board, IntSupplier configured) {
    this.board = board;
    this.configured = configured;
  }

  Reply all() {
    return Reply.json(Json.array(board.displays(), DisplayJson::state));
  }

  Reply one(Request request) {
    Display display = request.display(board);
    JsonObject json = DisplayJson.state(display);
    display.hardware().ifPresent(hardware -> json.add("hardware", DisplayJson.hardware(hardware)));
    DisplayJson.Frame.of(display).ifPresent(frame -> json.add("frame", DisplayJson.frame(frame)));
    return Reply.json(json);
  }

  /** One at a time, as each takes up to two megabytes while it is drawn. */
  synchronized Reply picture(Request request) {
    Display display = request.display(board);
    Status status = display.status();
    Hardware hardware =
        display
            .hardware()
            .orElseThrow(
                () ->
                    new Problem(
                        Kind.CONFLICT,
                        "id",
                        display.id() + " has no glass to draw yet: " + status.reason()));
    byte[] png =
        GlassPicture.png(hardware, display.glass(), display.backlightColour(), status.state());
    return Reply.bytes(200, "image/png", png);
  }

  Reply inject(Request request) {
    Display display = request.display(board);
    Emulation emulation =
        display
            .emulation()
            .orElseThrow(
                () ->
                    new Problem(Kind.CONFLICT, "id", display.id() + " is not an emulated display"));
    Map<String, Emulation.Fault> faults = new TreeMap<>();
    emulation.faults().forEach(fault -> faults.put(Json.word(fault), fault));
    String given = request.parameter("name");
    emulation.inject(
        Names.find(given, faults.keySet())
            .map(faults::get)
            .orElseThrow(
                () ->
                    new Problem(
                        Kind.NOT_FOUND, "name", Names.unknown("fault", given, faults.keySet()))));
    return Reply.NO_CONTENT;
  }

  /** Anyone may ask, so the answer names nothing and counts nothing. */
  Reply health() {
    List<Display> displays = board.displays();
    if (displays.size() < configured.getAsInt()
        || displays.stream().anyMatch(display -> display.status().state() != Status.State.ONLINE)) {
      throw new Problem(Kind.UNAVAILABLE, "", "unhealthy");
    }
    return Reply.json(Json.object(Map.of("status", "ok")));
  }
}
