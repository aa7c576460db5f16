package lcdgate.core.internal.writer;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.spi.Link;

/** Records pin levels as a value change dump (IEEE 1364). Thread-safe. */
public final class Trace implements Link.Probe {
  /** Fine enough for any bus here, and coarse enough for viewers that expand every sample. */
  private static final long TICK_NANOS = 100;

  private static final int MAX_CHARACTERS = 1 << 21;

  private final String id;
  private final Duration length;
  private final Scheduler scheduler;
  private final CompletableFuture<String> result = new CompletableFuture<>();
  private final Map<String, Character> codes = new LinkedHashMap<>();
  private final StringBuilder changes = new StringBuilder();
  private long firstNanos;
  private long lastNanos;
  private long tick = -1;
  private long end = Job.NEVER;
  private boolean finished;

  public Trace(String id, Duration length, Scheduler scheduler) {
    this.id = id;
    this.length = length;
    this.scheduler = scheduler;
  }

  @Override
  public synchronized void level(long nanoTime, String pin, boolean high) {
    if (finished || isFull()) {
      return;
    }
    if (tick < 0 || nanoTime != lastNanos) {
      firstNanos = tick < 0 ? nanoTime : firstNanos;
      lastNanos = nanoTime;
      // Edges that are apart stay apart, however close.
      tick = Math.max(tick + 1, (nanoTime - firstNanos) / TICK_NANOS);
      changes.append('#').append(tick).append('\n');
    }
    char code = codes.computeIfAbsent(pin, name -> (char) ('A' + codes.size()));
    changes.append(high ? '1' : '0').append(code).append('\n');
  }

  /** When to finish. The first call, after the repaint, starts the time. */
  public synchronized long end() {
    end = Math.min(end, scheduler.now() + (isFull() ? 0 : length.toNanos()));
    return end;
  }

  synchronized boolean isFinished() {
    return finished;
  }

  synchronized void finish() {
    if (!finished) {
      finished = true;
      String document = document();
      scheduler.callBack(() -> result.complete(document));
    }
  }

  public CompletionStage<String> result() {
    return result;
  }

  private boolean isFull() {
    return changes.length() >= MAX_CHARACTERS;
  }

  private String document() {
    StringBuilder head =
        new StringBuilder(isFull() ? "$comment cut at the limit of 2 MiB $end\n" : "");
    head.append("$timescale " + TICK_NANOS + " ns $end\n$scope module ")
        .append(id)
        .append(" $end\n");
    codes.forEach(
        (pin, code) ->
            head.append("$var wire 1 ").append(code).append(' ').append(pin).append(" $end\n"));
    // A decoder sees the last edge only if some time follows it.
    return head + "$upscope $end\n$enddefinitions $end\n" + changes + "#" + (tick + 1000) + "\n";
  }
}
