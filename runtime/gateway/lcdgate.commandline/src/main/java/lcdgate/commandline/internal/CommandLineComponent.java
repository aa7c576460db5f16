package lcdgate.commandline.internal;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Mode;
import lcdgate.api.ModuleCatalog;
import lcdgate.api.ModuleProfile;
import lcdgate.api.ScreenInfo;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.config.TextFile;
import lcdgate.api.content.Content;
import lcdgate.launcher.CommandLine;
import lcdgate.support.frontend.Noticeboard;
import lcdgate.support.frontend.ScreenBody;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Puts a script's text on the noticeboard, and names displays, modes and alarms for Tab. */
@Component
public final class CommandLineComponent implements CommandLine {
  private static final int PATIENCE_SECONDS = 30;

  /** More than any glass has. */
  private static final int MOST_ROWS = 32;

  private final Noticeboard board;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Alarms alarms;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable ModuleCatalog catalog;

  @Activate
  public CommandLineComponent(@Reference Noticeboard board) {
    this.board = board;
  }

  @Override
  public void print(String id, Map<String, String> options, byte[] text)
      throws InterruptedException {
    ScreenBody body = ScreenBody.of(content(text));
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (!option.getKey().equals("name")) {
        body = body.withTerm(option.getKey(), option.getValue());
      }
    }
    Display display = board.display(id);
    CompletionStage<Delivery> delivery =
        board.put(display, options.getOrDefault("name", "main"), "shell", body, true);
    Optional<String> unstored = body.keep() ? await(board.stored()) : Optional.empty();
    Optional<String> trouble = whyNotOnGlass(display, await(delivery)).or(() -> unstored);
    if (trouble.isPresent()) {
      throw new IllegalStateException(trouble.get());
    }
  }

  /** Text that cannot be shown is a failure, not a wrong call. */
  private static Content content(byte[] bytes) {
    String text = TextFile.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new IllegalStateException("the input is binary data, not text");
    }
    try {
      return Content.text(text.lines().limit(MOST_ROWS).toList());
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static Optional<String> whyNotOnGlass(Display display, Delivery delivery) {
    return switch (delivery) {
      case ON_GLASS, SUPERSEDED -> Optional.empty();
      case COVERED ->
          Optional.of(
              "the text waits below the screen "
                  + display.screens().stream().findFirst().map(ScreenInfo::name).orElse("on top"));
      case KEPT ->
          Optional.of(
              "the text waits until "
                  + display.id()
                  + " is online; it is "
                  + display.status().state()
                  + ": "
                  + display.status().reason());
      case DROPPED -> Optional.of(display.id() + " has gone");
    };
  }

  private static <T> T await(CompletionStage<T> result) throws InterruptedException {
    try {
      return result.toCompletableFuture().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new IllegalStateException("no answer within " + PATIENCE_SECONDS + " s", e);
    }
  }

  @Override
  public List<String> candidates(String placeholder, List<String> before) {
    try {
      return candidates(before.get(0), placeholder, before).toList();
    } catch (NoSuchElementException unknownDisplay) {
      return List.of();
    }
  }

  private Stream<String> candidates(String command, String placeholder, List<String> before) {
    Alarms currentAlarms = alarms;
    ModuleCatalog currentCatalog = catalog;
    if (placeholder.equals("ID")) {
      return board.displays().stream().map(Display::id);
    }
    return switch (command + " " + placeholder) {
      case "lcd:set KEY" -> board.display(before.get(1)).modes().stream().map(Mode::name);
      case "lcd:set VALUE" ->
          board.display(before.get(1)).modes().stream()
              .filter(mode -> mode.name().equals(before.get(2)))
              .flatMap(mode -> mode.choices().stream());
      case "lcd:clear SCREEN" ->
          board.display(before.get(1)).screens().stream().map(ScreenInfo::name);
      case "lcd:press KEY" -> Stream.of(Key.values()).map(Key::toString);
      case "lcd:ack NAME", "lcd:shelve NAME" ->
          currentAlarms == null ? Stream.of() : currentAlarms.list().stream().map(Alarm::name);
      case "lcd:info MODULE" ->
          currentCatalog == null
              ? Stream.of()
              : currentCatalog.modules().stream().map(ModuleProfile::name);
      default -> Stream.of();
    };
  }
}
