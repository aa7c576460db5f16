package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.api.graphics.Picture;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassCareTest {
  private final TestDisplay front = new TestDisplay();

  private boolean isLitAfter(int seconds) {
    return front.after(seconds).backlight;
  }

  @Test
  void theBacklightTimesOutAndNewsWakesIt() {
    Display display = front.configure("backlight.timeout = 10s");
    assertThat(isLitAfter(9)).isTrue();
    display.open("clock").show(Content.text("12:00").withPriority(Priority.BACKGROUND));
    assertThat(isLitAfter(2)).isFalse();
    Screen screen = display.open("main");
    screen.show(Content.text("news"));
    assertThat(isLitAfter(9)).isTrue();
    assertThat(isLitAfter(2)).isFalse();
    screen.show(Content.text("alarm").withPriority(Priority.ALERT));
    assertThat(isLitAfter(60)).isTrue();
  }

  @Test
  void aModeSurvivesAReplugUntilItsKeyIsEdited() {
    Display display = front.configure();
    display.set("Backlight", "FALSE");
    display.set("power", "off");
    display.open("main").show(Content.text("back"));
    front.module.fault = new PortException(PortException.Kind.NO_ANSWER, "no answer");
    front.after(1).fault = null;
    assertThat(isLitAfter(2)).isFalse();
    front.shows();
    front.configure("power = off");
    front.configure("power = on");
    front.shows("back");
    assertThat(isLitAfter(0)).isFalse();
  }

  @Test
  void aModeThatCannotBeSetSaysWhy() {
    front.module.backlightWired = false;
    Display display = front.configure();
    assertThatThrownBy(() -> display.set("backlight", "on"))
        .hasMessageContaining("no backlight is wired");
    assertThatThrownBy(() -> display.set("contrst", "1"))
        .hasMessageContaining("did you mean contrast?");
    assertThatThrownBy(() -> display.set("contrast", "101"))
        .hasMessage("contrast: 101 is outside 0 to 100");
  }

  @Test
  void theGlassRestsButNotOverAnAlert() {
    Display display = front.configure("rest.every = 10m", "rest.length = 1m");
    display.open("main").show(Content.text("steady"));
    front.advance(Duration.ofSeconds(545));
    front.shows();
    display
        .open("alarm")
        .show(Content.text("alarm").withPriority(Priority.ALERT).withTtl(Duration.ofSeconds(5)));
    front.shows("alarm");
    front.advance(Duration.ofSeconds(10));
    front.shows();
    front.advance(Duration.ofSeconds(50));
    front.shows("steady");
  }

  @Test
  void theStatusWarnsOutsideTheOperatingRange(@TempDir Path folder) throws IOException {
    Path sensor = Files.writeString(folder.resolve("temp1_input"), "51000\n");
    Display display =
        front.configure(
            "lcdgate.file = " + folder.resolve("front.cfg"),
            "temperature.source = temp1_input",
            "temperature.max = 50");
    assertThat(display.status().warnings()).singleElement().asString().contains("above 50 °C");
    Files.writeString(sensor, "49.5\n");
    front.advance(Duration.ofSeconds(3));
    assertThat(display.status().warnings()).isEmpty();
    String bytes = "72 01 4b 46 7f ff 0e 10 57 ";
    Files.writeString(sensor, bytes + ": crc=57 YES\n" + bytes + "t=24062\n");
    assertThat(front.after(3).modes.celsius()).hasValue(24);
    Files.writeString(sensor, bytes + ": crc=11 NO\n" + bytes + "t=24062\n");
    assertThat(front.after(3).modes.celsius()).isEmpty();
    Files.delete(sensor);
    front.advance(Duration.ofSeconds(3));
    assertThat(display.status().warnings())
        .singleElement()
        .asString()
        .contains("temp1_input does not exist");
  }

  @ParameterizedTest
  @CsvSource({"off, 1, 2", "true, 120, 2", "vertical, 1, 29", "both, 120, 29"})
  void mirrorFlipsTheWholePicture(String mirror, int litX, int litY) {
    front.module.geometry = Geometry.dots(122, 32);
    Display display = front.configure("mirror = " + mirror);
    display
        .open("main")
        .show(
            Content.of(
                new Widget.Image(Picture.of(Bitmap.of(122, 32, (x, y) -> x == 1 && y == 2)))));
    assertThat(front.after(0).dots())
        .isEqualTo(Bitmap.of(122, 32, (x, y) -> x == litX && y == litY));
  }

  private Display oled(String... lines) {
    front.module.geometry = Geometry.dots(128, 64);
    front.module.oled = true;
    front.module.backlightWired = false;
    return front.configure(lines);
  }

  @ParameterizedTest
  @CsvSource({"off, power, off, on", "dim, contrast, 0, 50"})
  void anOledTimesOutUntilAKeyOrAnAlarmWakesIt(
      String idle, String mode, String asleep, String awake) {
    Display display = oled("backlight.timeout = 10s", "backlight.idle = " + idle);
    display.open("main").show(Content.text("steady"));
    assertThat(front.after(9).modes.word(mode)).isEqualTo(awake);
    assertThat(front.after(2).modes.word(mode)).isEqualTo(asleep);
    display.press(Key.BACK);
    assertThat(front.after(9).modes.word(mode)).isEqualTo(awake);
    assertThat(front.after(2).modes.word(mode)).isEqualTo(asleep);
    display.open("alarm").show(Content.text("LEAK").asAlarm());
    assertThat(front.after(600).modes.word(mode)).isEqualTo(awake);
  }

  @Test
  void textOnAnOledWandersWithoutLosingADot() {
    oled().open("main").show(Content.text("Boiler 41.5 and more text"));
    Bitmap first = front.after(1).dots();
    List<Bitmap> seen = Stream.generate(() -> front.after(180).dots()).limit(6).toList();

    assertThat(seen).doesNotHaveDuplicates().allMatch(dots -> dots.litCount() == first.litCount());
    assertThat(seen.get(2)).isEqualTo(first.crop(-2, -1, 128, 64));
    assertThat(seen.get(5)).isEqualTo(first);
  }

  @Test
  void whatReachesTheEdgeIsNotPushedOffIt() {
    Bitmap square = new Canvas(64, 64).box(0, 0, 64, 64).toBitmap();
    oled().open("main").show(Content.of(new Widget.Image(Picture.of(square))));

    assertThat(front.after(3 * 180).dots()).isEqualTo(square.crop(-34, 0, 128, 64));
  }

  @Test
  void aPictureOfTheGlassesSizeStaysDotForDot() {
    Bitmap dot = new Canvas(128, 64).dot(5, 5).toBitmap();
    oled().open("main").show(Content.of(new Widget.Image(Picture.of(dot))));

    assertThat(front.after(3 * 180).dots()).isEqualTo(dot);
  }

  @Test
  void anAlarmTurnsAColouredBacklightRed() {
    front.module.colourWired = true;
    Display display = front.configure("colour = Green");
    assertThat(front.module.colour).isEqualTo(0x00FF00);
    Screen alarm = display.open("alarm");
    alarm.show(Content.text("LEAK").asAlarm());
    assertThat(front.after(0).colour).isEqualTo(0xFF0000);
    assertThat(display.backlightColour()).hasValue(0xFF0000);
    alarm.close();
    assertThat(front.after(0).colour).isEqualTo(0x00FF00);
    display.set("colour", "FF8000");
    assertThat(front.after(0).colour).isEqualTo(0xFF8000);
  }
}
