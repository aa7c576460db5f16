package lcdgate.core.internal.setup;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lcdgate.api.Mode;
import lcdgate.support.store.StoredFile;
import org.jspecify.annotations.Nullable;

/**
 * The modes that a user saved for one display, in a file that outlives restarts. Thread-safe; every
 * method blocks on the disk.
 */
public final class SavedModes {
  private static final int FORMAT = 1;

  private final @Nullable StoredFile file;
  private Map<String, ModeTable.Change> saved;

  /** Without a folder, as in tests, nothing is written or read. */
  public SavedModes(Optional<Path> folder, String id) {
    // An invalid id still gets a display, so it must not be trusted as a file name.
    String name = "modes-" + URLEncoder.encode(id, StandardCharsets.UTF_8);
    file = folder.map(path -> new StoredFile(path.resolve(name), FORMAT)).orElse(null);
    saved = file == null ? Map.of() : file.read(SavedModes::parse).orElse(Map.of());
  }

  public synchronized Map<String, ModeTable.Change> all() {
    return saved;
  }

  /** Drops each saved mode whose key was edited, so that it stays gone if the edit is undone. */
  public synchronized void dropEdited(List<Mode> configured) throws IOException {
    Map<String, ModeTable.Change> left = new TreeMap<>(saved);
    if (ModeTable.dropEdited(left, configured)) {
      write(left);
    }
  }

  /** Each line holds a mode's name, its value and the configured value, parted by tabs. */
  public synchronized void write(Map<String, ModeTable.Change> changes) throws IOException {
    StringBuilder text = new StringBuilder();
    changes.forEach(
        (name, change) ->
            text.append(String.join("\t", name, change.value(), change.configured())).append('\n'));
    if (file != null) {
      file.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
    saved = changes;
  }

  private static Map<String, ModeTable.Change> parse(byte[] content) {
    return new String(content, StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.split("\t", -1))
        .collect(
            Collectors.toMap(words -> words[0], words -> new ModeTable.Change(words[1], words[2])));
  }
}
