package lcdgate.http.internal.routes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToLongFunction;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.http.internal.server.Reply;
import lcdgate.support.frontend.Noticeboard;

/** The gateway's figures in Prometheus's text format. */
final class Metrics {
  private static final List<Figure> OF_A_DISPLAY =
      List.of(
          new Figure(
              "online",
              "1 while frames reach the module",
              seen -> seen.status.state() == Status.State.ONLINE ? 1 : 0),
          new Figure(
              "state_since_seconds",
              "When it came into its state, in Unix time",
              seen -> seen.status.since().getEpochSecond()),
          new Figure("warnings", "Warnings in its status", seen -> seen.status.warnings().size()),
          new Figure("screens", "Screens in its stack", seen -> seen.screens),
          new Figure(
              "frames_total",
              "Changes that reached the glass",
              seen -> seen.status.counters().frames()),
          new Figure(
              "bytes_total",
              "Bus bytes, or calls on GPIO lines",
              seen -> seen.status.counters().bytes()),
          new Figure("errors_total", "Failed attempts", seen -> seen.status.counters().errors()),
          new Figure(
              "recoveries_total",
              "Faults that were noticed and mended",
              seen -> seen.status.counters().recoveries()));

  private final Noticeboard board;
  private final IntSupplier eventStreams;
  private final Consumer<Exposition> others;
  private final Map<Integer, LongAdder> replies = new ConcurrentSkipListMap<>();

  private record Figure(String name, String help, ToLongFunction<Seen> value) {}

  private record Seen(
      String id, Status status, Diagnosis.Code code, int screens, Optional<Hardware> hardware) {
    static Seen of(Display display) {
      Diagnosis now = display.diagnosis();
      return new Seen(
          display.id(), now.status(), now.code(), display.screens().size(), display.hardware());
    }
  }

  /**
   * @param others adds the figures that are neither of displays nor of the server
   */
  Metrics(Noticeboard board, IntSupplier eventStreams, Consumer<Exposition> others) {
    this.board = board;
    this.eventStreams = eventStreams;
    this.others = others;
  }

  void count(int status) {
    replies.computeIfAbsent(status, unused -> new LongAdder()).increment();
  }

  Reply reply() {
    Exposition out = new Exposition();
    measureDisplays(out, board.displays().stream().map(Seen::of).toList());
    others.accept(out);
    out.family("http_requests_total", "Requests answered, by status");
    replies.forEach((status, count) -> out.sample(count.sum(), "code", status));
    out.family("http_event_streams", "Open event streams");
    out.sample(eventStreams.getAsInt());
    out.family("heap_used_bytes", "Java heap in use, garbage included");
    out.sample(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    return Reply.text(200, "text/plain; version=0.0.4; charset=utf-8", out.toString());
  }

  private static void measureDisplays(Exposition out, List<Seen> displays) {
    out.family("display_info", "What it is and how it is wired");
    displays.forEach(seen -> seen.hardware.ifPresent(it -> out.sample(1, info(seen.id, it))));
    out.family("display_state", "1 for the state that it is in");
    for (Seen seen : displays) {
      for (Status.State state : Status.State.values()) {
        out.sample(state == seen.status.state() ? 1 : 0, "display", seen.id, "state", state);
      }
    }
    out.family("display_reason", "1, with the code for why it is in its state");
    displays.forEach(seen -> out.sample(1, "display", seen.id, "code", seen.code));
    for (Figure figure : OF_A_DISPLAY) {
      out.family("display_" + figure.name, figure.help);
      displays.forEach(seen -> out.sample(figure.value.applyAsLong(seen), "display", seen.id));
    }
  }

  private static Object[] info(String id, Hardware hardware) {
    return new Object[] {
      "display", id,
      "module", hardware.module().name(),
      "transport", hardware.transport(),
      "device", hardware.device()
    };
  }
}
