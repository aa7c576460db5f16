package lcdgate.gateway.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** {@code lcdgate check}: has each file read by the bundle that would run it. */
final class Check {
  private final BundleContext context;
  private final Path etc;
  private final Map<String, Boolean> pids;
  private final PrintStream out;
  private final PrintStream err;
  private final Map<String, SettingsCheck> checks = new TreeMap<>();
  private final Map<String, Path> seen = new HashMap<>();

  Check(BundleContext context, Path etc, PrintStream out, PrintStream err) {
    this.etc = etc;
    this.pids = InstalledPids.of(context);
    this.context = context;
    this.out = out;
    this.err = err;
  }

  /** Returns the exit status. */
  int run(List<String> arguments) {
    try {
      for (ServiceReference<SettingsCheck> check :
          context.getServiceReferences(SettingsCheck.class, null)) {
        SettingsCheck service = context.getService(check);
        if (service != null) {
          checks.put(String.valueOf(check.getProperty(SettingsCheck.PID)), service);
        }
      }
      Map<Path, Path> given = new LinkedHashMap<>();
      for (String argument : arguments) {
        Path path = Path.of(argument);
        for (Path file : Files.isDirectory(path) ? configurationsIn(path) : List.of(path)) {
          given.putIfAbsent(file.toAbsolutePath().normalize(), file);
        }
      }
      if (given.isEmpty()) {
        throw new IOException("no .cfg file in " + String.join(", ", arguments));
      }
      learnProfilesAround(given.keySet());
      List<Path> files = new ArrayList<>(given.values());
      files.sort(Comparator.comparing(file -> !isProfile(file)));
      boolean allWell = true;
      for (Path file : files) {
        allWell &= check(read(file), files.size() > 1);
      }
      return allWell ? 0 : 1;
    } catch (IOException | InvalidPathException | InvalidSyntaxException e) {
      err.println("lcdgate: " + e.getMessage());
      return 1;
    }
  }

  /** A display may name a module that is described in etc/ or beside its file. */
  private void learnProfilesAround(Set<Path> files) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    Set<String> known = new HashSet<>();
    for (Path file : files) {
      folders.add(file.resolveSibling(""));
      known.add(FileName.of(file, pids).identity());
    }
    folders.add(etc);
    SettingsCheck profiles = checks.get(FileName.MODULE);
    for (Path folder : folders) {
      for (Path file :
          Files.isDirectory(folder) && Files.isReadable(folder)
              ? configurationsIn(folder)
              : List.<Path>of()) {
        if (profiles != null && isProfile(file) && known.add(FileName.of(file, pids).identity())) {
          Settings settings = Settings.of(read(file).properties());
          profiles.check(FileName.of(file, pids).name(), settings);
          settings.problems().forEach(problem -> say(file, "note: " + problem));
        }
      }
    }
  }

  private boolean check(ConfigurationFile file, boolean oneOfSeveral) {
    Settings settings = Settings.of(file.properties());
    List<String> problems = new ArrayList<>();
    FileName name = file.name();
    if (!Files.isRegularFile(file.path()) || !Files.isReadable(file.path())) {
      settings.problems().forEach(problem -> err.println(printable(problem)));
      return false;
    }
    file.notes().forEach(note -> say(file.path(), "note: " + note));
    name.fault().ifPresent(problems::add);
    if (!checks.containsKey(name.pid()) && name.correction().isPresent()) {
      problems.add(file.doubt().orElseThrow());
    }
    if (!checks.containsKey(name.pid()) && file.looksLikeDisplay()) {
      if (problems.isEmpty()) {
        say(
            file.path(),
            "note: checked as a display; in etc/, " + ConfigurationFile.NAME_A_DISPLAY);
      }
      name = new FileName(FileName.DISPLAY, "unnamed" + (seen.size() + 1), pids);
    } else if (name.isOurs() && !FileName.isConfiguration(file.path().getFileName().toString())) {
      problems.add("the gateway would ignore it: its name must end in .cfg");
    }
    SettingsCheck check = checks.get(name.pid());
    Path first = seen.putIfAbsent(name.identity(), file.path());
    if (first != null
        && first
            .toAbsolutePath()
            .resolveSibling("")
            .equals(file.path().toAbsolutePath().resolveSibling(""))) {
      problems.add(first.getFileName() + " configures the same");
    } else if (check != null) {
      check.check(name.name(), settings);
    } else if (problems.isEmpty() && name.isForeign()) {
      say(file.path(), "note: its keys are not checked, as no bundle offers a check for them");
    } else if (problems.isEmpty()) {
      problems.add(
          "no bundle checks "
              + Names.quote(name.pid())
              + "; a file's name starts with one of "
              + String.join(", ", checks.keySet()));
    }
    settings.warnings().forEach(warning -> say(file.path(), "warning: " + warning));
    problems.addAll(settings.problems());
    problems.forEach(problem -> say(file.path(), problem));
    if (problems.isEmpty()) {
      if (oneOfSeveral) {
        out.println(printable("# " + file.path()));
      }
      settings.inForce().forEach((key, value) -> out.println(printable(key + " = " + value)));
    }
    return problems.isEmpty();
  }

  private void say(Path file, String text) {
    err.println(printable(file + ": " + text));
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private ConfigurationFile read(Path file) {
    return ConfigurationFile.read(file, FileName.of(file, pids));
  }

  private boolean isProfile(Path file) {
    return FileName.of(file, pids).pid().equals(FileName.MODULE);
  }

  private static List<Path> configurationsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  FileName.isConfiguration(file.getFileName().toString())
                      && !Files.isDirectory(file))
          .sorted()
          .toList();
    }
  }
}
