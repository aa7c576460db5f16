package lcdgate.support.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenBodyTest {
  private static final Widget A = new Widget.Text("a");
  private static final String EVERY_FIELD =
      """
      {"Rows": ["a"], "segments": ["S1.2"], "priority": " ALERT", "ttl": "30s", "duration": "2s",
       "backlight": "blink", "cursor": {"x": 1, "style": "block"}, "glyphs": {"@": ["#.", ".#"]}}
      """;

  /** Single quotes stand for double ones. */
  private static Content read(String body) {
    return parse(body).content();
  }

  private static ScreenBody parse(String body) {
    return ScreenBody.parse(body.replace('\'', '"').getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void textAndJsonAreReadAsPeopleSaveThem(String encoding) {
    for (String body :
        List.of("Öl\r\n41°C\r\n", "Öl\n41°C\0", "\r\n {\"rows\": [\"Öl\", \"41°C\"]}\r\n")) {
      assertThat(ScreenBody.parse(body.getBytes(Charset.forName(encoding))).content())
          .isEqualTo(Content.text("Öl", "41°C"));
    }
  }

  @Test
  void everyFieldReachesTheContent() {
    assertThat(read(EVERY_FIELD))
        .isEqualTo(
            Content.of(new Widget.Layers(new Widget.Column(A), new Widget.Segments(Set.of("S1.2"))))
                .withPriority(Priority.ALERT)
                .withTtl(Duration.ofSeconds(30))
                .withDuration(Duration.ofSeconds(2))
                .withBacklight(Content.Backlight.BLINK)
                .withCursor(new Cursor(1, 0, Cursor.Style.BLINKING_BLOCK))
                .withGlyph("@", Bitmap.parse("#. .#")));
  }

  static Stream<Arguments> widgets() {
    return Stream.of(
        Arguments.of("{'text': 1.50, 'align': 'Right'}", new Widget.Text("1.50", Align.RIGHT)),
        Arguments.of("41.50", new Widget.Text("41.50")),
        Arguments.of("{'big': '12', 'align': null}", new Widget.BigDigits("12", Align.LEFT)),
        Arguments.of(
            "{'marquee': 'a', 'step': '1s'}", new Widget.Marquee("a", Duration.ofSeconds(1))),
        Arguments.of("{'bar': '25'}", new Widget.HorizontalBar(0.25)),
        Arguments.of("{'vbar': 12, 'min': 4, 'max': 20}", new Widget.VerticalBar(0.5)),
        Arguments.of(
            "{'sparkline': [3, null, 9]}",
            new Widget.Sparkline(List.of(3.0, Double.NaN, 9.0), 3, 9)),
        Arguments.of("{'sparkline': []}", new Widget.Sparkline(List.of(), 0, 0)),
        Arguments.of("{'icon': 'bell', 'blink': true}", new Widget.Blink(new Widget.Icon("bell"))),
        Arguments.of("{'qr': 'http://a/'}", new Widget.QrCode("http://a/")),
        Arguments.of("['a', 'a']", new Widget.Row(A, A)),
        Arguments.of("{'layers': ['a', 'a']}", new Widget.Layers(A, A)),
        Arguments.of(
            "{'rows': ['a'], 'x': 2, 'width': 3}",
            new Widget.Box(2, 0, 3, 0, new Widget.Column(A))));
  }

  @ParameterizedTest
  @MethodSource("widgets")
  void aRowBecomesItsWidget(String row, Widget widget) {
    assertThat(read("{'rows': [" + row + "]}").widget()).isEqualTo(new Widget.Column(widget));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'rows': [                                | ``           | ends too early
          {'rows': []} {}                           | ``           | not valid JSON
          {rows: []}                                | ``           | line 1 column 3
          {}                                        | rows         | missing
          {'rows': 'a'}                             | rows         | must be an array
          {'rows': [], 'ROWS': []}                  | ROWS         | given twice
          {'rows': [], 'priorty': 'info'}           | priorty      | did you mean priority?
          {'rows': [], 'ttl': 30}                   | ttl          | with a unit
          {'rows': [], 'ttl': '0s'}                 | ttl          | above zero
          {'rows': [], 'ttl': '1s', 'keep': true}   | keep         | does not go with a ttl
          {'rows': [], 'keep': true, 'ttl': '1s'}   | keep         | does not go with a ttl
          {'rows': [[{'bar': [1]}]]}                | rows[0][0].bar | a number
          {'rows': [{'bar': 1, 'max': 0}]}          | rows[0].max  | min must be below max
          {'rows': [{'bar': 1, 'text': 'a'}]}       | rows[0]      | exactly one of
          {'rows': [{'bar': 1, 'align': 'left'}]}   | rows[0].align | does not go with bar
          {'rows': [{'marquee': '', 'step': '1ms'}]} | rows[0].step | 20ms to 1h
          {'rows': [], 'cursor': {'x': 0.5}}        | cursor.x     | whole number
          {'rows': [], 'glyphs': {'a': ['######']}} | glyphs.a     | 5 by 8
          """)
  void aRefusalNamesTheFieldAndTheCause(String body, String field, String cause) {
    assertThatExceptionOfType(BodyException.class)
        .isThrownBy(() -> read(body))
        .withMessageContaining(cause)
        .extracting(BodyException::field)
        .isEqualTo(field);
  }

  @ParameterizedTest
  @MethodSource("widgets")
  void theStoredFormReadsBackTheSame(String row, Widget unused) {
    for (ScreenBody body :
        List.of(parse("{'rows': [" + row + "], 'keep': true}"), parse(EVERY_FIELD))) {
      String stored = StoredForm.write(body, Optional.empty()).toString();
      assertThat(StoredForm.read(JsonField.parse(stored))).isEqualTo(body);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "NaN",
        "{'bar': null}",
        "{'bar': 'unavailable', 'max': 5}",
        "{'bar': ''}",
        "{'bar': -Infinity}",
        "{'vbar': 1e999}",
        "{'text': null, 'align': null}",
        "{'marquee': null}",
        "{'sparkline': null}"
      })
  void aMissingReadingIsDashesAndAWarningAndSparesTheRest(String reading) {
    ScreenBody body = parse("{'rows': ['NaN $1', " + reading + "]}");
    assertThat(body.content()).isEqualTo(Content.text("NaN $1", "--"));
    assertThat(body.warnings()).singleElement().asString().startsWith("rows[1]").endsWith("--");
  }

  static Stream<Arguments> pictures() {
    return Stream.of(
        Arguments.of("SVG", "<svg xmlns='http://www.w3.org/2000/svg'/>"),
        Arguments.of("SVG", "<?xml version='1.0'?>\n<!-- Inkscape -->\n<svg\n width='1'/>"),
        Arguments.of("XBM", "#define logo_width 8\n#define logo_height 1\n"),
        Arguments.of("PGM", "P2\n# GIMP\n2 1\n15\n0 15\n"),
        Arguments.of("PGM", "P5 2 1 255 ab"),
        Arguments.of("only HTTP", "P1\n2 1\n0 1\n"));
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void aPictureIsRefusedByItsFormat(String format, String body) {
    assertThatExceptionOfType(BodyException.class)
        .isThrownBy(() -> read(body))
        .withMessageContaining(format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P2 10 20 30 40", "P2\n41 5", "<ok>", "#define"})
  void textThatOnlyResemblesAPictureIsShown(String text) {
    assertThat(read(text)).isEqualTo(Content.text(text.lines().toList()));
  }

  static Stream<Arguments> tooMuch() {
    return Stream.of(
        Arguments.of(" ".repeat(ScreenBody.MAX_BYTES + 1), "65536 bytes"),
        Arguments.of("x".repeat(Content.MAX_CHARACTERS + 1), "16384 characters"),
        Arguments.of("\n".repeat(5000), "1024 widgets"),
        Arguments.of("{'rows':" + "[".repeat(5000), "16 levels"),
        Arguments.of("\0\1\2\3\4", "binary data"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("tooMuch")
  void aLimitIsNamed(String body, String limit) {
    assertThatExceptionOfType(BodyException.class)
        .isThrownBy(() -> read(body))
        .withMessageContaining(limit);
  }

  @Test
  void aDamagedBodyIsReadAndCanBeStoredOrIsRefusedInOneLine() {
    Random random = new Random(6);
    byte[] parts = "{}[]\",:\\0-e.# \n\0a".getBytes(UTF_8);
    for (int i = 0; i < 3000; i++) {
      byte[] body = EVERY_FIELD.getBytes(UTF_8);
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        body[random.nextInt(body.length)] = parts[random.nextInt(parts.length)];
      }
      ScreenBody read;
      try {
        read = ScreenBody.json(body);
      } catch (BodyException refusal) {
        assertThat(refusal.getMessage()).hasLineCount(1);
        continue;
      }
      String stored = StoredForm.write(read, Optional.empty()).toString();
      assertThat(StoredForm.read(JsonField.parse(stored))).isEqualTo(read);
    }
  }

  @Test
  void theManualsExamplesAreRead() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("lcdgate.checkout"), "docs", "screens.md"));
    assertThat(Pattern.compile("(?s)```json\n(.*?)```").matcher(manual).results())
        .isNotEmpty()
        .allSatisfy(example -> ScreenBody.json(example.group(1).getBytes(UTF_8)));
  }
}
