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
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  static List<String> bundles() {
    return Jars.product();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsOnlyFromTheLayersThatItMay(String bundle) {
    String allowed =
        "lcdgate\\.api.*|org\\.osgi\\..*|javax\\..*"
            + switch (bundle.split("\\.", -1)[1]) {
              case "api", "pages", "lcdproc" -> "";
              case "spi", "core", "profiles" -> "|lcdgate\\.spi.*";
              case "driver" -> "|lcdgate\\.spi(\\.port)?|lcdgate\\.support\\.character";
              case "transport" -> "|lcdgate\\.spi(\\.port)?|lcdgate\\.support\\.transport";
              case "support" ->
                  bundle.endsWith("frontend")
                      ? "|lcdgate\\.support\\.frontend|com\\.google\\.gson.*"
                      : "|lcdgate\\.spi(\\.port)?";
              case "emulator" -> "|lcdgate\\.spi\\.port";
              case "linux" -> "|lcdgate\\.spi\\.port|com\\.sun\\.jna.*";
              case "shell" ->
                  "|lcdgate\\.spi\\.port|lcdgate\\.support\\.frontend|org\\.apache\\.felix\\.service\\.command";
              case "mqtt" ->
                  "|lcdgate\\.support\\.frontend|com\\.google\\.gson.*|org\\.eclipse\\.paho.*";
              case "http" ->
                  "|lcdgate\\.support\\.frontend|com\\.google\\.gson.*|com\\.sun\\.net\\.httpserver";
              default -> throw new AssertionError("no rule for " + bundle);
            };
    assertThat(packages(bundle, Constants.IMPORT_PACKAGE)).allMatch(name -> name.matches(allowed));
    assertThat(
            Jars.header(bundle, Constants.DYNAMICIMPORT_PACKAGE)
                + Jars.header(bundle, Constants.REQUIRE_BUNDLE))
        .isEmpty();
  }

  @Test
  void onlyThePromisedPackagesAreOpenToOthers() {
    Stream<String> open =
        bundles().stream()
            .flatMap(bundle -> clauses(bundle, Constants.EXPORT_PACKAGE))
            .filter(clause -> !clause.contains("mandatory:="));
    assertThat(open.map(clause -> clause.split(";", -1)[0]))
        .containsExactlyInAnyOrder(
            "lcdgate.api",
            "lcdgate.api.config",
            "lcdgate.api.content",
            "lcdgate.api.graphics",
            "lcdgate.api.source",
            "lcdgate.spi",
            "lcdgate.spi.port");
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
    try (JarFile jar = new JarFile(Jars.of(bundle).toFile())) {
      for (JarEntry entry :
          jar.stream()
              .filter(
                  found ->
                      found.getName().endsWith(".class") && !found.getName().endsWith("/Rom.class"))
              .toList()) {
        String constants =
            new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(
                Pattern.compile("(?i)hd44780|st7036|sbn1661|pcf857|mcp230|soft-spi")
                    .matcher(constants)
                    .find())
            .as(entry.getName())
            .isFalse();
      }
    }
  }

  private static List<String> packages(String bundle, String header) {
    return clauses(bundle, header).map(clause -> clause.split(";", -1)[0]).toList();
  }

  private static Stream<String> clauses(String bundle, String header) {
    return Stream.of(QUOTED.matcher(Jars.header(bundle, header)).replaceAll("").split(",", -1))
        .filter(clause -> !clause.isEmpty());
  }
}
