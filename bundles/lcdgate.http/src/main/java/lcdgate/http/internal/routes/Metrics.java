package lcdgate.http.internal.routes;

import lcdgate.api.Diagnosis;
import lcdgate.http.internal.server.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntSupplier;
import java.util.function.ToLongFunction;
import lcdgate.api.Display;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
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
  private final Map<Integer, LongAdder> replies = new ConcurrentSkipListMap<>();

  private record Figure(String name, String help, ToLongFunction<Seen> value) {}

  private record Seen(
      String label, Status status, Diagnosis.Code code, int screens, Optional<Hardware> hardware) {
    Seen(Display display, Diagnosis diagnosis) {
      this(
          Metrics.label("display", display.id()),
          diagnosis.status(),
          diagnosis.code(),
          display.screens().size(),
          display.hardware());
    }
  }

  Metrics(Noticeboard board, IntSupplier eventStreams) {
    this.board = board;
    this.eventStreams = eventStreams;
  }

  void count(int status) {
    replies.computeIfAbsent(status, unused -> new LongAdder()).increment();
  }

  Reply reply() {
    List<Seen> displays = board.displays().stream().map(display -> new Seen(display, display.diagnosis())).toList();
    Exposition out = new Exposition();
    out.family("display_info", "What it is and how it is wired");
    displays.forEach(seen -> seen.hardware.ifPresent(it -> out.sample(info(seen, it), 1)));
    out.family("display_state", "1 for the state that it is in");
    for (Seen seen : displays) {
      for (Status.State state : Status.State.values()) {
        String labels = seen.label + "," + label("state", state.toString());
        out.sample(labels, state == seen.status.state() ? 1 : 0);
      }
    }
    out.family("display_reason", "1, with the code for why it is in its state");
    displays.forEach(seen -> out.sample(seen.label + "," + label("code", "" + seen.code), 1));
    for (Figure figure : OF_A_DISPLAY) {
      out.family("display_" + figure.name, figure.help);
      displays.forEach(seen -> out.sample(seen.label, figure.value.applyAsLong(seen)));
    }
    out.family("http_requests_total", "Requests answered, by status");
    replies.forEach((status, count) -> out.sample(label("code", status.toString()), count.sum()));
    out.family("http_event_streams", "Open event streams");
    out.sample("", eventStreams.getAsInt());
    out.family("heap_used_bytes", "Java heap in use, garbage included");
    out.sample("", Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    return Reply.text(200, "text/plain; version=0.0.4; charset=utf-8", out.text.toString());
  }

  private static String info(Seen seen, Hardware hardware) {
    return String.join(
        ",",
        seen.label,
        label("module", hardware.module().name()),
        label("transport", hardware.transport()),
        label("device", hardware.device()));
  }

  private static String label(String name, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return name + "=\"" + escaped.replaceAll("\\p{Cc}", "?") + "\"";
  }

  /** The text so far; a sample belongs to the family before it. */
  private static final class Exposition {
    private final StringBuilder text = new StringBuilder();
    private String family = "";

    void family(String name, String help) {
      family = "lcdgate_" + name;
      String type = name.endsWith("_total") ? "counter" : "gauge";
      text.append("# HELP " + family + " " + help + "\n# TYPE " + family + " " + type + "\n");
    }

    void sample(String labels, long value) {
      text.append(family + (labels.isEmpty() ? "" : "{" + labels + "}") + " " + value + "\n");
    }
  }
}
