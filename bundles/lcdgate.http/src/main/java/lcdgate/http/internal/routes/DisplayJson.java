package lcdgate.http.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Geometry;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Mode;
import lcdgate.api.ScreenInfo;
import lcdgate.api.graphics.Bitmap;
import lcdgate.http.internal.look.Colours;
import lcdgate.http.internal.look.Look;
import lcdgate.support.frontend.StatusJson;

/** The three documents of a display: its state, its hardware and its frame. */
final class DisplayJson {
  private static final String INFO = "info.";

  /** All that decides how a glass looks now. */
  record Frame(Glass glass, OptionalInt rgb, Hardware hardware) {
    static Optional<Frame> of(Display display) {
      return display
          .glass()
          .flatMap(
              glass ->
                  display.hardware().map(it -> new Frame(glass, display.backlightColour(), it)));
    }
  }

  private DisplayJson() {}

  static JsonObject state(Display display) {
    JsonObject json = StatusJson.of(display);
    json.add("screens", Json.array(display.screens(), DisplayJson::screen));
    json.add("settings", Json.array(display.modes(), DisplayJson::setting));
    Set<Emulation.Fault> faults = display.emulation().map(Emulation::faults).orElse(Set.of());
    json.add("faults", Json.strings(faults.stream().sorted().map(Json::word).toList()));
    return json;
  }

  static JsonObject hardware(Hardware hardware) {
    Geometry geometry = hardware.geometry();
    JsonObject json = new JsonObject();
    json.addProperty("description", hardware.module().facts().getOrDefault("description", ""));
    json.addProperty("device", hardware.device());
    json.addProperty("kind", Json.word(geometry.kind()));
    json.addProperty("columns", geometry.columns());
    json.addProperty("rows", geometry.rows());
    json.addProperty("width", geometry.width());
    json.addProperty("height", geometry.height());
    json.add("pins", Json.object(hardware.pins()));
    JsonObject info = new JsonObject();
    hardware.module().facts().entrySet().stream()
        .filter(fact -> fact.getKey().startsWith(INFO))
        .forEach(fact -> info.addProperty(fact.getKey().substring(INFO.length()), fact.getValue()));
    json.add("info", info);
    json.add("look", look(Look.of(hardware)));
    return json;
  }

  static JsonObject frame(Frame frame) {
    Glass glass = frame.glass;
    JsonObject json = new JsonObject();
    json.addProperty("source", glass.emulated() ? "emulator" : "last-written");
    json.addProperty("backlight", glass.backlight());
    frame.rgb.ifPresent(rgb -> json.addProperty("colour", Colours.css(rgb)));
    Colours usual = Colours.of(frame.hardware.module().facts());
    json.add("look", colours(usual.under(glass.backlight(), frame.rgb)));
    json.add("text", Json.strings(glass.text()));
    json.add("dots", dots(glass.dots()));
    if (!glass.blinkDots().equals(glass.dots())) {
      json.add("blinkDots", dots(glass.blinkDots()));
    }
    return json;
  }

  private static JsonArray dots(Bitmap dots) {
    return Json.strings(dots.toString().lines().toList());
  }

  private static JsonObject screen(ScreenInfo screen) {
    JsonObject json = new JsonObject();
    json.addProperty("name", screen.name());
    json.addProperty("owner", screen.owner());
    json.addProperty("priority", screen.priority().toString());
    json.addProperty("showing", screen.showing());
    screen.remaining().ifPresent(left -> json.addProperty("secondsLeft", Json.seconds(left)));
    return json;
  }

  private static JsonObject setting(Mode mode) {
    JsonObject json = new JsonObject();
    json.addProperty("name", mode.name());
    json.addProperty("description", mode.description());
    json.addProperty("value", mode.value());
    if (mode.choices().isEmpty()) {
      json.addProperty("min", mode.min());
      json.addProperty("max", mode.max());
    } else {
      json.add("choices", Json.strings(mode.choices()));
    }
    return json;
  }

  private static JsonObject look(Look look) {
    JsonObject json = new JsonObject();
    json.add("size", Json.numbers(List.of(look.width(), look.height())));
    json.add("dot", Json.numbers(List.of(look.dotWidth(), look.dotHeight())));
    json.add("lefts", Json.numbers(look.lefts()));
    json.add("tops", Json.numbers(look.tops()));
    json.add("shapes", Json.array(look.shapes(), DisplayJson::shape));
    json.add("dark", colours(look.colours().withoutBacklight()));
    return json;
  }

  private static JsonObject shape(Look.Shape shape) {
    JsonObject json = new JsonObject();
    json.addProperty("x", shape.x());
    json.addProperty("y", shape.y());
    json.add("polygons", Json.array(shape.polygons(), Json::numbers));
    return json;
  }

  private static JsonObject colours(Colours colours) {
    JsonObject json = new JsonObject();
    json.addProperty("background", Colours.css(colours.background()));
    json.addProperty("unlit", Colours.css(colours.unlit()));
    json.addProperty("lit", Colours.css(colours.lit()));
    return json;
  }
}
