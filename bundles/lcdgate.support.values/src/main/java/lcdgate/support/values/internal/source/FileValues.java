package lcdgate.support.values.internal.source;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.host.OneWire;

/**
 * A file's text, as old as its last write. The wall clock dates a write once, and the monotonic
 * clock ages it from then on, so setting the time neither revives nor expires a value.
 */
final class FileValues implements ValueSource {
  static final int MAX_BYTES = 64 * 1024;

  private static final Duration UNKNOWN_AGE = Duration.ofDays(36_500);
  private static final Duration COARSEST_STAMP = Duration.ofSeconds(2);
  private static final long FORGET_NANOS = TimeUnit.MINUTES.toNanos(1);
  private static final int REWRITE_MILLIS = 50;

  private record KnownAge(Instant stamp, Duration age, long at) {}

  private final Clock clock;
  private final LongSupplier nanoTime;
  private final Map<Path, KnownAge> ages = new HashMap<>();

  FileValues(Clock clock, LongSupplier nanoTime) {
    this.clock = clock;
    this.nanoTime = nanoTime;
  }

  @Override
  public Optional<Reading> read(String name) throws IOException {
    Path file = resolve(name);
    String text = TextFile.read(file, MAX_BYTES);
    if (text.isEmpty()) {
      // A shell's > empties the file first, which must not end an alert.
      pause();
      text = TextFile.read(file, MAX_BYTES);
    }
    return Optional.of(
        new Reading(OneWire.temperatureOrText(text), isLive(file) ? Duration.ZERO : age(file)));
  }

  /** A relative path starts at the folder of the configurations. */
  static Path resolve(String name) {
    Path file = Path.of(name);
    return file.isAbsolute() ? file : Settings.of(Map.of("file", name)).file("file").orElse(file);
  }

  /** The kernel makes these as they are read, and never dates them anew. */
  static boolean isLive(Path file) throws IOException {
    Path real = file.toRealPath();
    return real.startsWith("/sys") || real.startsWith("/proc");
  }

  private Duration age(Path file) throws IOException {
    return age(file, Files.getLastModifiedTime(file).toInstant());
  }

  private synchronized Duration age(Path file, Instant stamp) {
    long now = nanoTime.getAsLong();
    ages.values().removeIf(known -> now - known.at > FORGET_NANOS);
    KnownAge last = ages.get(file);
    Duration age = Duration.between(stamp, clock.instant());
    if (last != null && last.stamp.equals(stamp)) {
      age = last.age.plusNanos(now - last.at);
    } else if (age.isNegative()) {
      // A date in the future may be from before a restart that lost the time.
      boolean justWritten = last != null || age.abs().compareTo(COARSEST_STAMP) <= 0;
      age = justWritten ? Duration.ZERO : UNKNOWN_AGE;
    }
    ages.put(file, new KnownAge(stamp, age, now));
    return age;
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(REWRITE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
