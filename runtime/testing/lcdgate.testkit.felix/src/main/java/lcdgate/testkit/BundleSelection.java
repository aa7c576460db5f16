package lcdgate.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.framework.Constants;

/** Picks the bundles for an embedded framework from the test's class path. */
@NullMarked
final class BundleSelection {
  /** The framework exports these from the class path, so that the test can call their services. */
  private static final Set<String> SHARED = Set.of("lcdgate.api", "lcdgate.spi");

  private static final String SHARED_ADMIN = "org.osgi.service.cm;version=1.6.0";
  private static final Set<String> PLATFORM =
      Set.of(
          "org.apache.felix.scr", "org.apache.felix.configadmin", "org.apache.felix.gogo.runtime");

  private BundleSelection() {}

  static String sharedPackages() {
    return Stream.concat(
            SHARED.stream().map(name -> named(name).header(Constants.EXPORT_PACKAGE)),
            Stream.of(SHARED_ADMIN))
        .collect(Collectors.joining(","));
  }

  /** The gateway's bundles, the one under test, and those whose packages they import. */
  static List<ClassPathBundle> initial() {
    List<ClassPathBundle> chosen = new ArrayList<>();
    candidates().filter(BundleSelection::isAlwaysInstalled).forEach(chosen::add);
    for (int i = 0; i < chosen.size(); i++) {
      for (String imported : chosen.get(i).names(Constants.IMPORT_PACKAGE)) {
        if (exporter(imported, chosen.stream()).isEmpty()) {
          exporter(imported, candidates()).ifPresent(chosen::add);
        }
      }
    }
    // The class path starts with the bundle under test, which should start last.
    Collections.reverse(chosen);
    return chosen;
  }

  static ClassPathBundle named(String symbolicName) {
    return ClassPathBundle.all().stream()
        .filter(bundle -> bundle.symbolicName().equals(symbolicName))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no bundle on the class path is named "
                        + symbolicName
                        + ". A project's own needs bnd's goal bnd-process, which runs before the tests."));
  }

  /** The bundle as a jar, even if the build has not packed it yet. */
  static InputStream jar(ClassPathBundle bundle) throws IOException {
    if (!Files.isDirectory(bundle.root())) {
      return Files.newInputStream(bundle.root());
    }
    List<String> entries = new ArrayList<>(bundle.entries());
    Collections.swap(entries, 0, entries.indexOf(JarFile.MANIFEST_NAME));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(bundle.read(entry));
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  private static Stream<ClassPathBundle> candidates() {
    return ClassPathBundle.all().stream()
        .filter(bundle -> !SHARED.contains(bundle.symbolicName()))
        .filter(bundle -> !bundle.symbolicName().startsWith("lcdgate.testkit"))
        .filter(bundle -> !bundle.entries().contains("org/osgi/framework/Bundle.class"));
  }

  private static boolean isAlwaysInstalled(ClassPathBundle bundle) {
    return bundle.symbolicName().startsWith("lcdgate.")
        || PLATFORM.contains(bundle.symbolicName())
        || isUnderTest(bundle.root());
  }

  /** Maven and Gradle run tests in the project's folder, and build into a folder of that. */
  private static boolean isUnderTest(Path root) {
    Path project = Path.of("").toAbsolutePath();
    return root.startsWith(project.resolve("target")) || root.startsWith(project.resolve("build"));
  }

  private static Optional<ClassPathBundle> exporter(String name, Stream<ClassPathBundle> bundles) {
    return bundles
        .filter(bundle -> bundle.names(Constants.EXPORT_PACKAGE).contains(name))
        .findFirst();
  }
}
