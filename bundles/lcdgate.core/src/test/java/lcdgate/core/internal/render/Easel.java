package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Frame;

/** One renderer and its latest frame, in forms that read well in a test. */
final class Easel {
  static final Geometry OUTPUTS = Geometry.segments(40, 4, 0);

  final Renderer renderer;
  private Content content = Content.text();
  private Rendering rendering;

  /** Takes the lines of a display's configuration. */
  Easel(Geometry geometry, String... lines) {
    Settings settings = settings(lines);
    renderer = RenderSetup.configure(geometry, settings).renderer(geometry, false);
    assertThat(settings.problems()).isEmpty();
    rendering = renderer.render(content, 0);
  }

  static Easel characters(int columns, int rows, String... lines) {
    return new Easel(Geometry.characters(columns, rows, 8), lines);
  }

  static Easel dots(int width, int height, String... lines) {
    return new Easel(Geometry.dots(width, height), lines);
  }

  /** Seven-segment digits, each with these marks after it, and then more lines. */
  static Easel digits(int count, String marks, String... more) {
    List<String> lines = new ArrayList<>(List.of(more));
    for (int digit = 1; digit <= count; digit++) {
      lines.addAll(digit(digit, 3 * digit, ("abcdefg" + marks).split("", 0)));
    }
    return new Easel(OUTPUTS, lines.toArray(String[]::new));
  }

  /** The keys that wire a digit's parts in order, from an output on. */
  static List<String> digit(int digit, int output, String... parts) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      lines.add("layout.S" + (output + i / 4) + "." + i % 4 + " = " + digit + parts[i]);
    }
    return lines;
  }

  static List<String> problems(Geometry geometry, String... lines) {
    Settings settings = settings(lines);
    RenderSetup.configure(geometry, settings);
    return settings.problems();
  }

  static Settings settings(String... lines) {
    return Settings.of(
        TextFile.entries(
            String.join("\n", lines),
            problem -> {
              throw new IllegalArgumentException(problem);
            }));
  }

  Easel print(String... rows) {
    return draw(Content.text(rows));
  }

  Easel draw(Widget widget) {
    return draw(Content.of(widget));
  }

  Easel draw(Content next) {
    content = next;
    return at(0);
  }

  /** The same content after so many milliseconds. */
  Easel at(long millis) {
    rendering = renderer.render(content, Duration.ofMillis(millis).toNanos());
    return this;
  }

  Rendering rendering() {
    return rendering;
  }

  Frame.Characters frame() {
    return (Frame.Characters) rendering.frame();
  }

  Bitmap lit() {
    return renderer.glass(rendering, true).dots();
  }

  /** The first row as it reads, without the spaces at its end. */
  String reads() {
    return rendering.text().get(0).stripTrailing();
  }

  /** The first row's codes in hex, without the blanks at its end. */
  String codes() {
    return frame()
        .codes()
        .get(0)
        .replaceFirst(" +$", "")
        .chars()
        .mapToObj(code -> HexFormat.of().withUpperCase().toHexDigits((byte) code))
        .collect(Collectors.joining(" "));
  }

  Easel shows(String picture) {
    assertThat(rendering.text().stream().map(row -> "|" + row + "|").toList())
        .containsExactlyElementsOf(picture.lines().toList());
    return this;
  }

  Easel showsDots(String picture) {
    assertThat("\n" + lit()).isEqualTo("\n" + Bitmap.parse(picture.replace(" ", "")));
    return this;
  }
}
