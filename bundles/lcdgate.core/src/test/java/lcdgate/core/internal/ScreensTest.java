package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.logging.Logger;
import java.util.stream.Stream;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;

class ScreensTest {
  private final TestDisplay front = new TestDisplay();
  private final Display display = front.configure();

  @Test
  void theHighestPriorityShowsAtOnceAndWhatItCoveredReturns() {
    display.open("status").show(Content.text("Pump 2", "41.5"));
    Screen alarm = display.open("alarm");
    alarm.show(Content.text("OVERHEAT").withPriority(Priority.ALERT));
    display.open("late").show(Content.text("below").withPriority(Priority.BACKGROUND));
    front.shows("OVERHEAT");
    alarm.close();
    front.shows("Pump 2", "41.5");
  }

  @Test
  void equalsTakeTurnsAndAnUpdateDoesNotLengthenOne() {
    display.open("a").show(Content.text("a").withDuration(Duration.ofSeconds(3)));
    Screen b = display.open("b");
    b.show(Content.text("b").withDuration(Duration.ofSeconds(1)));
    front.advance(Duration.ofMillis(900));
    b.show(Content.text("b2").withDuration(Duration.ofSeconds(1)));
    front.shows("b2");
    front.advance(Duration.ofMillis(200));
    front.shows("a");
    front.advance(Duration.ofMillis(2700));
    front.shows("a");
    front.advance(Duration.ofMillis(400));
    front.shows("b2");
  }

  @Test
  void noTurnIsTooShortToSee() {
    long before = display.status().counters().frames();
    for (String page : List.of("a", "b")) {
      display.open(page).show(Content.text(page).withDuration(Duration.ofMillis(1)));
    }
    front.advance(Duration.ofSeconds(2));
    assertThat(display.status().counters().frames() - before).isBetween(15L, 22L);
  }

  @Test
  void equalsGoRoundInTheOrderOfComing() {
    List.of("1", "2", "3").forEach(page -> display.open(page).show(Content.text(page)));
    front.advance(Duration.ofSeconds(1));
    for (String page : List.of("3", "1", "2", "3")) {
      front.shows(page);
      front.advance(Duration.ofSeconds(4));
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
    front.advance(Duration.ofSeconds(3));
    cover.close();
    front.shows();
    assertThat(events)
        .containsExactly(Screen.Event.SHOWN, Screen.Event.HIDDEN, Screen.Event.REMOVED);
  }

  @Test
  void aHiddenScreenIsListedAndNeverShown() {
    display.open("secret").show(Content.text("hidden").withPriority(Priority.HIDDEN));
    front.shows();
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
    List<String> log = new ArrayList<>();
    Logger logger = Logger.getLogger("lcdgate.core");
    logger.setFilter(line -> !log.add(line.getMessage()));
    for (int i = 0; i < 100; i++) {
      display.open("alert").show(Content.text("alert " + i).withPriority(Priority.ALERT));
    }
    logger.setFilter(null);
    front.shows("alert 99");
    assertThat(log)
        .filteredOn(line -> line.contains("the alert screen 'alert' of 'test' was dropped"))
        .hasSize(68);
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
    front.shows("2");
    front.module.fault = new PortException(PortException.Kind.NO_ANSWER, "no answer");
    CompletionStage<Delivery> cut = screen.show(Content.text("cut off"));
    front.after(0).fault = null;
    front.after(1);
    front.shows("cut off");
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
    front.shows("   right");
    front.module.geometry = Geometry.characters(16, 2, 8);
    front.configure();
    front.shows("           right");
  }

  @Test
  void anAlarmCoversEveryPriorityAndIsNeverDropped() {
    display.open("alarm").show(Content.text("LEAK").asAlarm());
    display.open("menu").show(Content.text("menu").withPriority(Priority.INPUT));
    for (int i = 0; i < 170; i++) {
      display.open("alert").show(Content.text("alert").withPriority(Priority.ALERT));
    }
    assertThat(front.after(60).rows()).containsExactly("LEAK");
  }
}
