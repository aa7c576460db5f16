package lcdgate.gateway.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.config.Names;

/**
 * What a file's name says: {@code PID.cfg}, {@code PID-NAME.cfg} or {@code PID~NAME.cfg}.
 *
 * @param name of a factory configuration; empty for any other
 */
record FileName(String pid, String name) {
  static final String DISPLAY = "lcdgate.display";
  static final String MODULE = "lcdgate.module";

  private static final String SUFFIX = ".cfg";
  private static final List<String> FACTORIES =
      List.of(DISPLAY, MODULE, "lcdgate.page", "lcdgate.lcdproc");
  private static final List<String> KNOWN =
      Stream.concat(FACTORIES.stream(), Stream.of("lcdgate.mqtt", "lcdgate.http")).toList();
  private static final Pattern OTHER_SUFFIX =
      Pattern.compile(
          "(?i)lcdgate\\.\\w+([-~][\\w-]+)?(\\.cfg)?(\\.txt|\\.conf|\\.config|\\.properties|\\.ini|\\.cgf|\\s+)?(?<!\\.cfg)");

  static FileName of(Path file) {
    String stem = file.getFileName().toString().replaceFirst("(?i)\\.cfg$", "");
    String[] parts = stem.split("[-~]", 2);
    Optional<String> known = Names.find(parts[0], KNOWN);
    if (known.isEmpty() && stem.contains("~")) {
      parts = stem.split("~", 2);
    }
    String name = parts.length > 1 ? parts[1].strip() : "";
    return known.isPresent()
        ? new FileName(known.get(), name.toLowerCase(Locale.ROOT))
        : new FileName(parts[0], name);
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

  boolean isKnown() {
    return KNOWN.contains(pid);
  }

  /** The PID of the configuration itself. */
  String identity() {
    return name.isEmpty() ? pid : pid + "~" + name;
  }

  /** Why a name with one of lcdgate's PIDs cannot be used. */
  Optional<String> fault() {
    if (!isKnown() || FACTORIES.contains(pid) != name.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of("the file must be named " + spelt(pid));
  }

  /** The name that an unknown one was probably meant to be. */
  Optional<String> correction() {
    if (isKnown()) {
      return Optional.empty();
    }
    String lower = pid.toLowerCase(Locale.ROOT);
    for (String known : FACTORIES) {
      if (lower.matches(Pattern.quote(known) + "[._ ].+")) {
        String rest = lower.substring(known.length() + 1) + (name.isEmpty() ? "" : "-" + name);
        return Optional.of(new FileName(known, rest).spelt(known));
      }
    }
    return Names.nearest(lower, KNOWN)
        .or(() -> Names.find("lcdgate." + lower, KNOWN))
        .map(this::spelt);
  }

  private String spelt(String known) {
    return known
        + (!FACTORIES.contains(known) ? "" : name.isEmpty() ? "-NAME" : "-" + name)
        + SUFFIX;
  }
}
