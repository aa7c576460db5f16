package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which screen shows, for how long, and what its client hears of that. */
class ScreensTest {
  @AutoClose private final Rig rig = new Rig();
  private TestClient client;

  @BeforeEach
  void showAScreen() throws IOException {
    client = rig.start(Rig.SIZE_8X2).clientShowing("first");
    rig.glass().showsRows("first");
    client.hears("listen s");
  }

  @Test
  void aHigherClassTakesOverAndGivesBack() throws IOException {
    TestClient other = rig.client().addScreen("low", "low", "-priority background");
    other.addScreen("high", "high", "-priority alert");
    rig.glass().showsRows("high");
    other.hears("listen high");
    other.tell("screen_set high -priority hidden");
    rig.glass().showsRows("first");
    client.hears("listen s", "ignore s", "listen s");
    client.tell("screen_del s");
    rig.glass().showsRows("low");
    other.hears("listen high", "ignore high", "listen low");
  }

  @ParameterizedTest
  @CsvSource({
    "1, FOREGROUND",
    "64, FOREGROUND",
    "65, INFO",
    "191, INFO",
    "192, BACKGROUND",
    "input, INPUT"
  })
  void oldNumbersStandForClasses(String word, Priority priority) throws IOException {
    client.tell(
        "screen_set s priority hidden", "screen_set s priority " + word, "client_set name pump");
    Rig.eventually(
        () ->
            assertThat(rig.display.screens())
                .extracting(ScreenInfo::priority)
                .containsExactly(priority));
  }

  @Test
  void anEmptyScreenIsToldToListenSoThatItsClientStartsToDraw() throws IOException {
    rig.client().tell("screen_add console").hears("listen console");
  }

  @Test
  void aTimeOutRunsOnlyWhileItsScreenShows() throws IOException {
    Screen cover = rig.display.open("cover");
    cover.show(Content.text("cover").withPriority(Priority.INPUT));
    client.addScreen("[1]", "brief", "-priority alert -timeout 3");
    rig.gateway.advance(Duration.ofMillis(600));
    client.tell("screen_set [1] -name kept");
    cover.close();
    client.hears("listen s", "ignore s", "listen [1]", "ignore [1]", "listen s");
    rig.glass().showsRows("first");
    assertThat(client.ask("screen_del [1]")).containsExactly("huh? Unknown screen id");
  }

  @Test
  void screensGoWithTheirConnection() throws IOException {
    TestClient polite =
        rig.client().tell("client_set -name pump").addScreen("s", "bye", "-priority alert");
    rig.glass().showsRows("bye");
    assertThat(rig.display.screens().get(0).owner()).isEqualTo("lcdproc:pump");
    polite.write("bye\n");
    rig.glass().showsRows("first");
    client.socket.setSoLinger(true, 0);
    client.close();
    rig.glass().showsRows();
    assertThat(rig.display.screens()).isEmpty();
  }

  @Test
  void theCursorIsWhereTheClientPutIt() throws IOException {
    client.tell("screen_set s -cursor under -cursor_x 3 -cursor_y 2");
    Rig.eventually(() -> assertThat(cursorCell(rig.look().dots())).isEqualTo(5));
    client.tell("screen_set s -cursor block");
    Rig.eventually(
        () ->
            assertThat(List.of(cursorCell(rig.look().dots()), cursorCell(rig.look().blinkDots())))
                .containsExactlyInAnyOrder(0L, 40L));
    client.tell("screen_set s -cursor off");
    Rig.eventually(
        () ->
            assertThat(cursorCell(rig.look().dots()) + cursorCell(rig.look().blinkDots()))
                .isZero());
  }

  /** The lit dots in the third cell of the second row. */
  private static long cursorCell(Bitmap dots) {
    return IntStream.range(0, 40).filter(dot -> dots.isLit(10 + dot % 5, 8 + dot / 5)).count();
  }

  @Test
  void theBacklightFollowsTheClientOrItsScreen() throws IOException {
    client.tell("backlight off");
    backlightTurns(false);
    client.tell("backlight toggle");
    backlightTurns(true);
    client.tell("screen_set s -backlight blink");
    backlightTurns(false);
    backlightTurns(true);
    client.tell("screen_set s -backlight off");
    backlightTurns(false);
    client.close();
    backlightTurns(true);
  }

  private void backlightTurns(boolean on) {
    Rig.eventually(() -> assertThat(rig.look().backlight()).isEqualTo(on));
  }

  @Test
  void aHeartBeatsOnlyWhenAskedFor() throws IOException {
    Bitmap without = rig.look().dots();
    client.tell("screen_set s -heartbeat on");
    Set<Bitmap> phases = new HashSet<>(Set.of(without));
    Rig.eventually(
        () -> {
          phases.add(rig.look().dots());
          assertThat(phases).hasSizeGreaterThan(2);
        });
    client.tell("screen_set s -heartbeat off");
    rig.glass().showsDots(without);
  }

  @Test
  void whatWasSetWhileTheModuleWasUnpluggedShowsWhenItIsBack() throws IOException {
    Emulation board = rig.display.emulation().orElseThrow();
    board.inject(Emulation.Fault.UNPLUG);
    client.tell("widget_set s w 1 1 later");
    rig.glass().is(Status.State.OFFLINE);
    board.inject(Emulation.Fault.REPLUG);
    rig.glass().showsRows("later");
  }

  @Test
  void screensReturnWithTheDisplayService() throws IOException {
    rig.gateway.remove("front");
    rig.server.removeDisplay(rig.display);
    client.hears("listen s", "ignore s");
    client.tell("widget_set s w 1 1 {wider than eight}");
    rig.plugIn(Rig.SIZE_40X2);
    rig.glass().showsRows("wider than eight");
    client.hears("listen s", "ignore s", "listen s");
  }

  @Test
  void screensMoveToANewCoreThatArrivesBeforeTheOldOneHasGone() throws IOException {
    try (TestGateway newCore = TestGateway.inRealTime()) {
      Display successor = newCore.display("front", Rig.SIZE_8X2);
      rig.server.addDisplay(successor);
      rig.server.removeDisplay(rig.display);
      newCore.assertThat(successor).showsRows("first");
      rig.glass().showsRows();
    }
  }

  @Test
  void screensAreDrawnAnewWhenTheModuleIsChanged() throws IOException {
    client.tell("widget_set s w 1 1 {wider than eight}");
    rig.glass().showsRows("wider th");
    rig.gateway.display("front", Rig.SIZE_40X2);
    rig.glass().showsRows("wider than eight");
  }
}
