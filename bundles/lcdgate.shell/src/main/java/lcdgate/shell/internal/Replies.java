package lcdgate.shell.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.config.Values;
import org.jspecify.annotations.Nullable;

/** What commands say. Users' text is shown without the control codes that a terminal would obey. */
final class Replies {
  static final String SCOPE = "osgi.command.scope=lcd";
  static final String FUNCTION = "osgi.command.function=";
  static final String OWNER = "shell";
  static final String NO_DISPLAYS = "no displays: add etc/lcdgate.display-ID.cfg, or use lcd:add";

  static final Duration PATIENCE = Duration.ofSeconds(10);

  private Replies() {}

  /** Waits for a change to reach the glass. Returns null then, or else says where it is. */
  static @Nullable String delivered(Display display, CompletionStage<Delivery> delivery)
      throws InterruptedException {
    return switch (await(delivery, PATIENCE)) {
      case ON_GLASS -> null;
      case SUPERSEDED -> display.id() + ": a newer change came first";
      case COVERED ->
          safe(
              display.id()
                  + ": kept, but the screen "
                  + display.screens().stream()
                      .findFirst()
                      .map(ScreenInfo::name)
                      .orElse("of another")
                  + " is on top");
      case KEPT ->
          safe(
              display.id()
                  + " is "
                  + display.status().state()
                  + ": kept, and shown when it is online. "
                  + display.status().reason());
      case DROPPED -> throw new IllegalStateException(display.id() + " has gone");
    };
  }

  static <T> T await(CompletionStage<T> stage, Duration patience) throws InterruptedException {
    try {
      return stage.toCompletableFuture().get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (TimeoutException e) {
      throw new IllegalStateException(
          "the display gave no answer in " + Values.format(patience), e);
    }
  }

  /** Rows with their columns lined up. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            Arrays.setAll(
                widths, i -> Math.max(widths[i], i < row.size() ? row.get(i).length() : 0)));
    return lines(
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length() + 2))
                        .collect(Collectors.joining())
                        .stripTrailing())
            .toList());
  }

  static String lines(List<String> lines) {
    return lines.stream().map(Replies::safe).collect(Collectors.joining("\n"));
  }

  static String safe(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
