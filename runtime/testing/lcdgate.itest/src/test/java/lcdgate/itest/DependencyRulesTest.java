package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Constants;

/** The layers stay apart. bnd derives each bundle's imports from its byte code. */
class DependencyRulesTest {
  private static final String FOR_ALL =
      "lcdgate\\.api.*|lcdgate\\.support\\.(config|store)|lcdgate\\.spi\\.port|org\\.osgi\\..*|javax\\..*";
  private static final String SPI = "lcdgate\\.spi(\\.keys)?";
  private static final String FRONT_END =
      "lcdgate\\.support\\.(frontend|values|menu)|com\\.google\\.gson.*"
          + "|org\\.apache\\.felix\\.service\\.command";

  static List<String> bundles() {
    return Jars.product();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsOnlyFromTheLayersThatItMay(String bundle) {
    String allowed =
        switch (bundle.substring("lcdgate.".length()).replaceFirst("^(driver|transport).*", "$1")) {
          case "api", "emulator", "support.config", "support.store" -> "";
          case "spi", "core", "profiles", "keys" -> "lcdgate\\.spi.*";
          case "driver" -> SPI + "|lcdgate\\.support\\.(character|paged)";
          case "transport" -> SPI + "|lcdgate\\.support\\.transport";
          case "support.character", "support.paged", "support.transport" -> SPI;
          case "modbus" -> "lcdgate\\.spi\\.serial";
          case "linux" -> "lcdgate\\.spi\\.(serial|keys)|com\\.sun\\.jna.*";
          case "mqtt" -> FRONT_END + "|org\\.eclipse\\.paho.*";
          case "http" -> FRONT_END + "|com\\.sun\\.net\\.httpserver";
          default -> FRONT_END;
        };
    assertThat(packages(bundle, Constants.IMPORT_PACKAGE))
        .allMatch(name -> name.matches(FOR_ALL + "|" + allowed));
    assertThat(
            Jars.header(bundle, Constants.DYNAMICIMPORT_PACKAGE)
                + Jars.header(bundle, Constants.REQUIRE_BUNDLE))
        .isEmpty();
  }

  @Test
  void onlyThePromisedPackagesAreOpenToOthers() {
    List<String> open =
        bundles().stream()
            .flatMap(bundle -> clauses(bundle, Constants.EXPORT_PACKAGE))
            .filter(clause -> !clause.contains("mandatory:="))
            .toList();
    assertThat(open.stream().map(clause -> clause.split(";", -1)[0]))
        .containsExactlyInAnyOrder(
            "lcdgate.api",
            "lcdgate.api.config",
            "lcdgate.api.content",
            "lcdgate.api.graphics",
            "lcdgate.api.source",
            "lcdgate.spi",
            "lcdgate.spi.port");
    // The baseline check would accept a break together with a new major version.
    assertThat(open).allMatch(clause -> clause.contains(";version=\"1."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"example.app", "example.driver.st7032"})
  void theExamplesUseOnlyThePromisedPackages(String bundle) {
    assertThat(packages(bundle, Constants.IMPORT_PACKAGE))
        .isNotEmpty()
        .allMatch(name -> name.matches("lcdgate\\.(api.*|spi|spi\\.port)"));
  }

  /** A character ROM is named after its chip, so the table of ROMs is let off. */
  @ParameterizedTest
  @ValueSource(strings = {"lcdgate.core", "lcdgate.profiles"})
  void coreAndProfilesNameNoDriverOrTransportInTheirCode(String bundle) throws IOException {
    Pattern parts =
        Pattern.compile("(?i)hd44780|st7[05]\\d\\d|sbn1661|ssd13|pcf857|mcp230|soft-spi");
    try (JarFile jar = new JarFile(Jars.of(bundle).toFile())) {
      for (JarEntry entry : jar.stream().toList()) {
        if (entry.getName().endsWith(".class") && !entry.getName().endsWith("/Rom.class")) {
          assertThat(
                  new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
              .as(entry.getName())
              .doesNotContainPattern(parts);
        }
      }
    }
  }

  private static List<String> packages(String bundle, String header) {
    return clauses(bundle, header).map(clause -> clause.split(";", -1)[0]).toList();
  }

  /** Splits at the commas that are not between quotes. */
  private static Stream<String> clauses(String bundle, String header) {
    return Pattern.compile("([^,\"]++|\"[^\"]*+\")++")
        .matcher(Jars.header(bundle, header))
        .results()
        .map(clause -> clause.group());
  }
}
