package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.spi.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The farewell and the heartbeat. */
class SignsOfLifeTest {
  private final TestDisplay front = new TestDisplay();

  private void showReading(String... configuration) {
    front.configure(configuration).open("main").show(Content.text("Temp 41"));
    front.shows("Temp 41");
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleted", "driver stopped", "core stopped"})
  void aGlassThatIsGivenUpGoesBlankAndDark(String how) {
    showReading("heartbeat = off");
    switch (how) {
      case "deleted" -> front.hosted.close(true);
      case "core stopped" -> front.core.close();
      default -> front.hosted.suspend(Status.State.WAITING, "no driver", Optional.empty());
    }

    front.shows();
    assertThat(front.module.backlight).isFalse();
    assertThat(front.module.open).isFalse();
    assertThat(front.display.glass().orElseThrow().text()).allMatch(String::isBlank);
  }

  @Test
  void theFarewellShowsUntilTheDisplayReturns() {
    showReading("farewell = Stopped | Call 112");
    front.hosted.suspend(Status.State.WAITING, "no driver", Optional.empty());
    front.shows("Stopped", "Call 112");
    assertThat(front.module.backlight).isTrue();
    front.configure();
    front.shows("Temp 41");
  }

  @Test
  void anEditLeavesAFarewellOnlyOnAGlassThatItMovesAwayFrom() {
    showReading("farewell = Moved");
    MemoryModule first = front.module;
    List<List<String>> seen = new ArrayList<>();
    first.duringWrite = () -> seen.add(first.rows());
    front.configure("farewell = Moved", "contrast = 9");
    assertThat(seen).containsOnly(List.of("Temp 41"));

    front.module = new MemoryModule();
    front.module.address = "0x26";
    front.configure();
    assertThat(first.rows()).containsExactly("Moved");
    front.shows("Temp 41");
  }

  @Test
  void theHeartbeatMovesEachSecondAndHidesNothing() {
    Screen screen = front.configure("heartbeat = on").open("main");
    screen.show(Content.text("12345678", "Pump"));
    front.shows("12345678", "Pump   *");
    assertThat(front.after(1).rows()).containsExactly("12345678", "Pump");

    screen.show(Content.text("12345678", "abcdefgh"));
    assertThat(((Frame.Characters) front.after(1).frame).cursor())
        .contains(new Cursor(7, 0, Cursor.Style.UNDERLINE));
    front.shows("12345678", "abcdefgh");
    assertThat(((Frame.Characters) front.after(1).frame).cursor()).isEmpty();
    front.after(1);
    front.core.close();
    front.shows();
  }

  @Test
  void onDotsTheHeartbeatStepsInTheCorner() {
    front.module.geometry = Geometry.dots(122, 32);
    front.configure("heartbeat = on");

    assertThat(front.after(0).dots())
        .isEqualTo(new Canvas(122, 32).fillBox(120, 0, 2, 2).toBitmap());
    assertThat(front.after(1).dots())
        .isEqualTo(new Canvas(122, 32).fillBox(120, 2, 2, 2).toBitmap());
  }

  @Test
  void onDigitsTheHeartbeatUsesABlankOne() {
    front.module.geometry = Geometry.segments(4, 4, 0);
    Display display =
        front.configure(
            "heartbeat = on",
            "layout.S0 = 1a 1b 1c 1d",
            "layout.S1 = 1e 1f 1g",
            "layout.S2 = 2a 2b 2c 2d",
            "layout.S3 = 2e 2f 2g");
    display.open("main").show(Content.text("1"));
    Bitmap one = Bitmap.parse(".... ..#. ..#. ....");

    assertThat(front.after(1).frame).isEqualTo(new Frame.Segments(one));
    assertThat(front.after(1).frame)
        .isEqualTo(new Frame.Segments(Bitmap.parse(".... ..#. ..#. #...")));
  }
}
