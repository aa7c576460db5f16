package lcdgate.http.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.api.source.host.SourceHealth.Report;

/** Tells how the devices and brokers behind the fields are doing. */
final class SourceRoutes {
  private final Services services;

  SourceRoutes(Services services) {
    this.services = services;
  }

  JsonArray list() {
    return Json.array(reports(), SourceRoutes::json);
  }

  void measure(Exposition out) {
    List<Report> reports = reports();
    out.family("source_up", "1 while the device or broker answers");
    reports.forEach(
        report ->
            out.sample(report.up() ? 1 : 0, "source", report.source(), "name", report.name()));
    TreeSet<String> counters = new TreeSet<>();
    reports.forEach(report -> counters.addAll(report.counters().keySet()));
    for (String counter : counters) {
      String word = counter.replaceAll("\\W", "_");
      out.family("source_" + word + "_total", "The source's " + word + " since its start");
      for (Report report : reports) {
        Long count = report.counters().get(counter);
        if (count != null) {
          out.sample(count, "source", report.source(), "name", report.name());
        }
      }
    }
    out.family("source_last_error", "1, with its latest failure");
    for (Report report : reports) {
      report
          .lastError()
          .ifPresent(
              error ->
                  out.sample(1, "source", report.source(), "name", report.name(), "error", error));
    }
  }

  private List<Report> reports() {
    return services.sources().stream()
        .map(SourceHealth::report)
        .sorted(Comparator.comparing(Report::source).thenComparing(Report::name))
        .toList();
  }

  private static JsonObject json(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("source", report.source());
    json.addProperty("name", report.name());
    json.addProperty("up", report.up());
    JsonObject counters = new JsonObject();
    new TreeMap<>(report.counters()).forEach(counters::addProperty);
    json.add("counters", counters);
    report.lastError().ifPresent(error -> json.addProperty("lastError", error));
    return json;
  }
}
