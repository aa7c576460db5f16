package lcdgate.gateway.internal;

import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import lcdgate.api.config.Settings;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Keeps Configuration Admin equal to the files in {@code etc/}. Only ever reads them. */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
final class EtcFolder {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  private final Path folder;
  private final BundleContext context;
  private final Supplier<@Nullable ConfigurationAdmin> admin;
  private final Map<String, ConfigurationFile> applied = new HashMap<>();
  private Map<Path, Object> current = Map.of();
  private Set<String> reported = Set.of();
  private long changes;

  EtcFolder(Path folder, BundleContext context, Supplier<@Nullable ConfigurationAdmin> admin) {
    this.folder = folder;
    this.context = context;
    this.admin = admin;
  }

  /** Each file with a stamp that changes whenever it is written, replaced or made readable. */
  Map<Path, Object> look() {
    Map<Path, Object> stamps = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (FileName.isConfiguration(name) || FileName.hasWrongEnding(name)) {
          stamps.put(file, stamp(file));
        }
      }
    } catch (NoSuchFileException e) {
      return Map.of();
    } catch (IOException | DirectoryIteratorException e) {
      report(Set.of(folder + " cannot be read, so the configuration stays as it is: " + e));
      return current;
    }
    return stamps;
  }

  /** A cheap digest that nearly every edit changes. */
  long digest() {
    long digest = folder.toFile().lastModified();
    for (Path path : current.keySet()) {
      File file = path.toFile();
      digest = 31 * (31 * digest + file.lastModified()) + file.length();
    }
    return digest;
  }

  private static Object stamp(Path file) {
    try {
      return Files.readAttributes(file, "unix:ino,size,ctime");
    } catch (IOException e) {
      return "unreadable";
    }
  }

  /** How many configurations it has added, updated or deleted. */
  long changes() {
    return changes;
  }

  boolean isApplied(Map<Path, Object> stamps) {
    return stamps.equals(current);
  }

  /** Applies the files that {@link #look} found. What fails stays due, for the next call. */
  void apply(Map<Path, Object> stamps) {
    ConfigurationAdmin configurations = admin.get();
    if (configurations == null) {
      return;
    }
    Set<String> problems = new LinkedHashSet<>();
    Map<String, ConfigurationFile> wanted = choose(stamps.keySet(), problems);
    try {
      // Removals first: a renamed display must free its pins before it claims them again.
      for (ConfigurationFile gone : List.copyOf(applied.values())) {
        if (!wanted.containsKey(gone.name().identity())) {
          configuration(configurations, gone.name()).delete();
          applied.remove(gone.name().identity());
          changes++;
        }
      }
      for (ConfigurationFile file : wanted.values()) {
        ConfigurationFile before = applied.get(file.name().identity());
        if (before == null || !before.properties().equals(file.properties())) {
          update(configurations, file, problems);
          applied.put(file.name().identity(), file);
          changes++;
        }
      }
      current = stamps;
    } catch (IOException | IllegalStateException e) {
      problems.add("cannot apply " + folder + ": " + e.getMessage());
    }
    report(problems);
  }

  private static void update(
      ConfigurationAdmin configurations, ConfigurationFile file, Set<String> problems)
      throws IOException {
    try {
      configuration(configurations, file.name()).update(new Hashtable<>(file.properties()));
    } catch (IllegalArgumentException e) {
      problems.add(file.path() + " is ignored: " + e.getMessage());
    }
  }

  private Map<String, ConfigurationFile> choose(Set<Path> paths, Set<String> problems) {
    Map<String, ConfigurationFile> wanted = new LinkedHashMap<>();
    // Profiles go before the displays that name them, and a file in use keeps its place.
    Map<String, Boolean> pids = InstalledPids.of(context);
    List<Path> ordered = new ArrayList<>();
    for (Path path : paths) {
      ordered.add(FileName.of(path, pids).pid().equals(FileName.MODULE) ? 0 : ordered.size(), path);
    }
    for (Path path : ordered) {
      if (Files.isDirectory(path)) {
        continue;
      }
      if (!FileName.isConfiguration(path.getFileName().toString())) {
        problems.add(path + " is ignored: its name must end in .cfg");
        continue;
      }
      ConfigurationFile file = ConfigurationFile.read(path, FileName.of(path, pids));
      String identity = file.name().identity();
      ConfigurationFile inUse = applied.get(identity);
      ConfigurationFile first =
          inUse != null && paths.contains(inUse.path())
              ? inUse
              : wanted.getOrDefault(identity, file);
      Optional<String> fault = file.name().fault();
      if (fault.isPresent()) {
        problems.add(path + " is ignored: " + fault.get());
      } else if (!first.path().equals(path)) {
        problems.add(path + " is ignored: " + first.path().getFileName() + " configures the same");
      } else if (inUse != null && isTruncated(file, inUse)) {
        wanted.put(identity, inUse);
        problems.add(path + " is empty, so its last settings stay in force");
      } else {
        wanted.put(identity, file);
        file.doubt().ifPresent(doubt -> problems.add(path + ": " + doubt));
        file.notes().forEach(note -> problems.add(path + ": " + note));
        String unreadable = file.properties().get(Settings.UNREADABLE);
        if (unreadable != null && !file.name().isOurs()) {
          problems.add(path + ": " + unreadable.replace("\n", "; "));
        }
      }
    }
    return wanted;
  }

  /**
   * An editor may empty a file before it writes it, and an empty file would mean the defaults. A
   * display's empty file is invalid anyway, and its status says so.
   */
  private static boolean isTruncated(ConfigurationFile file, ConfigurationFile inUse) {
    return !file.name().pid().equals(FileName.DISPLAY)
        && file.path().toFile().length() == 0
        && !file.properties().equals(inUse.properties());
  }

  private static Configuration configuration(ConfigurationAdmin admin, FileName name)
      throws IOException {
    return name.name().isEmpty()
        ? admin.getConfiguration(name.pid(), "?")
        : admin.getFactoryConfiguration(name.pid(), name.name(), "?");
  }

  private void report(Set<String> problems) {
    for (String problem : problems) {
      if (!reported.contains(problem)) {
        LOG.log(Level.WARNING, problem);
      }
    }
    reported = problems;
  }
}
