package lcdgate.alarms.internal;

import static lcdgate.api.Key.BACK;
import static lcdgate.api.Key.DOWN;
import static lcdgate.api.Key.ENTER;
import static lcdgate.api.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OnGlassTest extends WithAlarms {
  @Test
  void aShortTripStaysAndSaysThatItHasGoneUntilItIsAcknowledged() {
    site.display("20x2").open("page").show(Content.text("page"));
    alarm("leak", "row.1 = WATER");

    assertThat(site.push("leak", "1").rows()).containsExactly("WATER", "ALARM since 03:12");
    assertThat(site.pass(600).rows()).containsExactly("WATER", "");
    site.push("leak", "0").glass().showsRows("WATER", "GONE, raised 03:12");
    site.wallAtStart = site.wallAtStart.plus(Duration.ofDays(1));
    site.pass(2000).press(BACK, UP).glass().showsRows("WATER", "GONE");

    assertThat(site.press(ENTER).rows()).containsExactly("page", "");
    assertThat(site.alarms.history().get(0).detail()).isEqualTo("key on front");
  }

  @Test
  void severalShowBySeverityAndThenAgeWithTheirCount() {
    site.display("8x2");
    alarm("old", "severity = low");
    alarm("new", "severity = low");
    alarm("fire", "severity = critical");
    site.push("old", "1", "0").push("new", "1").push("fire", "1");

    site.glass().showsRows("fire", "ALM  1/3");
    site.press(DOWN).glass().showsRows("old", "GONE 2/3");
    site.press(UP, UP).glass().showsRows("new", "ALM  3/3");
    site.pass(30_000).glass().showsRows("fire", "ALM  1/3");

    site.pass(1000).press(DOWN, ENTER).glass().showsRows("fire", "ALM  1/2");
    assertThat(site.state("old")).isEqualTo("normal");
  }

  @Test
  void aKeyMeantForWhatShowedBeforeNeitherAcknowledgesNorReachesIt() {
    Display display = site.display("16x2");
    List<KeyEvent> edit = new ArrayList<>();
    Screen menu = display.open("menu");
    menu.takeKeys(EnumSet.allOf(Key.class), edit::add);
    menu.show(Content.text("Set 22.5").withPriority(Priority.INPUT));
    alarm("a");
    alarm("b", "severity = high");

    site.push("a", "1").pass(600).press(ENTER);
    site.pass(2000);
    var held = display.press(ENTER, Duration.ofSeconds(3), false);
    var repeated = display.press(ENTER, Duration.ZERO, true);
    site.pass(0).push("b", "1").press(ENTER);
    assertThat(List.of(held.toCompletableFuture(), repeated.toCompletableFuture()))
        .allMatch(f -> f.isDone());
    assertThat(site.alarms.list()).allMatch(alarm -> alarm.state().awaitsAcknowledgement());

    site.pass(1000).press(ENTER, ENTER);
    assertThat(List.of(site.state("b"), site.state("a")))
        .containsExactly("acknowledged", "unacknowledged");
    assertThat(site.pass(1000).press(ENTER).rows()).containsExactly("Set 22.5", "");
    assertThat(edit).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"BACKGROUND", "INFO", "FOREGROUND"})
  void anAcknowledgedAlarmTakesItsTurnAmongThePagesUntilItClears(Priority priority) {
    site.display("16x2").open("page").show(Content.text("page").withPriority(priority));
    alarm("hot");
    site.push("hot", "1").pass(1000).press(ENTER);

    assertThat(seenIn(12)).containsExactlyInAnyOrder("hot/ACKED, active", "page/");
    site.push("hot", "0");
    assertThat(seenIn(12)).containsExactly("page/");
  }

  @Test
  void whereTheRowsFillTheGlassTheStatusTakesTurnsWithTheLast() {
    site.display("8x2");
    alarm("a", "row.1 = Pump 2", "row.2 = tripped");
    site.push("a", "1");

    assertThat(seenIn(3)).containsExactlyInAnyOrder("Pump 2/tripped", "Pump 2/ALARM");
  }

  @Test
  void anAlarmShowsOnlyOnItsDisplaysAndNotWhileShelved() {
    site.display("16x2");
    Display back = site.display("back", "module = JHB0802A", "transport = pcf8574");
    alarm("a", "display = Back, side");

    assertThat(site.push("a", "1").rows()).containsExactly("", "");
    site.gateway.assertThat(back).showsRows("a", "ALARM");
    site.alarms.shelve("a", Duration.ofSeconds(5), "test");
    site.gateway.assertThat(back).showsRows();
    site.pass(5000).gateway.assertThat(back).showsRows("a", "ALARM");
  }

  @ParameterizedTest
  @CsvSource({
    "small, ALARM",
    "wide, ALARM since 03:12",
    "cog, ALARM 03:12",
    "graphic, ALARM since 03:12",
    "segment, ALARM"
  })
  void theExampleFitsEachModule(String id, String status) throws IOException {
    Path examples =
        Path.of(System.getProperty("lcdgate.checkout"), "runtime", "examples", "configuration");
    site.display(id, Files.readString(examples.resolve("lcdgate.display-" + id + ".cfg")));
    site.alarm(
        "level",
        Files.readString(examples.resolve("lcdgate.alarm-level.cfg")).replace("{file:", "{v:"));
    site.push("demo-level", Files.readString(examples.resolve("demo-level")));
    assertThat(site.state("level")).isEqualTo("normal");

    site.push("demo-level", "100");
    assertThat(String.join("\n", seenIn(3)))
        .containsIgnoringCase("Tank 100")
        .containsIgnoringCase(status);
  }

  private Set<String> seenIn(int seconds) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 4 * seconds; i++) {
      seen.add(String.join("/", site.pass(250).rows()));
    }
    return seen;
  }
}
