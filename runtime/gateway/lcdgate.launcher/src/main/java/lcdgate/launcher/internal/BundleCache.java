package lcdgate.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Looks through Felix's cache before Felix does. Felix does not sync what it writes there, and
 * takes a torn jar for good until a class is missing from it.
 */
final class BundleCache {
  /** A bundle whose entry was damaged; {@code jar} is null if its content was lost too. */
  record Salvaged(String location, @Nullable Path jar) {}

  private static final Logger LOG = System.getLogger("lcdgate.launcher");

  /** Id, location, state, start level, time and refresh count. */
  private static final Pattern INFO =
      Pattern.compile("(\\d{1,18})\n(.+)\n(?:2|8|32)\n[1-9]\\d{0,8}\n-?\\d{1,18}\n\\d{1,18}\n");

  private static final Pattern REVISION = Pattern.compile("version(\\d{1,9})\\.(\\d{1,9})");

  private final Path folder;
  private final Path scratch;
  private final List<Salvaged> salvaged = new ArrayList<>();

  BundleCache(Path folder, Path scratch) {
    this.folder = folder;
    this.scratch = scratch;
  }

  /** Removes each damaged entry, and keeps what can be installed again. */
  void repair(Release release) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.deleteIfExists(folder);
      return;
    }
    long highest = 0;
    int damaged = 0;
    for (Path entry : Folders.list(folder, "bundle[1-9]*")) {
      long id = intactId(entry, release);
      if (id < 0) {
        Folders.delete(entry);
        damaged++;
      }
      highest = Math.max(highest, id);
    }
    // Without this file, Felix counts on from the highest id.
    Path nextId = folder.resolve("bundle0/bundle.id");
    String next = text(nextId).strip();
    if (!next.matches("\\d{1,18}") || Long.parseLong(next) <= highest) {
      Folders.delete(folder.resolve("bundle0"));
    }
    if (damaged > 0) {
      LOG.log(
          Level.WARNING, "the bundle cache was damaged; rebuilding " + damaged + " of its entries");
    }
  }

  List<Salvaged> salvaged() {
    return salvaged;
  }

  private long intactId(Path entry, Release release) throws IOException {
    String record = text(entry.resolve("bundle.info"));
    if (record.matches("(?s)\\d+\n[^\n]+\n1\n.*")) {
      Folders.delete(entry); // uninstalled, but not yet refreshed away
      return 0;
    }
    Matcher info = INFO.matcher(record);
    boolean known = info.matches() && entry.endsWith("bundle" + info.group(1));
    Path revision = newestRevision(entry);
    Path jar = revision.resolve("bundle.jar");
    String source = text(revision.resolve("revision.location"));
    boolean intact = isIntact(jar, release);
    if (known && !source.isEmpty() && (intact || source.startsWith("reference:"))) {
      return Long.parseLong(info.group(1));
    }
    String location = known ? info.group(2) : source;
    if (location.matches("\\w+:\\P{Cc}+")) {
      Path kept = scratch.resolve(entry.getFileName() + ".jar");
      salvaged.add(new Salvaged(location, intact ? Files.move(jar, kept) : null));
    }
    return -1;
  }

  private static Path newestRevision(Path entry) throws IOException {
    Path newest = entry.resolve("version0.0");
    long highest = -1;
    for (Path revision : Folders.list(entry, "*")) {
      Matcher name = REVISION.matcher(revision.getFileName().toString());
      long number =
          name.matches()
              ? (Long.parseLong(name.group(1)) << 32) + Long.parseLong(name.group(2))
              : -1;
      if (number > highest) {
        highest = number;
        newest = revision;
      }
    }
    return newest;
  }

  private static boolean isIntact(Path jar, Release release) {
    try {
      return release.checksums().containsValue(Release.checksum(jar)) || unpacksWell(jar);
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean unpacksWell(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          in.transferTo(OutputStream.nullOutputStream());
          if (in.getChecksum().getValue() != entry.getCrc()) {
            return false;
          }
        }
      }
      return zip.getEntry("META-INF/MANIFEST.MF") != null;
    }
  }

  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(8192), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
