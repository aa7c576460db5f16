package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassCareTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  private Display front(String... more) {
    return gateway.display(
        "front", "module = JHD824B", "transport = pcf8574", String.join("\n", more));
  }

  private boolean isLitAfter(Display display, int seconds) {
    gateway.advance(Duration.ofSeconds(seconds));
    return display.glass().orElseThrow().backlight();
  }

  @Test
  void theBacklightTimesOutAndNewsWakesIt() {
    Display display = front("backlight.timeout = 10s");
    assertThat(isLitAfter(display, 9)).isTrue();
    display.open("clock").show(Content.text("12:00").withPriority(Priority.BACKGROUND));
    assertThat(isLitAfter(display, 2)).isFalse();
    Screen screen = display.open("main");
    screen.show(Content.text("news"));
    assertThat(isLitAfter(display, 9)).isTrue();
    assertThat(isLitAfter(display, 2)).isFalse();
    screen.show(Content.text("alarm").withPriority(Priority.ALERT));
    assertThat(isLitAfter(display, 60)).isTrue();
  }

  @Test
  void aModeSurvivesAReplugUntilItsKeyIsEdited() {
    Display display = front();
    display.set("Backlight", "FALSE");
    display.set("power", "off");
    display.open("main").show(Content.text("back"));
    display.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    display.emulation().orElseThrow().inject(Emulation.Fault.REPLUG);
    assertThat(isLitAfter(display, 2)).isFalse();
    gateway.assertThat(display).showsRows();
    front("power = off");
    front("power = on");
    gateway.assertThat(display).showsRows("back");
    assertThat(isLitAfter(display, 0)).isFalse();
  }

  @Test
  void aModeThatCannotBeSetSaysWhy() {
    Display display = gateway.display("cog", "module = JHG1202A", "transport = spi", "pin.rs = 1");
    assertThatThrownBy(() -> display.set("backlight", "on"))
        .hasMessageContaining("no backlight is wired");
    assertThatThrownBy(() -> display.set("contrst", "1"))
        .hasMessageContaining("did you mean contrast?");
    assertThatThrownBy(() -> display.set("contrast", "101"))
        .hasMessage("contrast: 101 is outside 0 to 100");
  }

  @Test
  void theGlassRestsButNotOverAnAlert() {
    Display display = front("rest.every = 10m", "rest.length = 1m");
    display.open("main").show(Content.text("steady"));
    gateway.advance(Duration.ofSeconds(545));
    gateway.assertThat(display).showsRows();
    display
        .open("alarm")
        .show(Content.text("alarm").withPriority(Priority.ALERT).withTtl(Duration.ofSeconds(5)));
    gateway.assertThat(display).showsRows("alarm");
    gateway.advance(Duration.ofSeconds(10));
    gateway.assertThat(display).showsRows();
    gateway.advance(Duration.ofSeconds(50));
    gateway.assertThat(display).showsRows("steady");
  }

  @Test
  void theStatusWarnsOutsideTheOperatingRange(@TempDir Path folder) throws IOException {
    Path sensor = Files.writeString(folder.resolve("temp1_input"), "51000\n");
    Display display = front("temperature.source = " + sensor);
    assertThat(display.status().warnings()).singleElement().asString().contains("above 50 °C");
    Files.writeString(sensor, "49.5\n");
    gateway.advance(Duration.ofSeconds(3));
    assertThat(display.status().warnings()).isEmpty();
    Files.delete(sensor);
    gateway.advance(Duration.ofSeconds(3));
    assertThat(display.status().warnings())
        .singleElement()
        .asString()
        .contains("temp1_input does not exist");
  }

  @ParameterizedTest
  @CsvSource({"off, 1, 2", "true, 120, 2", "vertical, 1, 29", "both, 120, 29"})
  void mirrorFlipsTheWholePicture(String mirror, int litX, int litY) {
    Display display =
        gateway.display(
            "graphic",
            "module = JHB12232A",
            "transport = gpio",
            "pin.rs = 10",
            "pin.e = 8",
            "pin.e2 = 9",
            "pin.data = 0,1,2,3,4,5,6,7",
            "mirror = " + mirror);
    display
        .open("main")
        .show(
            Content.of(
                new Widget.Image(Picture.of(Bitmap.of(122, 32, (x, y) -> x == 1 && y == 2)))));
    gateway.assertThat(display).showsDots(Bitmap.of(122, 32, (x, y) -> x == litX && y == litY));
  }
}
