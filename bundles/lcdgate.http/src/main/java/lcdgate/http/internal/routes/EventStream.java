package lcdgate.http.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lcdgate.http.internal.routes.EventFeed.Latest;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Reply;
import lcdgate.http.internal.server.Workers;

/** Sends one reader whatever in the feed differs from what it has had, until it goes or stalls. */
final class EventStream implements Reply.Body {
  /** Only a write shows that a reader has gone, and only silence tells it that the server has. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private final EventFeed feed;
  private final Limits limits;
  private Map<String, Latest> sent = Map.of();
  private GatewayEvents sentOfGateway = GatewayEvents.NONE;
  private long wroteAt;

  private EventStream(EventFeed feed, Limits limits) {
    this.feed = feed;
    this.limits = limits;
  }

  static Reply open(EventFeed feed, Limits limits) {
    feed.join();
    // The header keeps nginx from holding events back.
    return Reply.stream("text/event-stream", new EventStream(feed, limits))
        .with("X-Accel-Buffering", "no");
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    write(out, "retry: 1000\n\n");
    try {
      while (true) {
        Workers.allow(limits.requestTime());
        writeChanges(out, feed.latest());
        GatewayEvents ofGateway = feed.ofGateway();
        writeNew(out, ofGateway.events(), sentOfGateway.events());
        sentOfGateway = ofGateway;
        if (System.nanoTime() - wroteAt >= HEARTBEAT.toNanos()) {
          write(out, ":\n\n");
        }
        Thread.sleep(EventFeed.STEP.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private void writeChanges(OutputStream out, Map<String, Latest> latest) throws IOException {
    for (String id : sent.keySet()) {
      if (!latest.containsKey(id)) {
        write(out, EventFeed.event("removed", id, new JsonObject()));
      }
    }
    for (Map.Entry<String, Latest> display : latest.entrySet()) {
      List<String> had = sent.getOrDefault(display.getKey(), Latest.NONE).events();
      writeNew(out, display.getValue().events(), had);
    }
    sent = latest;
  }

  private void writeNew(OutputStream out, List<String> events, List<String> had)
      throws IOException {
    for (String event : events) {
      if (!event.isEmpty() && !had.contains(event)) {
        write(out, event);
      }
    }
  }

  private void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
    wroteAt = System.nanoTime();
  }

  @Override
  public void close() {
    feed.leave();
  }
}
