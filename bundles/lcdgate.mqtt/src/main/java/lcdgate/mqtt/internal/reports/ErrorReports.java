package lcdgate.mqtt.internal.reports;

import com.google.gson.JsonObject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import lcdgate.api.config.Names;
import lcdgate.mqtt.internal.connection.Broker;
import lcdgate.mqtt.internal.connection.Topics;

/** Tells publishers what was refused, at a rate that a flood of bad messages cannot raise. */
public final class ErrorReports {
  private static final Logger LOG = System.getLogger(ErrorReports.class.getName());
  private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int PER_WINDOW = 100;

  private final Topics topics;
  private final Broker broker;
  private long windowStart = System.nanoTime() - WINDOW_NANOS;
  private int inWindow;
  private long unreported;
  private String lastLogged = "";

  public ErrorReports(Topics topics, Broker broker) {
    this.topics = topics;
    this.broker = broker;
  }

  public void report(String topic, String problem) {
    publish(topic, "error", problem);
  }

  /** For a message that was shown, but not wholly as it asked. */
  public void warn(String topic, String warning) {
    publish(topic, "warning", warning);
  }

  private void publish(String topic, String kind, String problem) {
    if (System.nanoTime() - windowStart >= WINDOW_NANOS) {
      windowStart = System.nanoTime();
      inWindow = 0;
      String verdict = kind.equals("error") ? "refused a message" : "a doubtful message";
      log("mqtt: " + verdict + " on " + Names.quote(topic) + ": " + problem);
    }
    if (inWindow == PER_WINDOW) {
      unreported++;
      return;
    }
    inWindow++;
    JsonObject error = new JsonObject();
    error.addProperty("topic", topic);
    error.addProperty(kind, problem);
    if (unreported > 0) {
      error.addProperty("unreported", unreported);
      unreported = 0;
    }
    broker.publish(topics.error(), error.toString(), false);
  }

  private void log(String line) {
    if (!line.equals(lastLogged)) {
      lastLogged = line;
      LOG.log(Level.WARNING, line);
    }
  }
}
