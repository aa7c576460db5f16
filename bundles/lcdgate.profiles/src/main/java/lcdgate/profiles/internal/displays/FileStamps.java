package lcdgate.profiles.internal.displays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The state of the files that a configuration names, so that an edit of one is noticed. */
record FileStamps(Map<Path, String> stamps) {
  static FileStamps of(Set<Path> files) {
    return new FileStamps(
        files.stream().collect(Collectors.toMap(file -> file, FileStamps::stamp)));
  }

  boolean isStale() {
    return !equals(of(stamps.keySet()));
  }

  private static String stamp(Path file) {
    try {
      return Files.getLastModifiedTime(file)
          + " "
          + Files.size(file)
          + " "
          + Files.isReadable(file);
    } catch (IOException e) {
      return "absent";
    }
  }
}
