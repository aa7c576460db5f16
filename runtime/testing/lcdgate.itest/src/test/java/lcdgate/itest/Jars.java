package lcdgate.itest;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The bundles on the test's class path, by artifact id. */
final class Jars {
  private Jars() {}

  static Path of(String artifact) {
    return all()
        .filter(
            jar -> jar.getFileName().toString().matches(Pattern.quote(artifact) + "-\\d.*\\.jar"))
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException(artifact + " is not packaged: run mvn verify"));
  }

  /** The symbolic names of the product's bundles. */
  static List<String> product() {
    return all()
        .map(jar -> jar.getFileName().toString())
        .filter(name -> name.startsWith("lcdgate.") && !name.startsWith("lcdgate.testkit"))
        .map(name -> name.replaceFirst("-\\d.*", ""))
        .sorted()
        .toList();
  }

  static String header(String artifact, String name) {
    try (JarFile jar = new JarFile(of(artifact).toFile())) {
      return Objects.toString(jar.getManifest().getMainAttributes().getValue(name), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Path> all() {
    return Stream.of(System.getProperty("surefire.test.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(Files::isRegularFile);
  }
}
