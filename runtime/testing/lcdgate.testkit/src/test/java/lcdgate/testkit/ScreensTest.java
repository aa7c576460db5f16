package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScreensTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();
  private final Display display =
      gateway.display("front", "module = JHB0802A", "transport = pcf8574");

  @Test
  void theHighestPriorityShowsAtOnceAndWhatItCoveredReturns() {
    display.open("status").show(Content.text("Pump 2", "41.5°C"));
    Screen alarm = display.open("alarm");
    alarm.show(Content.text("OVERHEAT").withPriority(Priority.ALERT));
    display.open("late").show(Content.text("below").withPriority(Priority.BACKGROUND));
    gateway.assertThat(display).showsRows("OVERHEAT");
    alarm.close();
    gateway
        .assertThat(display)
        .shows(
            """
        |Pump 2  |
        |41.5°C  |
        """);
  }

  @Test
  void equalsTakeTurnsAndAnUpdateDoesNotLengthenOne() {
    display.open("a").show(Content.text("a").withDuration(Duration.ofSeconds(3)));
    Screen b = display.open("b");
    b.show(Content.text("b").withDuration(Duration.ofSeconds(1)));
    gateway.advance(Duration.ofMillis(900));
    b.show(Content.text("b2").withDuration(Duration.ofSeconds(1)));
    gateway.assertThat(display).showsRows("b2");
    gateway.advance(Duration.ofMillis(200));
    gateway.assertThat(display).showsRows("a");
    gateway.advance(Duration.ofMillis(2700));
    gateway.assertThat(display).showsRows("a");
    gateway.advance(Duration.ofMillis(400));
    gateway.assertThat(display).showsRows("b2");
  }

  @Test
  void noTurnIsTooShortToSee() {
    long before = display.status().counters().frames();
    for (String page : List.of("a", "b")) {
      display.open(page).show(Content.text(page).withDuration(Duration.ofMillis(1)));
    }
    gateway.advance(Duration.ofSeconds(2));
    assertThat(display.status().counters().frames() - before).isBetween(15L, 22L);
  }

  @Test
  void equalsGoRoundInTheOrderOfComing() {
    List.of("1", "2", "3").forEach(page -> display.open(page).show(Content.text(page)));
    gateway.advance(Duration.ofSeconds(1));
    for (String page : List.of("3", "1", "2", "3")) {
      gateway.assertThat(display).showsRows(page);
      gateway.advance(Duration.ofSeconds(4));
    }
  }

  @Test
  void aTtlRunsOutEvenWhileTheScreenIsCovered() {
    List<Screen.Event> events = new ArrayList<>();
    display
        .open("brief", "me", events::add)
        .show(Content.text("brief").withTtl(Duration.ofSeconds(2)));
    Screen cover = display.open("cover");
    cover.show(Content.text("cover").withPriority(Priority.INPUT));
    gateway.advance(Duration.ofSeconds(3));
    cover.close();
    gateway.assertThat(display).showsRows();
    assertThat(events)
        .containsExactly(Screen.Event.SHOWN, Screen.Event.HIDDEN, Screen.Event.REMOVED);
  }

  @Test
  void aHiddenScreenIsListedAndNeverShown() {
    display.open("secret").show(Content.text("hidden").withPriority(Priority.HIDDEN));
    gateway.assertThat(display).showsRows();
    assertThat(display.screens())
        .containsExactly(
            new ScreenInfo("secret", "test", Priority.HIDDEN, false, Optional.empty()));
  }

  @Test
  void aFullDisplayRefusesAllButAlerts() {
    for (int i = 0; i < Display.MAX_SCREENS; i++) {
      display.open("s" + i).show(Content.text("s" + i));
    }
    assertThatThrownBy(() -> display.open("more").show(Content.text("more")))
        .hasMessageContaining("128 screens");
    for (int i = 0; i < 100; i++) {
      display.open("alert").show(Content.text("alert " + i).withPriority(Priority.ALERT));
    }
    gateway.assertThat(display).showsRows("alert 99");
    assertThat(display.screens())
        .hasSize(160)
        .filteredOn(screen -> screen.priority() == Priority.INFO)
        .hasSize(Display.MAX_SCREENS);
  }

  @Test
  void aCallerLearnsWhatBecameOfEachFrame() {
    Screen screen = display.open("main");
    CompletionStage<Delivery> first = screen.show(Content.text("1"));
    CompletionStage<Delivery> second = screen.show(Content.text("2"));
    CompletionStage<Delivery> below =
        display.open("low").show(Content.text("3").withPriority(Priority.BACKGROUND));
    gateway.assertThat(display).showsRows("2");
    display.emulation().orElseThrow().inject(Emulation.Fault.CUT_TRANSFER);
    CompletionStage<Delivery> cut = screen.show(Content.text("cut off"));
    gateway.assertThat(display).within(Duration.ofSeconds(1)).showsRows("cut off");
    screen.close();
    CompletionStage<Delivery> late = screen.show(Content.text("5"));
    assertThat(
            Stream.of(first, second, below, cut, late)
                .map(stage -> stage.toCompletableFuture().getNow(null)))
        .containsExactly(
            Delivery.SUPERSEDED,
            Delivery.ON_GLASS,
            Delivery.COVERED,
            Delivery.KEPT,
            Delivery.DROPPED);
  }

  @Test
  void screensAreLaidOutAgainOnANewModule() {
    display.open("main").show(Content.of(new Widget.Text("right", Align.RIGHT)));
    gateway.assertThat(display).showsRows("   right");
    gateway.display("front", "module = HD44780", "size = 16x2", "transport = mcp23008");
    gateway.assertThat(display).showsRows("           right");
  }
}
