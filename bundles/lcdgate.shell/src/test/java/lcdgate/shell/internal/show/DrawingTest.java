package lcdgate.shell.internal.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.Display;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DrawingTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  private List<Display> fiveModules() {
    List<Display> five =
        List.of(
            gateway.display(
                "cog", "module = JHG1202A", "transport = spi\ngpio = emulator\npin.rs = 5"),
            gateway.display(
                "graphic",
                "module = JHB12232A\ntransport = gpio\npin.rs = 10\npin.e = 8\npin.e2 = 9",
                "pin.data = 0,1,2,3,4,5,6,7"),
            gateway.display("segment", "module = JHB7019A", "transport = i2c"),
            gateway.display("small", "module = JHB0802A", "transport = pcf8574"),
            gateway.display("wide", "module = JHD824B", "transport = pcf8574"));
    five.forEach(display -> display.open("main").show(Content.text("12:34:56")));
    gateway.advance(Duration.ZERO);
    return five;
  }

  @Test
  void eachDotOfABrailleCharacterIsInItsPlace() {
    Bitmap dots = Bitmap.parse("#....#.. ..#....# ....#... .#.#..##");
    assertThat(DotArt.braille(dots)).containsExactly("┌────┐", "│⢁⢂⠌⣐│", "└────┘");
  }

  @Test
  void halfBlocksGiveWayToBrailleWhenEitherSideIsTooSmall() {
    Bitmap lit = Bitmap.of(128, 64, (x, y) -> true);
    assertThat(DotArt.fitted(lit, new TerminalSize(130, 40))).contains("│" + "█".repeat(128) + "│");
    for (TerminalSize small : List.of(new TerminalSize(129, 40), new TerminalSize(200, 24))) {
      assertThat(DotArt.fitted(lit, small)).hasSize(18).contains("│" + "⣿".repeat(64) + "│");
    }
  }

  @Test
  void noModuleIsDrawnWiderThanAnyTerminal() {
    List<Display> five = fiveModules();
    for (int columns : new int[] {1, 20, 41, 64, 80, 100, 132}) {
      assertThat(Overview.draw(five, columns)).allMatch(line -> line.length() <= columns);
      for (Display display : five) {
        for (boolean dots : new boolean[] {false, true}) {
          assertThat(
                  GlassDrawing.draw(
                      display.hardware().orElseThrow(),
                      display.glass().orElseThrow(),
                      dots,
                      new TerminalSize(columns, 24)))
              .isNotEmpty()
              .allMatch(line -> line.length() <= columns);
        }
      }
    }
  }

  @Test
  void theFiveModulesTakeSixteenLinesOfEighty() {
    List<String> lines = Overview.draw(fiveModules(), 80);
    assertThat(lines).hasSize(16);
    assertThat(String.join("\n", lines))
        .contains("cog JHG1202A", "graphic JHB12232A", "small JHB0802A", "wide JHD824B")
        .contains("segment JHB7019A");
    assertThat(lines.get(13)).matches("│12:34:56│ +│12:34:56 {32}│  │12:34:56│");
  }
}
