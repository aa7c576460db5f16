package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.config.TextFile;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The class path comes from the list in features/pom.xml. Every other list must agree with it. */
class ShippedBundlesTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("lcdgate.checkout"));
  private static final Path FEATURES = CHECKOUT.resolve("features");
  private static final Path KARAF = FEATURES.resolve("karaf-features.xml");

  @Test
  void everyBundleThatIsBuiltShips() throws IOException {
    assertThat(found(CHECKOUT.resolve("bundles/pom.xml"), "<module>(.*)</module>"))
        .containsExactlyInAnyOrderElementsOf(Jars.product());
  }

  @Test
  void karafsFeaturesHoldEveryBundleInItsShippedVersion() throws IOException {
    assertThat(found(KARAF, "mvn:lcdgate/([^/]*)/"))
        .containsExactlyInAnyOrderElementsOf(Jars.product());
    for (String library : found(KARAF, "mvn:(?!lcdgate/)[^/]*/([^<]*)")) {
      assertThat(Jars.of(library.split("/", -1)[0]))
          .hasFileName(library.replace('/', '-') + ".jar");
    }
    assertThat(found(KARAF, "<feature>lcdgate-(.*)</feature>"))
        .containsAll(found(KARAF, "<feature name=\"lcdgate-([^\"]*)\""));
  }

  @Test
  void eachFeatureHasItsBndrunFile() throws IOException {
    List<String> required = new ArrayList<>();
    for (String feature : found(KARAF, "<feature name=\"lcdgate-([^\"]*)\"")) {
      required.addAll(found(FEATURES.resolve(feature + ".bndrun"), "id=(lcdgate[\\w.]*)"));
    }
    // bnd finds these from the others' imports.
    Stream<String> leaves =
        Jars.product().stream().filter(name -> !name.matches("lcdgate\\.(api|spi|support\\..*)"));
    assertThat(required).containsExactlyInAnyOrderElementsOf(leaves.toList());
  }

  @Test
  void profilesKnowsWhichBundleBringsEachModule() throws IOException {
    Path index =
        CHECKOUT.resolve(
            "bundles/lcdgate.profiles/src/main/resources/lcdgate/profiles/internal/catalog/built-in-modules.cfg");
    Map<String, String> listed = TextFile.entries(Files.readString(index), Assertions::fail);
    for (String bundle : Jars.product()) {
      try (JarFile jar = new JarFile(Jars.of(bundle).toFile())) {
        assertThat(
                jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("LCDGATE-INF/.*cfg")))
            .as(bundle)
            .map(name -> name.replaceAll(".*/|\\.cfg", ""))
            .containsExactlyInAnyOrder(
                listed.containsKey(bundle) ? listed.get(bundle).split(", ", -1) : new String[0]);
      }
    }
  }

  private static List<String> found(Path file, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
