package lcdgate.mqtt.internal.reports;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.mqtt.internal.connection.Broker;
import lcdgate.mqtt.internal.connection.Topics;
import lcdgate.support.frontend.StatusJson;

/** Keeps a retained status on the broker for each display, and none for any other. */
public final class StatusReports {
  /** Counters move with every frame, so by themselves they are worth a message only this often. */
  private static final long COUNTERS_EVERY_NANOS = TimeUnit.MINUTES.toNanos(1);

  private static final int MOST_LEFTOVERS = 256;

  private final Topics topics;
  private final Broker broker;
  private final Map<String, Report> reports = new HashMap<>();
  private final Set<String> onBroker = new HashSet<>();

  private record Report(JsonObject state, Status.Counters counters, long at) {}

  public StatusReports(Topics topics, Broker broker) {
    this.topics = topics;
    this.broker = broker;
  }

  /** Notes a status from an earlier connection, whose display may have gone since. */
  public void foundOnBroker(String id) {
    if (onBroker.size() < MOST_LEFTOVERS && Topics.isLevel(id)) {
      onBroker.add(id);
    }
  }

  public void update(List<Display> displays) {
    Set<String> gone = new HashSet<>(onBroker);
    for (Display display : displays) {
      if (Topics.isLevel(display.id())) {
        gone.remove(display.id());
        onBroker.add(display.id());
        report(display);
      }
    }
    for (String id : gone) {
      onBroker.remove(id);
      reports.remove(id);
      broker.publish(topics.statusOf(id), "", true);
    }
  }

  private void report(Display display) {
    JsonObject status = StatusJson.of(display);
    Report now = new Report(status.deepCopy(), display.status().counters(), System.nanoTime());
    now.state().remove("counters");
    Report last = reports.get(display.id());
    if (last == null
        || !last.state().equals(now.state())
        || (!last.counters().equals(now.counters())
            && now.at() - last.at() >= COUNTERS_EVERY_NANOS)) {
      reports.put(display.id(), now);
      broker.publish(topics.statusOf(display.id()), status.toString(), true);
    }
  }
}
