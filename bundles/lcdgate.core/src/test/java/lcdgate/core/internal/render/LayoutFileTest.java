package lcdgate.core.internal.render;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lcdgate.api.Hardware;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutFileTest {
  private static final String CLEAN =
      """
      # One digit and a unit.
      S0 = 1a 1b 1c 1d
      S1 = 1e - 1f 1g
      S2.0 = 1.
      S2.1 = 1:
      S2.3 = °C
      """;

  private final Path file;

  LayoutFileTest(@TempDir Path folder) {
    file = folder.resolve("glass.layout");
  }

  private List<Hardware.Element> elements(byte[] bytes) throws IOException {
    Files.write(file, bytes);
    return new Easel(Easel.OUTPUTS, "layout = " + file).renderer.elements();
  }

  private List<String> problems(String text) throws IOException {
    Files.writeString(file, text);
    return Easel.problems(Easel.OUTPUTS, "layout = " + file);
  }

  static Stream<byte[]> asPeopleSaveIt() {
    String walk =
        """
        S0.0 1a
        S0.1 1b
        S0.2 1c
        S0.3 1d
        S1.0 1e
        S1.1
        S1.2 1f
        S1.3 1g
        S2.0 1dp
        S2.1 1:
        S2.2 -
        S2.3 °C // top right
        # the walk is over
        """;
    String sheet = "\"S0\";1a;1b;1c;1d\nS1;1e;;1f;1g\n;;;;\nS2;1.;1:;;°C\nS3;;;;\n";
    return Stream.of(
        ("\ufeff" + CLEAN.replace("\n", "\r\n") + "\u001a").getBytes(UTF_8),
        CLEAN.getBytes(UTF_16),
        CLEAN.getBytes(UTF_16LE),
        CLEAN.replace('\n', '\r').getBytes(Charset.forName("windows-1252")),
        CLEAN.toUpperCase(Locale.ROOT).replace('S', 's').getBytes(UTF_8),
        CLEAN.replace(" ", "\u00a0\t ").replace("\n", "  # note\n\n ").getBytes(UTF_8),
        CLEAN.replace(" =", ":").getBytes(UTF_8),
        (CLEAN + CLEAN).getBytes(UTF_8),
        walk.getBytes(UTF_8),
        sheet.getBytes(UTF_8),
        sheet.replace(';', ',').getBytes(UTF_8));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void asPeopleSaveIt(byte[] saved) throws IOException {
    assertThat(elements(saved)).isNotEmpty().isEqualTo(elements(CLEAN.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "S40.0 = bell | S40.0 is outside this glass, which has S0.0 to S39.3",
        "S5 = a b c d e | S5.4 is outside this glass",
        "S0.1 = bell | S0.1 is both '1b' and 'bell'",
        "S5.0 = 1a | 1a is both S0.0 and S5.0",
        "S5.0 = low battery | S5.0 lights one part, not 'low battery'",
        "S5.0 = 1z | '1z' is neither a digit's part",
        "S5.0 = 0a | digits count from 1",
        "S5.0 = 2a | digit 2 lacks 2b, 2c, 2d, 2e, 2f, 2g",
        "S5.0 = 3a | there is a digit 3 but no 2",
        "1a = S5.0 | '1a = S5.0' starts with neither an element"
      })
  void anErrorNamesTheFileAndTheLine(String line, String message) throws IOException {
    assertThat(problems(CLEAN + line).get(0))
        .startsWith("layout: " + file + ", line 7: " + message);
  }

  @Test
  void aMissingEmptyHugeOrForeignFileIsRefusedBriefly() throws IOException {
    assertThat(Easel.problems(Easel.OUTPUTS, "layout = " + file))
        .containsExactly("layout: " + file + " does not exist");
    assertThat(problems("# nothing\n")).singleElement().asString().contains("names no element");
    assertThat(problems("#".repeat(300_000))).singleElement().asString().contains("limit");
    assertThat(problems("<svg>\n".repeat(5000))).hasSize(20);
  }

  @Test
  void theExampleIsTheJhb7019asDefault() throws IOException {
    Path checkout = Path.of(System.getProperty("lcdgate.checkout"));
    String profile =
        Files.readString(
            checkout.resolve(
                "bundles/lcdgate.driver.pcf8576c/src/main/resources/LCDGATE-INF/modules/JHB7019A.cfg"));
    assertThat(
            elements(
                Files.readAllBytes(
                    checkout.resolve("runtime/examples/configuration/JHB7019A.layout"))))
        .isEqualTo(new Easel(Easel.OUTPUTS, profile).renderer.elements());
  }
}
