package lcdgate.menus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdgate.api.Key;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written, when, and what the glass says of it. */
class EditTest {
  private static final String MENU =
      """
      item.1 = Set point
      item.1.value = {v:sp|scale=0.1|decimals=1}
      item.1.range = 5..22.5
      item.1.step = 0.5
      item.2 = Mode
      item.2.value = {v:mode|map=0:Hand,1:Auto,*:Fault}
      item.2.to = {v:mode/set}
      item.3 = Reset
      item.3.to = {v:reset}
      item.3.send = 1 # a comment is not sent
      """;
  private static final String[] LIST = {">Set point      21.5", " Mode           Auto"};

  @AutoClose private final LogLines log = new LogLines();
  @AutoClose private Cabinet cabinet;
  private List<String> writes;

  @BeforeEach
  void openTheMenu(@TempDir Path folder) {
    cabinet = new Cabinet(folder, Cabinet.characters("20x2"));
    writes = cabinet.plant.writes;
    cabinet.set("sp", "215").set("mode", "1").menu("main", MENU).press("enter").shows(LIST);
  }

  @Test
  void aNumberStopsAtItsRangeAndIsWrittenOnceOnEnter() {
    cabinet.press("enter").shows("Set point", "[21.5]       5..22.5");
    cabinet.press("up up up").pass(5000).shows("Set point", "[22.5]       5..22.5");
    assertThat(writes).isEmpty();
    cabinet.press("enter").shows("Written", "22.5");
    cabinet.pass(2500).shows(">Set point      22.5", LIST[1]).pass(90_000).shows("page");
    assertThat(writes).containsExactly("sp=225");
    assertThat(log.lines).contains("menu-main: item.1 wrote '225' to '{v:sp}'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"back", "left"})
  void backDropsAnEdit(String key) {
    cabinet.press("enter down " + key).shows(LIST).press(key).shows("page");
    assertThat(writes).isEmpty();
  }

  @Test
  void theTimeOutDropsAnEditAndCountsFromTheLastKey() {
    cabinet.pass(50_000).press("enter up").pass(58_000).shows("Set point", "[22.0]       5..22.5");
    cabinet.pass(3000).shows("page").press("enter").shows(LIST);
    assertThat(writes).isEmpty();
  }

  @Test
  void aChoiceWrapsRoundAndGoesToItsTarget() {
    cabinet.press("down enter up").shows("Mode", "[Hand]").press("enter").shows("Written");
    cabinet.pass(500).set("mode", "0").shows("Written", "Hand");
    assertThat(writes).containsExactly("mode/set=0");
  }

  @Test
  void anActionAsksFirstAndOnlyEnterIsYes() {
    cabinet
        .press("down down enter")
        .shows("Reset", "Sure?      Enter=yes")
        .press("down enter back enter");
    cabinet.press(Key.ENTER, true);
    assertThat(writes).isEmpty();
    cabinet.press("enter").shows("Written").press("enter enter");
    assertThat(writes).containsExactly("reset=1");
  }

  @Test
  void aFailureStaysUntilAKeyAndIsNotRepeated() {
    cabinet.plant.refusal = "no answer";
    cabinet.press("enter up enter").pass(30_000).shows("Failed", "no answer");
    cabinet.plant.refusal = null;
    cabinet.press("enter").pass(5000).shows(LIST);
    assertThat(writes).containsExactly("sp=220");
  }

  @Test
  void aValueThatTheDeviceChangesIsShownBesideWhatWasSent() {
    cabinet.plant.takes = value -> "200";
    cabinet.press("enter up enter").shows("Written").pass(10_000).shows("Sent 22.0", "Is 20.0");
  }

  @Test
  void keysDoNotRepeatASlowWrite() {
    cabinet.slowWrites = new ArrayList<>();
    cabinet.press("enter up enter enter enter enter back").shows("Writing");
    cabinet.slowWrites.forEach(Runnable::run);
    cabinet.pass(100).shows("Written", "22.0");
    assertThat(writes).containsExactly("sp=220");
  }

  @ParameterizedTest
  @CsvSource({", [--], sp=50", "900, [90.0], sp=225", "broken, [--], sp=50"})
  void aValueThatIsMissingOrOutOfRangeIsNeverWrittenBack(String value, String shown, String next) {
    cabinet.set("sp", value).press("enter");
    assertThat(cabinet.rows().get(1)).startsWith(shown);
    cabinet.press("enter");
    assertThat(writes).isEmpty();
    cabinet.press("enter down enter");
    assertThat(writes).containsExactly(next);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          21.53; {v:x|decimals=1} bar;             ;                 [21.6 bar]; x=21.6
          41,5;  {v:x};                            ;                 [42.5];     x=42.5
          100;   {v:x|scale=0.5|offset=-40};       ;                 [11];       x=102
          7;     {v:x|scale=0.1|decimals=1};       {v:y};            [0.8];      y=8
          7;     {v:x|scale=0.1|decimals=1};       {v:y|scale=0.01}; [0.8];      y=80
          """)
  void whatIsWrittenIsWhatWasShown(
      String now, String value, String to, String shown, String written) {
    String target = to == null ? "" : "item.1.to = " + to;
    cabinet
        .set("x", now)
        .menu("main", "item.1 = X\nitem.1.range = 0..50\nitem.1.value = " + value + "\n" + target);
    cabinet.press("enter enter up");
    assertThat(cabinet.rows().get(1)).startsWith(shown);
    cabinet.press("enter");
    assertThat(writes).containsExactly(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"enter up", "down down enter"})
  void anAlarmDropsWhatItInterruptsAndASecondEnterDoesNothing(String keys) {
    cabinet.alarm("leak", "when = {v:leak} = 1\nrow.1 = LEAK").press(keys);
    cabinet.set("leak", "1").set("leak", "0").pass(1000);
    assertThat(cabinet.rows().get(0)).isEqualTo("LEAK");
    cabinet.press("enter enter enter");
    assertThat(cabinet.rows()).anyMatch(row -> row.startsWith(">"));
    assertThat(writes).isEmpty();
  }

  @Test
  void aGoodEditOfTheFileClosesTheMenuAndABadOneChangesNothing() {
    cabinet.press("enter up").menu("main", MENU + "item.3.step = 1");
    cabinet.shows("Set point", "[22.0]       5..22.5");
    assertThat(log.lines).anyMatch(line -> line.contains("last good configuration: item.3.step"));
    cabinet.menu("main", MENU.replace("v:sp", "v:other")).shows("page").press("enter");
    assertThat(writes).isEmpty();
  }
}
