package lcdgate.api.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One configuration while it is being read. No getter throws: a bad value is noted in {@link
 * #problems()} and the fallback is returned, so that one pass finds every problem.
 *
 * <p>Keys match in any letter case, and an empty value counts as none. Except in {@link #text} and
 * {@link #secret}, a {@code #} after a space starts a comment. Not thread-safe; does no I/O.
 */
public final class Settings {
  /** The property in which a loader names the file that a configuration came from. */
  public static final String FILE = "lcdgate.file";

  /** The property in which a loader reports what it could not read, a problem a line. */
  public static final String UNREADABLE = "lcdgate.unreadable";

  private static final Pattern COMMENT = Pattern.compile("\\s#.*");
  private static final Pattern KEY_LIKE = Pattern.compile("[a-z._-]+");

  private final Map<String, String> given = new TreeMap<>();
  private final Map<String, String> defaults = new TreeMap<>();
  private final Set<String> asked = new TreeSet<>();
  private final Map<String, String> inForce = new TreeMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private boolean holdsSecrets;
  private Path folder =
      Path.of(System.getProperty("lcdgate.etc", System.getProperty("karaf.etc", "")));

  private Settings() {}

  /** Starts to read the properties that Configuration Admin or {@link TextFile#entries} gave. */
  public static Settings of(Map<String, ?> properties) {
    Settings settings = new Settings();
    HostProperties.asText(properties).forEach(settings::take);
    return settings;
  }

  private void take(String key, String value) {
    if (key.equals(UNREADABLE)) {
      value.lines().forEach(line -> add(new Finding("", Finding.Kind.UNREADABLE, line)));
    } else if (key.equals(FILE)) {
      folder = Objects.requireNonNullElse(Path.of(value).getParent(), folder);
    } else if (!HostProperties.isBookkeeping(key)) {
      given.put(key, value);
    }
  }

  /** Puts values below the given ones, as a module's profile does. They are never "unknown". */
  public void addDefaults(Map<String, String> values) {
    defaults.putAll(values);
  }

  /** Whether a key has a value. */
  public boolean has(String key) {
    return raw(key).isPresent();
  }

  /** The keys that start with {@code prefix}, sorted. */
  public Set<String> keys(String prefix) {
    return Stream.concat(given.keySet().stream(), defaults.keySet().stream())
        .filter(key -> key.startsWith(prefix))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Notes a problem for each of these keys that has no value. */
  public void require(String... keys) {
    for (String key : keys) {
      if (!has(key)) {
        add(new Finding(key, Finding.Kind.MISSING, key + ": missing"));
      }
    }
  }

  /** A value exactly as it was given. */
  public Optional<String> text(String key) {
    Optional<String> text = raw(key);
    text.ifPresent(value -> inForce.put(key, value));
    return text;
  }

  /** A value that {@link #inForce()} must not show. */
  public Optional<String> secret(String key) {
    holdsSecrets = true;
    Optional<String> secret = raw(key);
    secret.ifPresent(value -> inForce.put(key, "(hidden)"));
    return secret;
  }

  /** A name or a word, without outer spaces. */
  public Optional<String> word(String key) {
    return parse(key, word -> word);
  }

  /** Words between commas; empty if there are none. */
  public List<String> list(String key) {
    List<String> words =
        word(key).stream()
            .flatMap(all -> Stream.of(all.split("[,;]", -1)))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    inForce.computeIfPresent(key, (unused, all) -> String.join(", ", words));
    return words;
  }

  /** Reads a value with a parser whose {@link IllegalArgumentException} becomes the problem. */
  public <T> Optional<T> parse(String key, Function<String, T> parser) {
    try {
      Optional<String> word =
          raw(key).map(value -> COMMENT.matcher(value).replaceFirst("").strip());
      Optional<T> value = word.map(parser);
      word.ifPresent(accepted -> inForce.put(key, accepted));
      return value;
    } catch (IllegalArgumentException e) {
      problem(key, Objects.toString(e.getMessage(), "cannot be read"));
      return Optional.empty();
    }
  }

  /** Like {@link #parse}, with a fallback, and with the spelling that {@link #inForce()} shows. */
  public <T> T parse(
      String key, T fallback, Function<String, T> parser, Function<T, String> spelling) {
    T value = parse(key, parser).orElse(fallback);
    inForce.put(key, spelling.apply(value));
    return value;
  }

  public int integer(String key, int fallback, int min, int max) {
    return parse(key, fallback, text -> Values.integer(text, min, max), String::valueOf);
  }

  public double decimal(String key, double fallback, double min, double max) {
    return parse(key, fallback, text -> Values.decimal(text, min, max), String::valueOf);
  }

  public boolean flag(String key, boolean fallback) {
    return parse(key, fallback, Values::flag, on -> on ? "on" : "off");
  }

  public String choice(String key, String fallback, Collection<String> choices) {
    return parse(key, fallback, text -> Values.choice(text, choices), word -> word);
  }

  /** A time from {@code min} to {@code max}. */
  public Duration duration(String key, Duration fallback, Duration min, Duration max) {
    return parse(key, fallback, text -> within(text, min, max), Values::format);
  }

  /** A time from {@code min} to {@code max}, or {@code off}, which is returned as zero. */
  public Duration durationOrOff(String key, Duration fallback, Duration min, Duration max) {
    return parse(
        key,
        fallback,
        text ->
            Names.find(text, List.of("off", "no", "false", "never", "0")).isPresent()
                ? Duration.ZERO
                : within(text, min, max),
        time -> time.isZero() ? "off" : Values.format(time));
  }

  private static Duration within(String text, Duration min, Duration max) {
    Duration time = Values.duration(text);
    if (time.compareTo(min) < 0 || time.compareTo(max) > 0) {
      throw new IllegalArgumentException(
          text + " is outside " + Values.format(min) + " to " + Values.format(max));
    }
    return time;
  }

  /**
   * A file that belongs to the configuration. A relative name starts at the configuration's folder.
   */
  public Optional<Path> file(String key) {
    Optional<Path> file = parse(key, folder::resolve);
    file.ifPresent(files::add);
    return file;
  }

  /** The folder at which a relative file name starts. */
  public Path folder() {
    return folder;
  }

  /** Every answer that {@link #file} gave, for a reader that watches them. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  /** Notes a problem with a key. */
  public void problem(String key, String message) {
    add(new Finding(key, Finding.Kind.INVALID, key + ": " + message));
  }

  /** Notes a doubt about a key. The configuration stays valid. */
  public void warning(String key, String message) {
    add(new Finding(key, Finding.Kind.WARNING, key + ": " + message));
  }

  /** Notes any finding, such as one from the settings of a file that this one names. */
  public void add(Finding finding) {
    findings.add(finding);
  }

  /**
   * Notes each given key that nobody has asked for. Call it after all reading. Once a {@link
   * #secret} was asked for, a key that may be part of one is not quoted.
   */
  public void rejectUnknownKeys() {
    given.forEach(
        (key, value) -> {
          // A console's form posts an empty value for each field that was left alone.
          boolean leftAlone = value.isEmpty() && !holdsSecrets;
          if (!asked.contains(key)
              && !leftAlone
              && !HostProperties.isReferenceProperty(key, value)) {
            add(unknown(key));
          }
        });
  }

  private Finding unknown(String key) {
    if (mayBePartOfASecret(key)) {
      return new Finding(
          "",
          Finding.Kind.UNKNOWN,
          "unknown key, not shown as it may be part of a secret: each line must be KEY = VALUE,"
              + " with one of "
              + String.join(", ", asked));
    }
    String unknown = "unknown key " + Names.quote(key);
    return Names.nearest(key, asked)
        .map(
            near ->
                new Finding(key, Finding.Kind.MISSPELT, unknown + ": did you mean " + near + "?"))
        .orElseGet(() -> new Finding(key, Finding.Kind.UNKNOWN, unknown));
  }

  /** A secret that has lost its key or its {@code =} is split at an {@code =} of its own. */
  private boolean mayBePartOfASecret(String key) {
    return holdsSecrets
        && (!KEY_LIKE.matcher(key).matches()
            || given.getOrDefault(key, "").replace("=", "").isBlank());
  }

  /** What is wrong so far, a line each. */
  public List<String> problems() {
    return findings.stream().filter(Finding::isProblem).map(Finding::sentence).distinct().toList();
  }

  /** What is doubtful so far, a line each. */
  public List<String> warnings() {
    return findings.stream().filter(found -> !found.isProblem()).map(Finding::sentence).toList();
  }

  /** The problems and warnings so far, for code that must tell them apart. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The keys that were read and the values that count, fallbacks included, sorted by key. */
  public Map<String, String> inForce() {
    return Collections.unmodifiableMap(new TreeMap<>(inForce));
  }

  private Optional<String> raw(String key) {
    asked.add(key);
    String value = given.getOrDefault(key, "");
    return Optional.of(value.isEmpty() ? defaults.getOrDefault(key, "") : value)
        .filter(text -> !text.isEmpty());
  }
}
