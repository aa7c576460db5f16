package lcdgate.gateway.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;

/**
 * What a file's name says: {@code PID.cfg}, {@code PID-NAME.cfg} or {@code PID~NAME.cfg}.
 *
 * @param name of a factory configuration; empty for any other
 * @param installed the PIDs that bundles declare, and whether each is that of a factory
 */
record FileName(String pid, String name, Map<String, Boolean> installed) {
  static final String DISPLAY = "lcdgate.display";
  static final String MODULE = "lcdgate.module";

  private static final String OURS = "lcdgate.";
  private static final String SUFFIX = ".cfg";
  private static final Pattern OTHER_SUFFIX =
      Pattern.compile(
          "(?i)lcdgate\\.\\w+([-~][\\w-]+)?(\\.cfg)?(\\.txt|\\.conf|\\.config|\\.properties|\\.ini|\\.cgf|\\s+)?(?<!\\.cfg)");

  /** Letter case is ignored in lcdgate's own names, and kept in other people's. */
  static FileName of(Path file, Map<String, Boolean> installed) {
    String stem = file.getFileName().toString().replaceFirst("(?i)\\.cfg$", "");
    String[] parts = stem.split("[-~]", 2);
    Optional<String> ours = Names.find(parts[0], ours(installed));
    if (ours.isEmpty() && stem.contains("~")) {
      parts = stem.split("~", 2);
    }
    String name = parts.length > 1 ? parts[1].strip() : "";
    return ours.isPresent()
        ? new FileName(ours.get(), name.toLowerCase(Locale.ROOT), installed)
        : new FileName(parts[0], name, installed);
  }

  private static List<String> ours(Map<String, Boolean> installed) {
    return installed.keySet().stream().filter(pid -> pid.startsWith(OURS)).toList();
  }

  /** False for the backups, locks and swap files of editors and package managers. */
  static boolean isConfiguration(String fileName) {
    return fileName.regionMatches(
            true, fileName.length() - SUFFIX.length(), SUFFIX, 0, SUFFIX.length())
        && ".#~-".indexOf(fileName.charAt(0)) < 0;
  }

  /** Whether it was meant as a configuration but has another ending, such as Notepad's .txt. */
  static boolean hasWrongEnding(String fileName) {
    return OTHER_SUFFIX.matcher(fileName).matches();
  }

  /** Whether one of lcdgate's installed bundles takes it. */
  boolean isOurs() {
    return pid.startsWith(OURS) && installed.containsKey(pid);
  }

  /** Whether it is named for somebody else's bundle, as {@code com.acme.poller} is. */
  boolean isForeign() {
    return !pid.toLowerCase(Locale.ROOT).startsWith(OURS)
        && (pid.contains(".") || installed.containsKey(pid));
  }

  /** The PID of the configuration itself. */
  String identity() {
    return name.isEmpty() ? pid : pid + "~" + name;
  }

  /** Why a name with one of lcdgate's PIDs cannot be used. */
  Optional<String> fault() {
    return isOurs() && isFactory(pid) == name.isEmpty()
        ? Optional.of("the file must be named " + spelt(pid, name))
        : Optional.empty();
  }

  /** The name that an unknown one was probably meant to be. */
  Optional<String> correction() {
    if (installed.containsKey(pid)) {
      return Optional.empty();
    }
    String lower = pid.toLowerCase(Locale.ROOT);
    List<String> ours = ours(installed);
    for (String known : ours) {
      if (isFactory(known) && lower.matches(Pattern.quote(known) + "[._ ].+")) {
        String rest = lower.substring(known.length() + 1) + (name.isEmpty() ? "" : "-" + name);
        return Optional.of(spelt(known, rest));
      }
    }
    return Names.nearest(lower, ours)
        .or(() -> Names.find(OURS + lower, ours))
        .map(known -> spelt(known, name));
  }

  private boolean isFactory(String known) {
    return installed.getOrDefault(known, false);
  }

  private String spelt(String known, String instance) {
    return known
        + (!isFactory(known) ? "" : instance.isEmpty() ? "-NAME" : "-" + instance)
        + SUFFIX;
  }
}
