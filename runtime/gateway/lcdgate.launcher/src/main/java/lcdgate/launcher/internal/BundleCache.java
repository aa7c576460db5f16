package lcdgate.launcher.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Felix does not sync its cache, so a power cut can damage it. Felix drops an entry that it cannot
 * open, but it would run a jar whose inside is damaged. Deleting such a jar makes it drop that too.
 */
final class BundleCache {
  private static final Logger LOG = System.getLogger("lcdgate.launcher");

  private BundleCache() {}

  static void deleteDamagedJars(Path cache, Release release) throws IOException {
    int damaged = deleteBelow(cache, release);
    if (damaged > 0) {
      LOG.log(
          Level.WARNING, "the bundle cache was damaged; rebuilding " + damaged + " of its entries");
    }
  }

  private static int deleteBelow(Path folder, Release release) throws IOException {
    int damaged = 0;
    for (Path entry : Folders.list(folder, "*")) {
      if (entry.endsWith("bundle.jar") && !isIntact(entry, release)) {
        Folders.delete(entry);
        damaged++;
      } else {
        damaged += deleteBelow(entry, release);
      }
    }
    return damaged;
  }

  /** A checksum is much quicker than unpacking, and settles it for the shipped jars. */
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
}
