package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Screen;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.core.internal.render.characters.RomTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text and widgets, from the API down to the emulated glass. */
class TextOnGlassTest {
  private static final String[] WIDE = {"module = JHD824B", "transport = pcf8574", "refresh = off"};

  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  @Test
  void whatTheRomLacksIsDrawnAndNeverAWrongSymbol() {
    Display display = gateway.display("front", WIDE);
    display.open("main").show(Content.text("25°C ä ö ü Ω", "Äpfel Øl C:\\tmp ~5"));
    gateway.assertThat(display).showsRows("25°C ä ö ü Ω", "Äpfel Øl C:\\tmp ~5").hasNoBreach();
  }

  /** The emulator has ROM tables of its own, so a slip in either shows here. */
  @ParameterizedTest
  @CsvSource({"JHD824B, pcf8574, A00", "JHD824B, pcf8574, A02", "JHG1202A, spi, ST7036-0A"})
  void everyCharacterOfARomReadsBack(String module, String transport, String rom) {
    Display display =
        gateway.display(
            "front",
            "module = " + module,
            "transport = " + transport,
            "rom = " + rom,
            "glyph.slots = 0");
    Screen screen = display.open("main");
    List<String> wrong = new ArrayList<>();
    for (List<String> line : RomTable.builtIn().get(rom)) {
      for (String character : line.subList(1, line.size())) {
        if (!character.equals("--")) {
          screen.show(Content.text(character));
          gateway.advance(Duration.ZERO);
          String seen = display.glass().orElseThrow().text().get(0).strip();
          if (!seen.equals(character)) {
            wrong.add(character + " reads " + seen);
          }
        }
      }
    }
    assertThat(wrong)
        .as("only cells that serve two characters")
        .isSubsetOf("ﾟ reads °", "· reads ･");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8x1",
        "16x1",
        "16x1-linear",
        "16x2",
        "16x4",
        "20x2",
        "20x4",
        "24x2",
        "40x2",
        "40x4"
      })
  void everySizeShowsEveryCellWithGlyphsOnEveryRow(String size) {
    Display display =
        gateway.display("front", "module = HD44780", "transport = gpio", "size = " + size);
    Geometry glass = display.hardware().orElseThrow().geometry();
    String[] rows =
        IntStream.range(0, glass.rows())
            .mapToObj(
                row ->
                    (row + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLM")
                            .substring(0, glass.columns() - 1)
                        + "ÄØ\\~".charAt(row))
            .toArray(String[]::new);
    display.open("main").show(Content.text(rows));
    gateway.assertThat(display).showsRows(rows).hasNoBreach();
  }

  @Test
  void aScreenIsLaidOutAgainWhenTheModuleChanges() {
    Display display = gateway.display("front", "module = JHB0802A", "transport = gpio");
    display
        .open("main")
        .show(
            Content.of(
                new Widget.Column(
                    new Widget.Row(new Widget.Text("Level"), new Widget.Text("41.5", Align.RIGHT)),
                    new Widget.HorizontalBar(0.5))));
    gateway
        .assertThat(display)
        .shows(
            """
            |Lev 41.5|
            |████    |
            """);
    gateway.display("front", "module = JHG1202A", "transport = spi");
    gateway
        .assertThat(display)
        .shows(
            """
            |Level   41.5|
            |██████      |
            """);
    gateway.display("front", WIDE);
    gateway.assertThat(display).showsRows("Level" + " ".repeat(31) + "41.5", "█".repeat(20));
    gateway.display("front", "module = JHB12232A", "transport = gpio");
    gateway.assertThat(display).showsRows("Level           41.5", "▒".repeat(10));
    gateway.display("front", "module = JHB7019A", "transport = i2c");
    gateway.assertThat(display).shows("|LEVE 41.5|").hasNoBreach();
  }

  @Test
  void animationCostsOnlyTheCellsThatChange() {
    Display display = gateway.display("front", WIDE);
    Screen screen = display.open("main");
    screen.show(Content.text("x"));
    gateway.advance(Duration.ZERO);
    screen.show(Content.text("y"));
    long oneCell = bytesSent(display, Duration.ZERO);
    screen.show(
        Content.of(
            new Widget.Column(
                new Widget.Text("Pump 2 läuft, Öl bei 41.5°C"),
                new Widget.Row(
                    new Widget.Text("Łódź "), new Widget.Blink(new Widget.Icon("warning"))))));
    gateway.advance(Duration.ofMillis(1250));
    assertThat(bytesSent(display, Duration.ofSeconds(5))).isPositive().isEqualTo(10 * oneCell);
  }

  private long bytesSent(Display display, Duration time) {
    long before = display.status().counters().bytes();
    gateway.advance(time);
    return display.status().counters().bytes() - before;
  }

  @Test
  void aBrokenLayoutNamesItsLineAndTheGlassKeepsItsNumber(@TempDir Path folder) throws IOException {
    Display display = gateway.display("meter", "module = JHB7019A", "transport = i2c");
    display.open("main").show(Content.text("-8.5"));
    gateway.assertThat(display).shows("|     -8.5|");
    Path layout = Files.writeString(folder.resolve("meter.layout"), "\nS0 = 1a 1b 1c 1d\n");
    gateway.display("meter", "module = JHB7019A", "transport = i2c", "layout = " + layout);
    gateway.assertThat(display).shows("|     -8.5|");
    assertThat(display.status().reason()).contains(layout + ", line 2: digit 1 lacks 1e, 1f, 1g");
  }

  @Test
  void aGlassReadsInTheAlphabetThatItWasWrittenIn() {
    Display display =
        gateway.display(
            "dots",
            "module = JHB12232A",
            "transport = mcp23017",
            "pin.rs = 8",
            "pin.e = 9",
            "pin.e2 = 10",
            "pin.data = 0,1,2,3,4,5,6,7");
    display.open("main").show(Content.text("НАСОС"));
    gateway.assertThat(display).showsRows("НАСОС");
    display = gateway.display("dots", "module = JHB0802A", "transport = pcf8574");
    gateway.assertThat(display).showsRows("НАСОС");
  }
}
