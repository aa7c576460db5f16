package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.DisplayListener;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.Subscription;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;

class KeysTest {
  private static final Set<Key> ALL = EnumSet.allOf(Key.class);

  private final TestDisplay front = new TestDisplay();
  private final Display display = front.configure();
  private final List<String> heard = new ArrayList<>();

  private Consumer<KeyEvent> noting(String who) {
    return event -> heard.add(who + " " + event.key());
  }

  private Screen show(String text, Priority priority) {
    Screen screen = display.open(text);
    screen.show(Content.text(text).withPriority(priority));
    return screen;
  }

  private void press(Key... keys) {
    List.of(keys).forEach(display::press);
    front.after(0);
  }

  @Test
  void upAndDownStepThroughEqualsAndTheChosenPageStaysForAWhile() {
    List.of("1", "2", "3").forEach(page -> show(page, Priority.INFO));
    show("below", Priority.BACKGROUND);
    for (String page : List.of("1", "2", "3", "1")) {
      press(Key.DOWN);
      front.shows(page);
    }
    for (String page : List.of("3", "2", "1")) {
      press(Key.UP);
      front.shows(page);
    }
    assertThat(front.after(9).rows()).containsExactly("1");
    assertThat(front.after(2).rows()).containsExactly("2");
  }

  @Test
  void eachKeyGoesToTheFirstWhoIsEntitled() {
    display.onUnusedKey(noting("older"));
    display.onUnusedKey(noting("unused"));
    Subscription reserved = display.reserveKeys(Set.of(Key.LEFT), noting("reserved"));
    show("page", Priority.INFO).takeKeys(Set.of(Key.LEFT, Key.RIGHT), noting("page"));
    press(Key.LEFT, Key.RIGHT, Key.ENTER);
    Screen alarm = display.open("alarm");
    alarm.takeKeys(Set.of(Key.LEFT), noting("alarm"));
    alarm.show(Content.text("LEAK").asAlarm());
    press(Key.LEFT, Key.RIGHT, Key.ENTER);
    alarm.close();
    reserved.close();
    press(Key.LEFT);

    assertThat(heard)
        .containsExactly("reserved left", "page right", "unused enter", "alarm left", "page left");
  }

  @Test
  void aKeyIsReservedOnceAndFreedWithItsBundle() {
    display.reserveKeys(Set.of(Key.UP), noting("first"));
    assertThatThrownBy(() -> display.reserveKeys(ALL, noting("second")))
        .hasMessage("the key up is reserved already");
    front.display.release();
    press(Key.UP);

    assertThat(heard).isEmpty();
  }

  @Test
  void aBurstOfKeysReachesTheMenuThatTheFirstOneOpens() {
    display.onUnusedKey(event -> show("menu", Priority.INPUT).takeKeys(ALL, noting("menu")));
    display.press(Key.ENTER);
    display.press(Key.DOWN);
    CompletionStage<Delivery> last = display.press(Key.ENTER);

    front.shows("menu");
    assertThat(heard).containsExactly("menu down", "menu enter");
    assertThat(last).isCompletedWithValue(Delivery.ON_GLASS);
  }

  @Test
  void aKeyThatWakesTheGlassDoesNothingElse() {
    front.configure("backlight.timeout = 10s", "rest.every = 10m");
    display.onUnusedKey(noting("unused"));
    assertThat(front.after(11).backlight).isFalse();
    press(Key.ENTER, Key.BACK);
    assertThat(front.module.backlight).isTrue();
    assertThat(front.after(550).modes.isOn(Modes.POWER)).isFalse();
    press(Key.ENTER);

    assertThat(front.module.modes.isOn(Modes.POWER)).isTrue();
    assertThat(heard).containsExactly("unused back");
  }

  @Test
  void nobodyOperatesAGlassThatShowsNothing() {
    show("edit", Priority.INPUT).takeKeys(ALL, noting("edit"));
    display.reserveKeys(Set.of(Key.LEFT), noting("reserved"));
    display.set("power", "off");
    assertThat(display.press(Key.ENTER)).isCompletedWithValue(Delivery.DROPPED);
    display.set("power", "on");
    front.module.fault = new PortException(PortException.Kind.NO_ANSWER, "no answer");
    front.after(2);
    press(Key.ENTER, Key.LEFT);

    assertThat(heard).containsExactly("reserved left");
  }

  @Test
  void anEventTellsHowLongTheScreenWasThereWhenTheKeyWentDown() {
    List<KeyEvent> events = new ArrayList<>();
    show("page", Priority.INFO).takeKeys(ALL, events::add);
    front.after(3);
    display.press(Key.UP, Duration.ofSeconds(1), false);
    display.press(Key.UP, Duration.ofSeconds(5), true);
    front.after(0);

    assertThat(events)
        .containsExactly(
            new KeyEvent(Key.UP, false, Duration.ofSeconds(2)),
            new KeyEvent(Key.UP, true, Duration.ZERO));
  }

  @Test
  void aScreenThatIsBeingOperatedKeepsItsTurn() {
    show("game", Priority.INFO).takeKeys(Set.of(Key.UP), noting("game"));
    press(Key.UP);
    show("new", Priority.INFO);
    assertThat(front.after(9).rows()).containsExactly("game");
    assertThat(front.after(2).rows()).containsExactly("new");

    Screen menu = show("menu", Priority.INPUT);
    menu.takeKeys(ALL, noting("menu"));
    show("rival", Priority.INPUT);
    assertThat(front.after(600).rows()).containsExactly("menu");
    menu.close();
    front.shows("rival");
  }

  @Test
  void theWriterReadsTheKeysOfItsOwnLinkWithoutRedrawing() {
    front.module.keysWired = ALL;
    front.configure("refresh = off");
    display.onUnusedKey(noting("unused"));
    front.after(1);
    display.listen(
        new DisplayListener() {
          @Override
          public void statusChanged(Status status) {}

          @Override
          public void glassChanged() {
            heard.add("glass");
          }
        });
    front.after(5).keysDown = Set.of(Key.RIGHT);
    assertThat(heard).isEmpty();
    front.advance(Duration.ofMillis(40)).keysDown = Set.of();
    front.after(1);

    assertThat(heard).containsOnlyOnce("unused right");
  }
}
