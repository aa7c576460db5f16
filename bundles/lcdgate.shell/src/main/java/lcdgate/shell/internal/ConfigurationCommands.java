package lcdgate.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.support.frontend.DisplayConfigurations;
import lcdgate.support.frontend.Noticeboard;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds and removes displays through Configuration Admin. */
@Component(
    service = ConfigurationCommands.class,
    property = {Replies.SCOPE, Replies.FUNCTION + "add", Replies.FUNCTION + "remove"})
public final class ConfigurationCommands {
  private static final String FILE_INSTALL_FILE = "felix.fileinstall.filename";
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final Duration EDIT_PATIENCE = Duration.ofMillis(300);

  private final DisplayConfigurations configurations;
  private final Noticeboard board;

  @Activate
  public ConfigurationCommands(@Reference ConfigurationAdmin admin, @Reference Noticeboard board) {
    this.configurations = new DisplayConfigurations(admin);
    this.board = board;
  }

  @Descriptor("lcd:add ID KEY=VALUE...: adds a display that needs no file; it outlives restarts")
  public String add(String... words) throws IOException, InterruptedException {
    Arguments arguments = new Arguments("lcd:add ID KEY=VALUE...", words);
    String id = id(arguments.get(0));
    Map<String, String> entries = entries(arguments.from(1));
    boolean edit = !ownConfiguration(id).isEmpty();
    configurations.write(id, entries);
    if (edit) {
      // Nothing marks the moment at which an edit has been applied.
      Thread.sleep(EDIT_PATIENCE.toMillis());
    }
    await(() -> diagnosis(id).filter(now -> now.code() != Diagnosis.Code.STARTING).isPresent());
    return Replies.safe(
        id
            + ": "
            + diagnosis(id)
                .map(Diagnosis::status)
                .map(status -> (status.state() + " " + status.reason()).strip())
                .orElse("stored, and starts when core and profiles run"));
  }

  @Descriptor("lcd:remove ID: removes a display that lcd:add added")
  public void remove(String... words) throws IOException, InterruptedException {
    String id = id(new Arguments("lcd:remove ID", words).get(0));
    if (ownConfiguration(id).isEmpty() || !configurations.delete(id)) {
      throw new IllegalArgumentException(
          Names.unknown("display", id, board.displays().stream().map(Display::id).toList()));
    }
    await(() -> diagnosis(id).isEmpty());
  }

  private static String id(String word) {
    if (!ID.matcher(word).matches()) {
      throw new IllegalArgumentException(
          "an id is 1 to 64 letters, digits, dots, dashes and underscores, not "
              + Names.quote(word));
    }
    return word.toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> entries(List<String> words) {
    String text = String.join("\n", words);
    if (text.length() > TextFile.MAX_SETTINGS_BYTES) {
      throw new IllegalArgumentException(
          "a configuration has at most " + TextFile.MAX_SETTINGS_BYTES + " characters");
    }
    for (String word : words) {
      if (word.indexOf('=') < 1) {
        throw new IllegalArgumentException(Names.quote(word) + " is not KEY=VALUE");
      }
    }
    return TextFile.entries(
        text,
        problem -> {
          throw new IllegalArgumentException("with each setting as a line, " + problem);
        });
  }

  /** A configuration that a file owns is refused, for the file would bring it back. */
  private Map<String, Object> ownConfiguration(String id) throws IOException {
    Map<String, Object> properties = configurations.read(id);
    Object file = properties.getOrDefault(Settings.FILE, properties.get(FILE_INSTALL_FILE));
    if (file != null) {
      throw new IllegalArgumentException(id + " comes from " + file + ": edit or delete that file");
    }
    return properties;
  }

  private Optional<Diagnosis> diagnosis(String id) {
    return board.displays().stream()
        .filter(display -> display.id().equals(id))
        .findFirst()
        .map(Display::diagnosis);
  }

  private static void await(BooleanSupplier done) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean() && deadline - System.nanoTime() > 0) {
      Thread.sleep(10);
    }
  }
}
