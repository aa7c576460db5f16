package lcdgate.launcher.internal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;

/** The jars in {@code bundle/}. Checksums tell them apart, since builds have the same dates. */
final class Release {
  private final Map<Path, String> checksums = new LinkedHashMap<>();
  private final Set<String> locations = new HashSet<>();

  Release(Path folder) throws IOException {
    for (Path jar : Folders.list(folder, "[!.]*.jar")) {
      checksums.put(jar, checksum(jar));
      locations.add(location(jar));
    }
    if (checksums.isEmpty()) {
      throw new IOException(folder + " holds no bundles");
    }
  }

  Map<Path, String> checksums() {
    return checksums;
  }

  boolean holds(String location) {
    return locations.contains(location);
  }

  static String location(Path jar) {
    return jar.toFile().toURI().toString();
  }

  /** A header of a jar's manifest, without its directives; empty if there is none to read. */
  static String header(Path jar, String name) {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      String value = manifest == null ? null : manifest.getMainAttributes().getValue(name);
      return value == null ? "" : value.split(";", 2)[0].strip();
    } catch (IOException e) {
      return "";
    }
  }

  static String checksum(Path file) throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[8192];
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
    }
    return Long.toHexString(crc.getValue());
  }
}
