package lcdgate.http.internal.routes;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import lcdgate.api.Display;
import lcdgate.api.DisplayListener;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.api.Subscription;
import lcdgate.http.internal.server.Problem;
import lcdgate.support.frontend.Noticeboard;

/**
 * The latest event of each kind for each display, shared by all readers. Nothing queues, so a slow
 * reader skips frames and costs no memory. It follows the displays only while somebody reads.
 */
final class EventFeed {
  /** Liquid crystal turns no faster. */
  static final Duration STEP = Duration.ofMillis(50);

  /** Counters and ttls move without a word to the listeners. */
  private static final Duration UNANNOUNCED = Duration.ofSeconds(1);

  /** Alarms are latched, so looking this often misses none. */
  private static final Duration GATEWAY_STEP = Duration.ofMillis(250);

  private final Noticeboard board;
  private final Supplier<GatewayEvents> gateway;
  private final int mostReaders;
  private final Map<Display, Watch> watches = new LinkedHashMap<>();
  private Map<String, Latest> latest = Map.of();
  private long lookedAt = System.nanoTime() - STEP.toNanos();
  private GatewayEvents ofGateway = GatewayEvents.NONE;
  private long gatewayLookedAt = System.nanoTime() - GATEWAY_STEP.toNanos();
  private int readers;

  /** A display's events as they go over the wire; empty where it has none. */
  record Latest(String state, String hardware, String frame) {
    static final Latest NONE = new Latest("", "", "");

    List<String> events() {
      return List.of(state, hardware, frame);
    }
  }

  EventFeed(Noticeboard board, Supplier<GatewayEvents> gateway, int mostReaders) {
    this.board = board;
    this.gateway = gateway;
    this.mostReaders = mostReaders;
  }

  static String event(String kind, String id, JsonObject data) {
    data.addProperty("id", id);
    return event(kind, data);
  }

  static String event(String kind, JsonObject data) {
    return "event: " + kind + "\ndata: " + data + "\n\n";
  }

  /** Takes a reader, who must {@link #leave}. */
  synchronized void join() {
    if (readers >= mostReaders) {
      throw new Problem(
          Problem.Kind.UNAVAILABLE,
          "",
          "the limit of " + mostReaders + " event streams is reached");
    }
    readers++;
  }

  synchronized void leave() {
    if (--readers == 0) {
      follow(List.of());
      latest = Map.of();
    }
  }

  synchronized int readers() {
    return readers;
  }

  /** By display id. The map does not change afterwards. */
  synchronized Map<String, Latest> latest() {
    long now = System.nanoTime();
    if (now - lookedAt >= STEP.toNanos()) {
      lookedAt = now;
      follow(board.displays());
      Map<String, Latest> fresh = new TreeMap<>();
      watches.forEach((display, watch) -> fresh.put(display.id(), watch.look(now)));
      latest = fresh;
    }
    return latest;
  }

  synchronized GatewayEvents ofGateway() {
    long now = System.nanoTime();
    if (now - gatewayLookedAt >= GATEWAY_STEP.toNanos()) {
      gatewayLookedAt = now;
      ofGateway = gateway.get();
    }
    return ofGateway;
  }

  private void follow(List<Display> displays) {
    for (Watch watch : List.copyOf(watches.values())) {
      if (!displays.contains(watch.display)) {
        watch.subscription.close();
        watches.remove(watch.display);
      }
    }
    displays.forEach(display -> watches.computeIfAbsent(display, Watch::new));
  }

  /** One display, described anew only where it has changed. */
  private static final class Watch implements DisplayListener {
    private final Display display;
    private final Subscription subscription;
    private volatile boolean changed = true;
    private long lookedAt;
    private Optional<Hardware> hardware = Optional.empty();
    private Optional<DisplayJson.Frame> frame = Optional.empty();
    private Latest latest = Latest.NONE;

    Watch(Display display) {
      this.display = display;
      this.subscription = display.listen(this);
    }

    @Override
    public void statusChanged(Status status) {
      changed = true;
    }

    @Override
    public void glassChanged() {
      changed = true;
    }

    Latest look(long now) {
      if (changed || now - lookedAt >= UNANNOUNCED.toNanos()) {
        changed = false;
        lookedAt = now;
        Optional<Hardware> hardwareNow = display.hardware();
        Optional<DisplayJson.Frame> frameNow = DisplayJson.Frame.of(display);
        latest =
            new Latest(
                event("state", display.id(), DisplayJson.state(display)),
                hardwareNow.equals(hardware)
                    ? latest.hardware()
                    : eventOrNone("hardware", hardwareNow.map(DisplayJson::hardware)),
                frameNow.equals(frame)
                    ? latest.frame()
                    : eventOrNone("frame", frameNow.map(DisplayJson::frame)));
        hardware = hardwareNow;
        frame = frameNow;
      }
      return latest;
    }

    private String eventOrNone(String kind, Optional<JsonObject> data) {
      return data.map(json -> event(kind, display.id(), json)).orElse("");
    }
  }
}
