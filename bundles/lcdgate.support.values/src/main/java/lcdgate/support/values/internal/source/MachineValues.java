package lcdgate.support.values.internal.source;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.support.values.internal.text.Times;

/** The machine's name, uptime, memory and disks. */
final class MachineValues {
  private static final int MAX_BYTES = 16 * 1024;

  private final Path proc;

  MachineValues(Path proc) {
    this.proc = proc;
  }

  /** Asks the kernel where it can: Java's way waits for a name server, and misses a renaming. */
  Optional<Reading> name() throws IOException {
    Path file = proc.resolve("sys/kernel/hostname");
    return Optional.of(
        new Reading(
            Files.exists(file)
                ? TextFile.read(file, MAX_BYTES)
                : InetAddress.getLocalHost().getHostName()));
  }

  Optional<Reading> uptime(boolean inSeconds) throws IOException {
    String seconds = TextFile.read(proc.resolve("uptime"), MAX_BYTES).split("[. ]", 2)[0];
    return Optional.of(
        new Reading(
            inSeconds ? seconds : Times.brief(Duration.ofSeconds(Long.parseLong(seconds)))));
  }

  /** Caches that the kernel would give up count as free. */
  Optional<Reading> memory() throws IOException {
    List<String> lines = TextFile.read(proc.resolve("meminfo"), MAX_BYTES).lines().toList();
    long total = kibibytes(lines, "MemTotal:");
    return percent(total - kibibytes(lines, "MemAvailable:"), total);
  }

  private static long kibibytes(List<String> lines, String label) throws IOException {
    for (String line : lines) {
      if (line.startsWith(label)) {
        return Long.parseLong(line.substring(label.length()).replace("kB", "").strip());
      }
    }
    throw new IOException("the kernel's meminfo has no " + label + " line");
  }

  /** Counts as df does, so that 100 means full for everyone but root. */
  static Optional<Reading> disk(String path) throws IOException {
    File place = new File(path.isEmpty() ? "/" : path);
    if (!place.exists()) {
      throw new IOException(Names.quote(path) + " does not exist");
    }
    long used = place.getTotalSpace() - place.getFreeSpace();
    return percent(used, used + place.getUsableSpace());
  }

  static Optional<Reading> percent(long part, long whole) {
    if (whole <= 0) {
      return Optional.empty();
    }
    long hundredths = Math.round(10_000.0 * Math.max(0, Math.min(part, whole)) / whole);
    return Optional.of(new Reading(BigDecimal.valueOf(hundredths, 2).toPlainString()));
  }
}
