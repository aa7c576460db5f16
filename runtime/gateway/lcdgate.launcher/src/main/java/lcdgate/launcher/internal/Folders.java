package lcdgate.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Where an installation keeps its parts.
 *
 * @param temporary whether {@code data} is deleted at the end
 */
record Folders(Path home, Path etc, Path deploy, Path data, boolean temporary) {
  static Folders fromSystemProperties() {
    return new Folders(
        property("home"), property("etc"), property("deploy"), property("data"), false);
  }

  private static Path property(String name) {
    return Path.of(System.getProperty("lcdgate." + name, "")).toAbsolutePath();
  }

  Folders withTemporaryData() throws IOException {
    List<String> candidates =
        List.of(
            Objects.toString(System.getenv("TMPDIR"), ""),
            System.getProperty("java.io.tmpdir"),
            "/dev/shm");
    for (String candidate : candidates) {
      Path parent = Path.of(candidate).toAbsolutePath();
      if (!candidate.isEmpty() && Files.isDirectory(parent) && Files.isWritable(parent)) {
        return new Folders(home, etc, deploy, Files.createTempDirectory(parent, "lcdgate"), true);
      }
    }
    throw new IOException("no temporary folder can be written: set TMPDIR");
  }

  Folders withEtc(Path other) {
    return new Folders(home, other, deploy, data, temporary);
  }

  Path cache() {
    return data.resolve("cache");
  }

  /** The entries of a folder that match a glob, sorted; none if there is no such folder. */
  static List<Path> list(Path folder, String glob) throws IOException {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
        for (Path entry : stream) {
          entries.add(entry);
        }
      }
    }
    Collections.sort(entries);
    return entries;
  }

  /** Deletes a file or a whole folder, without following links. */
  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(path, "*")) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }
}
