package lcdgate.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "row.1 = 41°C, 5 €\nrow.2 = Öl\n";

  private final List<String> problems = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void decodesWhatEditorsSave(Charset charset, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\ufeff" : "") + TEXT.replace("\n", lineEnd);

      assertThat(TextFile.decode(saved.getBytes(charset))).isEqualTo(TEXT);
    }
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Насос", "KOI8-R, Насос", "Shift_JIS, ポンプ停止", "ISO-8859-7, Αντλία"})
  void anotherCodePageIsDoubtedUntilItIsNamed(Charset charset, String word, @TempDir Path folder)
      throws IOException {
    String text = "# " + word + "\nrow.1 = " + word + "\nrow.2 = " + word + "\n";
    Path file = Files.write(folder.resolve("page"), text.getBytes(charset));
    assertThat(TextFile.read(file, 100, problems::add)).doesNotContain(word);
    assertThat(problems).singleElement().asString().contains("line 2", "# encoding:");

    problems.clear();
    Files.write(file, ("# Encoding: " + charset + "\n" + text).getBytes(charset));
    assertThat(TextFile.read(file, 100, problems::add)).endsWith(text);
    assertThat(problems).isEmpty();
  }

  @Test
  void westernTextIsNotDoubted(@TempDir Path folder) throws IOException {
    String text = "row.1 = Größe 5 m², Außentür à 41°C, hétérogène\n";
    Path file = Files.write(folder.resolve("page"), text.getBytes(Charset.forName("cp1252")));

    assertThat(TextFile.read(file, 100, problems::add)).isEqualTo(text);
    assertThat(problems).isEmpty();
  }

  @Test
  void oneStrayByteDoesNotGarbleItsLine() {
    byte[] bytes = "Kühlöl 41?C".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xB0;

    assertThat(TextFile.decode(bytes)).isEqualTo("Kühlöl 41°C");
  }

  @Test
  void readsEntriesWithNothingSpecialInAValue() {
    String text =
        """
        # comment
        ; comment
        \u00a0Module : JHD824B\u200b

        row.1 = C:\\new ${home} # a=b
        row.2 = "  indented"
        row.3 = "a" and "b"
        """;

    assertThat(TextFile.entries(text, problems::add))
        .containsExactly(
            entry("module", "JHD824B"),
            entry("row.1", "C:\\new ${home} # a=b"),
            entry("row.2", "  indented"),
            entry("row.3", "\"a\" and \"b\""));
    assertThat(problems).isEmpty();
  }

  @Test
  void namesTheLineOfEachProblem() {
    assertThat(TextFile.entries("a = 1\nwords\nA = 1\na = 2", problems::add))
        .containsExactly(entry("a", "1"));
    assertThat(problems)
        .containsExactly(
            "line 2 is not of the form key = value", "line 4 gives 'a' a second value");
  }

  @Test
  void refusesAFileThatIsMissingIrregularOrTooLarge(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.cfg");
    assertThatIOException()
        .isThrownBy(() -> TextFile.read(file, 4))
        .withMessage(file + " does not exist");
    assertThatIOException()
        .isThrownBy(() -> TextFile.read(folder, 4))
        .withMessage(folder + " is not a regular file");
    Files.writeString(file, "12345");
    assertThatIOException()
        .isThrownBy(() -> TextFile.read(file, 4))
        .withMessage(file + " is larger than the limit of 4 bytes");
    assertThat(TextFile.read(file, 5)).isEqualTo("12345");
  }

  @Property(seed = "4", tries = 300)
  void anyBytesGiveEntriesOrProblems(@ForAll byte[] bytes) {
    List<String> found = new ArrayList<>();
    String text = TextFile.decode(bytes);

    assertThat(text).doesNotContain("\r", "\ufeff");
    assertThat(TextFile.entries(text, found::add).keySet()).noneMatch(String::isEmpty);
    assertThat(found).allMatch(problem -> problem.startsWith("line "));
  }

  @Test
  void oneLineInAnOldCodePageLeavesTheOthersAlone() {
    byte[] bytes = {(byte) 0xC3, (byte) 0xA4, '\n', (byte) 0xB0, 'C'};
    assertThat(TextFile.decode(bytes)).isEqualTo("ä\n°C");
  }
}
