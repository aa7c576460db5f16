package lcdgate.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** A bundle on the test's class path: a jar, or a folder of classes with a manifest. */
final class ClassPathBundle {
  private static final String MODULES = "LCDGATE-INF/modules/";
  private static final List<ClassPathBundle> ALL = find();

  private final Path root;
  private final Manifest manifest;
  private final List<String> entries;
  private final List<ComponentDescription> components = new ArrayList<>();

  private ClassPathBundle(Path root, Manifest manifest) throws IOException {
    this.root = root;
    this.manifest = manifest;
    this.entries = list(root);
    for (String entry : entries) {
      if (entry.matches("OSGI-INF/[^/]*\\.xml") && describesComponent(entry)) {
        components.add(ComponentDescription.parse(read(entry)));
      }
    }
  }

  static List<ClassPathBundle> all() {
    return ALL;
  }

  Path root() {
    return root;
  }

  String symbolicName() {
    return names("Bundle-SymbolicName").get(0);
  }

  String header(String name) {
    return Objects.toString(manifest.getMainAttributes().getValue(name), "");
  }

  /** The first word of each clause of a header, such as the packages in Import-Package. */
  List<String> names(String header) {
    return Stream.of(header(header).replaceAll("\"[^\"]*\"", "").split(",", -1))
        .map(clause -> clause.split(";", -1)[0].strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The paths of its files, with slashes. */
  List<String> entries() {
    return entries;
  }

  List<String> moduleNames() {
    return entries.stream()
        .filter(entry -> entry.startsWith(MODULES) && entry.endsWith(".cfg"))
        .map(entry -> entry.substring(MODULES.length(), entry.lastIndexOf('.')))
        .toList();
  }

  /** Makes each component of this type anew, and gives it with the values of one property. */
  <T> void services(Class<T> type, String property, BiConsumer<T, String[]> found) {
    for (ComponentDescription component : components) {
      component
          .instantiate(type)
          .ifPresent(
              service ->
                  found.accept(service, component.property(property).toArray(String[]::new)));
    }
  }

  byte[] read(String entry) throws IOException {
    if (Files.isDirectory(root)) {
      return Files.readAllBytes(root.resolve(entry));
    }
    try (JarFile jar = new JarFile(root.toFile())) {
      return jar.getInputStream(jar.getEntry(entry)).readAllBytes();
    }
  }

  private boolean describesComponent(String entry) {
    List<String> listed = names("Service-Component");
    return listed.contains(entry) || listed.contains("OSGI-INF/*.xml");
  }

  private static List<String> list(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .filter(Files::isRegularFile)
            .map(file -> root.relativize(file).toString().replace('\\', '/'))
            .toList();
      }
    }
    try (JarFile jar = new JarFile(root.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<ClassPathBundle> find() {
    List<ClassPathBundle> found = new ArrayList<>();
    try {
      ClassLoader loader = ClassPathBundle.class.getClassLoader();
      for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
        try (InputStream in = url.openStream()) {
          Manifest manifest = new Manifest(in);
          if (manifest.getMainAttributes().getValue("Bundle-SymbolicName") != null) {
            found.add(new ClassPathBundle(Path.of(rootOf(url)), manifest));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return List.copyOf(found);
  }

  private static URI rootOf(URL manifest) throws IOException, URISyntaxException {
    return manifest.openConnection() instanceof JarURLConnection jar
        ? jar.getJarFileURL().toURI()
        : manifest.toURI().resolve("..");
  }
}
