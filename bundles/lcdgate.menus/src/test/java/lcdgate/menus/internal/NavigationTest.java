package lcdgate.menus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import lcdgate.api.Mode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way through a menu on each kind of glass, PINs, and the built-in items. */
class NavigationTest {
  private static final String MENU =
      """
      title = Boiler
      item.1 = Level
      item.1.value = {v:level}%
      item.1.range = 0..100
      item.2 = Service
      item.2.pin = 4711
      item.2.1 = Hours
      item.2.1.value = {v:hours}
      item.10 = IP {v:ip}
      """;
  private static final String PIN = "up up up up enter down down down enter up enter up enter";

  @AutoClose private final LogLines log = new LogLines();
  @AutoClose private Cabinet cabinet;
  @TempDir private Path folder;

  private Cabinet open(String... module) {
    cabinet = new Cabinet(folder, module);
    cabinet.set("level", "50").set("hours", "1234").set("ip", "192.168.100.200");
    return cabinet.menu("main", MENU).press("back");
  }

  @Test
  void anEightByTwoShowsOneItemAtATime() {
    open(Cabinet.characters("8x2"))
        .shows(">Level", "     50%")
        .press("enter")
        .shows("Level", "[50%]");
    cabinet.press("back down").shows(">Service", "       >").press("enter").shows("PIN", "0___");
    cabinet.pass(5300).press("back down").shows(">IP 192.");
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 30; i++) {
      seen.add(cabinet.pass(400).rows().get(0));
    }
    assertThat(seen).contains(">100.200");
  }

  @Test
  void aDotMatrixShowsAHeadingAndAList() {
    open(
        "module = JHB12232A",
        "transport = gpio",
        "pin.rs = 10",
        "pin.e = 8",
        "pin.e2 = 9",
        "pin.data = 0,1,2,3,4,5,6,7");
    cabinet.shows("Boiler", ">Level           50%", " Service           >", " IP 192.168.100.200");
    cabinet
        .set("level", null)
        .shows("Boiler", ">Level           --%", " Service           >", " IP 192.168.100.200");
    cabinet.press("enter up up").shows("Level", "[1%]", "0..100");
  }

  @Test
  void oneRowHasRoomForAnEditAndItsResult() {
    open(Cabinet.characters("16x1"))
        .shows(">Level       50%")
        .press("enter up")
        .shows("Level [51%]");
    cabinet.press("enter").shows("Written 51%");
  }

  @Test
  void anAddressThatDoesNotFitIsNotShownInPart() {
    open(Cabinet.characters("16x2")).press("up up");
    assertThat(cabinet.rows().get(1)).doesNotContain("192");
  }

  @Test
  void severalMenusAreListedByTitle() {
    open(Cabinet.characters("16x2")).press("back").menu("air", "timeout = 5s\nitem.1 = Fan");
    cabinet.press("enter").shows(">air           >", " Boiler        >").press("enter");
    assertThat(cabinet.rows().get(0)).isEqualTo(">Fan");
    cabinet.press("enter back").shows(">air           >", " Boiler        >");
    cabinet.press("enter").pass(6000).shows("page");
  }

  @Test
  void aPinShowsOneDigitAtATimeAndIsAskedForEachTime() {
    open(Cabinet.characters("16x2")).press("down enter up up up up enter down down down");
    cabinet.shows("PIN", "*7__").press("enter up enter up").shows("PIN", "***1");
    cabinet.press("enter").shows(">Hours      1234").press("back enter").shows("PIN", "0___");
    assertThat(log.lines).noneMatch(line -> line.contains("4711"));
  }

  @Test
  void eachWrongPinDoublesAWaitThatOutlastsTheMenuAndAnEditOfTheFile() {
    open(Cabinet.characters("16x2")).press("down enter enter enter enter enter");
    cabinet.shows("Wrong PIN", "Wait 2s").press(PIN).pass(2000).shows("PIN", "0___");
    cabinet.press("enter enter enter enter").shows("Wrong PIN", "Wait 4s");
    cabinet.menu("main", MENU).press("enter down enter").shows("Wrong PIN", "Wait 4s");
    cabinet.pass(4000).press(PIN).shows(">Hours      1234");
    assertThat(log.lines).contains("menu-main: item.2: a wrong PIN was entered");
  }

  @Test
  void contrastShowsAtOnceAndReturnsUnlessItIsConfirmed() {
    open("module = JHG1202A", "transport = spi", "gpio = emulator", "pin.rs = 5", "pin.reset = 6");
    cabinet.press("up enter").shows(">Contrast", "          50").press("enter up up");
    assertThat(contrast()).isEqualTo("60");
    cabinet.pass(61_000).shows("page");
    assertThat(contrast()).isEqualTo("50");
    cabinet.press("enter up enter enter down enter").pass(61_000);
    assertThat(contrast()).isEqualTo("45");
  }

  private String contrast() {
    return cabinet.display.modes().stream()
        .filter(mode -> mode.name().equals("contrast"))
        .map(Mode::value)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theHistoryListsTheNewestFirst() {
    open(Cabinet.characters("40x2")).alarm("leak", "when = {v:leak} = 1\nrow.1 = WATER");
    cabinet.set("leak", "1").set("leak", "0").pass(1000).press("enter").press("up right");
    cabinet.shows(
        ">leak acknowledged" + " ".repeat(17) + "09:05",
        " leak cleared" + " ".repeat(22) + "09:05");
    cabinet.press("enter").shows("2031-02-03 09:05:07", "leak acknowledged key on front");
  }

  @Test
  void aBuiltInItemCanBeMovedBehindAPinOrLeftOut() {
    open(Cabinet.characters("20x4"))
        .menu("main", "item.1 = Glass\nitem.1.builtin = display\nitem.1.pin = 1");
    cabinet.press("enter").shows("main", ">Glass             >");
    cabinet.press("enter up enter").shows("Glass", ">Backlight        on");
    cabinet.press("enter up");
    assertThat(cabinet.display.glass().orElseThrow().backlight()).isFalse();
    cabinet.menu("main", "item.1 = Only\nbuiltins = off").press("enter").shows("main", ">Only");
    assertThat(cabinet.display.glass().orElseThrow().backlight()).isTrue();
  }
}
