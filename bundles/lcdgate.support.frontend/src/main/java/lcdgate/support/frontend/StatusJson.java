package lcdgate.support.frontend;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Hardware;
import lcdgate.api.Status;

/** A display's status as HTTP and MQTT report it. Stateless; never blocks. */
public final class StatusJson {
  private StatusJson() {}

  /** A new document. Module and transport are empty until the display has had a driver. */
  public static JsonObject of(Display display) {
    Diagnosis diagnosis = display.diagnosis();
    Status status = diagnosis.status();
    Optional<Hardware> hardware = display.hardware();
    JsonObject json = new JsonObject();
    json.addProperty("id", display.id());
    json.addProperty("module", hardware.map(known -> known.module().name()).orElse(""));
    json.addProperty("transport", hardware.map(Hardware::transport).orElse(""));
    json.addProperty("state", status.state().toString());
    json.addProperty("code", diagnosis.code().toString());
    json.addProperty("reason", status.reason());
    json.addProperty("since", status.since().truncatedTo(ChronoUnit.MILLIS).toString());
    JsonArray warnings = new JsonArray();
    status.warnings().forEach(warnings::add);
    json.add("warnings", warnings);
    JsonObject counters = new JsonObject();
    counters.addProperty("frames", status.counters().frames());
    counters.addProperty("bytes", status.counters().bytes());
    counters.addProperty("errors", status.counters().errors());
    counters.addProperty("recoveries", status.counters().recoveries());
    json.add("counters", counters);
    return json;
  }
}
