package lcdgate.gateway.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;

/**
 * A file as it was read. What could not be read is among its properties, for its consumer to
 * report.
 *
 * @param notes what its writer should know, though it is no problem
 */
record ConfigurationFile(
    Path path, FileName name, Map<String, String> properties, List<String> notes) {
  static final String NAME_A_DISPLAY = "a display's file must be named lcdgate.display-ID.cfg";

  static ConfigurationFile read(Path path, FileName name) {
    Map<String, String> properties = new TreeMap<>();
    List<String> problems = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      String text = TextFile.read(path, TextFile.MAX_SETTINGS_BYTES, notes::add);
      properties.putAll(TextFile.entries(text, problems::add));
      if (!name.isOurs()) {
        restoreCase(text, properties);
      }
    } catch (IOException e) {
      problems.add(Objects.toString(e.getMessage(), "cannot be read"));
    }
    properties.put(Settings.FILE, path.toAbsolutePath().toString());
    properties.remove(Settings.UNREADABLE);
    if (!problems.isEmpty()) {
      properties.put(Settings.UNREADABLE, summary(problems));
    }
    return new ConfigurationFile(path, name, properties, notes);
  }

  /** A file that is no configuration at all would otherwise give a problem for each line. */
  private static String summary(List<String> problems) {
    int shown = Math.min(problems.size(), 20);
    String more =
        shown < problems.size() ? "\nand " + (problems.size() - shown) + " more such lines" : "";
    return String.join("\n", problems.subList(0, shown)) + more;
  }

  /** Other people's bundles look their keys up as they spell them. */
  private static void restoreCase(String text, Map<String, String> properties) {
    for (String line : text.lines().toList()) {
      String key = line.split("[=:]", 2)[0].strip();
      String value = properties.remove(key.toLowerCase(Locale.ROOT));
      if (value != null) {
        properties.put(key, value);
      }
    }
  }

  boolean looksLikeDisplay() {
    Settings settings = Settings.of(properties);
    boolean module = settings.has("module");
    boolean transport = settings.has("transport");
    return !name.installed().containsKey(name.pid())
        && (name.isForeign() ? module && transport : module || transport);
  }

  /** A warning for a file that is probably misnamed, though some other bundle might want it. */
  Optional<String> doubt() {
    return name.correction()
        .map(meant -> "unknown name " + Names.quote(name.pid()) + ": did you mean " + meant + "?")
        .or(() -> looksLikeDisplay() ? Optional.of(NAME_A_DISPLAY) : Optional.empty());
  }
}
