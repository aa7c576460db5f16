package lcdgate.support.values.internal.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.config.TextFile;

/**
 * The wall clock in the zone that {@code /etc/localtime} has now. Java reads its zone only once,
 * and Java 17 prefers {@code /etc/timezone}, which {@code timedatectl} may leave stale.
 */
public final class LocalClock extends Clock {
  private static final long RECHECK_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Path root;
  private final LongSupplier nanoTime;
  private ZoneId zone = ZoneId.systemDefault();
  private List<Object> fileVersion = List.of();
  private long checkedAt;

  LocalClock(Path root, LongSupplier nanoTime) {
    this.root = root;
    this.nanoTime = nanoTime;
    checkedAt = nanoTime.getAsLong() - RECHECK_NANOS;
  }

  /** Follows the system's zone, unless {@code TZ} or {@code -Duser.timezone} names one. */
  public static Clock system() {
    return isZoneNamed()
        ? Clock.system(ZoneId.systemDefault())
        : new LocalClock(Path.of("/"), System::nanoTime);
  }

  /** Java sets the property by itself too, so only the command line tells whether a user did. */
  private static boolean isZoneNamed() {
    String tz = Objects.toString(System.getenv("TZ"), "");
    try {
      String options =
          Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
              + System.getenv("JAVA_TOOL_OPTIONS")
              + System.getenv("JDK_JAVA_OPTIONS");
      return options.contains("-Duser.timezone=") || !tz.matches("(:?/etc/localtime)?");
    } catch (IOException notLinux) {
      return true;
    }
  }

  @Override
  public Instant instant() {
    return Instant.now();
  }

  @Override
  public Clock withZone(ZoneId other) {
    return Clock.system(other);
  }

  @Override
  public synchronized ZoneId getZone() {
    long now = nanoTime.getAsLong();
    if (now - checkedAt >= RECHECK_NANOS) {
      checkedAt = now;
      try {
        Path link = root.resolve("etc/localtime");
        // Java has its own zone data, so a link names its zone even on an image without tzdata.
        Path file = Files.exists(link) ? link.toRealPath() : Files.readSymbolicLink(link);
        List<Object> version = List.of(file, file.toFile().lastModified(), file.toFile().length());
        if (!version.equals(fileVersion)) {
          fileVersion = version;
          zone = ZoneId.of(nameOf(file));
        }
      } catch (IOException | DateTimeException e) {
        // The file is being replaced, or names no zone that Java knows. The last zone stays.
      }
    }
    return zone;
  }

  /** A link has the zone's name in its target. A copy is known by the file that it equals. */
  private String nameOf(Path file) throws IOException {
    String[] halves = file.toString().split("/zoneinfo/(posix/|right/)?", 2);
    if (halves.length == 2) {
      return halves[1];
    }
    Optional<String> same =
        ZoneId.getAvailableZoneIds().stream()
            .filter(name -> isCopy(file, root.resolve("usr/share/zoneinfo").resolve(name)))
            .findFirst();
    return same.isPresent() ? same.get() : TextFile.read(root.resolve("etc/timezone"), 256).strip();
  }

  private static boolean isCopy(Path file, Path original) {
    try {
      return file.toFile().length() == original.toFile().length()
          && Files.mismatch(file, original) < 0;
    } catch (IOException e) {
      return false;
    }
  }
}
