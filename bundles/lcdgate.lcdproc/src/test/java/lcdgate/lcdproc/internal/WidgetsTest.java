package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Screen;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each type of widget, as the emulated glass shows it. */
class WidgetsTest {
  @AutoClose private final Rig rig = new Rig();

  private TestClient screenOn(String... module) throws IOException {
    return rig.start(module).client().tell("screen_add s");
  }

  private TestClient screenOn(String size) throws IOException {
    return screenOn(size.equals("20x4") ? Rig.SIZE_20X4 : Rig.SIZE_122X32);
  }

  private void showsDots(Bitmap.Dots dots) {
    Geometry glass = rig.display.hardware().orElseThrow().geometry();
    rig.glass().showsDots(Bitmap.of(glass.width(), glass.height(), dots)).hasNoBreach();
  }

  /** The glass looks as it does when a bundle shows these widgets through the API. */
  private void looksLike(Widget... widgets) throws Exception {
    Content content = Content.of(new Widget.Layers(widgets)).withPriority(Priority.INPUT);
    assertThat(rig.display.problems(content)).isEmpty();
    Bitmap wanted;
    try (Screen model = rig.display.open("model")) {
      model.show(content).toCompletableFuture().get();
      wanted = rig.look().dots();
      model.show(Content.text().withPriority(Priority.INPUT)).toCompletableFuture().get();
      assertThat(rig.look().dots()).isNotEqualTo(wanted);
    }
    rig.glass().showsDots(wanted);
  }

  private static Widget icon(int column, int row, String name) {
    return new Widget.Box(column, row, 1, 1, new Widget.Icon(name));
  }

  @ParameterizedTest
  @CsvSource({"20x4, 5", "122x32, 6"})
  void theGreetingGivesTheSizeInCells(String size, int cellWidth) throws IOException {
    assertThat(screenOn(size).ask("hello"))
        .containsExactly(
            "connect LCDproc 0.5.9 protocol 0.3 lcd wid 20 hgt 4 cellwid "
                + cellWidth
                + " cellhgt 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void stringsArePlacedCutAndPiledUp(String size) throws IOException {
    TestClient client =
        screenOn(size)
            .add("a", "string", "1 1 {Pump 2 running}")
            .add("b", "string", "8 1 \"STOPPED\"")
            .add("c", "string", "17 2 overflow")
            .add("d", "string", "3 4 {41.5°C \\\"hot\\}}")
            .add("below", "string", "1 5 unseen");
    rig.glass()
        .shows(
            """
        |Pump 2 STOPPED      |
        |                over|
        |                    |
        |  41.5°C "hot}      |
        """);
    client.tell("widget_del s b", "widget_set s c 0 0 hidden", "widget_set s d 3 4 {}");
    rig.glass().showsRows("Pump 2 running").hasNoBreach();
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void aTitleStandsBetweenBlocks(String size) throws Exception {
    screenOn(size).add("t", "title", "{Boiler house 2}");
    looksLike(
        icon(0, 0, "block"),
        icon(1, 0, "block"),
        new Widget.Box(3, 0, 14, 1, new Widget.Text("Boiler house 2")),
        icon(18, 0, "block"),
        icon(19, 0, "block"));
  }

  @Test
  void onASmallGlassATitleDropsItsBlocksAndThenScrolls() throws IOException {
    TestClient client = screenOn(Rig.SIZE_8X2).add("t", "title", "Boiler");
    rig.glass().showsRows("Boiler");
    client.tell("widget_set s t {Boiler 12}");
    rig.glass().showsRows("oiler 12").showsRows("Boiler 1");
  }

  @ParameterizedTest
  @CsvSource({"20x4, 5", "122x32, 6"})
  void aHorizontalBarIsAsLongAsAskedToTheDot(String size, int cell) throws IOException {
    TestClient client = screenOn(size).add("bar", "hbar", "3 2 0");
    for (int dots : new int[] {1, 13, 30, 47, 5000}) {
      client.tell("widget_set s bar 3 2 " + dots);
      int end = Math.min(20 * cell, 2 * cell + dots);
      Rig.eventually(
          () ->
              assertThat(litIn(rig.look().dots(), 12))
                  .isEqualTo(IntStream.range(2 * cell, end).boxed().toList()));
    }
    client.tell("widget_set s bar 3 2 -7");
    showsDots((x, y) -> false);
  }

  private static List<Integer> litIn(Bitmap dots, int y) {
    return IntStream.range(0, dots.width()).filter(x -> dots.isLit(x, y)).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"20x4, 5", "122x32, 6"})
  void aVerticalBarGrowsUpFromItsRow(String size, int cell) throws IOException {
    TestClient client = screenOn(size).add("bar", "vbar", "2 3 0");
    for (int dots : new int[] {1, 8, 19, 5000}) {
      client.tell("widget_set s bar 2 3 " + dots);
      Rig.eventually(
          () ->
              assertThat(IntStream.range(0, 32).filter(y -> rig.look().dots().isLit(cell + 2, y)))
                  .isEqualTo(IntStream.range(Math.max(0, 24 - dots), 24).boxed().toList()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void everyIconHasAShape(String size) throws IOException {
    TestClient client =
        screenOn(size).add("icon", "icon", "0 0 STOP").add("name", "string", "0 0 {}");
    Set<Bitmap> shapes = new HashSet<>();
    for (String name :
        ("BLOCK_FILLED HEART_OPEN HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT"
                + " CHECKBOX_OFF CHECKBOX_ON CHECKBOX_GRAY SELECTOR_AT_LEFT SELECTOR_AT_RIGHT"
                + " ELLIPSIS STOP PAUSE PLAY PLAYR FF FR NEXT PREV REC")
            .split(" ", -1)) {
      client.tell("widget_set s icon 1 1 " + name, "widget_set s name 1 4 " + name + ".");
      Rig.eventually(() -> assertThat(rig.look().text().get(3)).startsWith(name + "."));
      // The name may be written before the icon; an empty screen's delivery comes after both.
      rig.display.open("wait").clear().toCompletableFuture().join();
      shapes.add(Bitmap.of(5, 8, rig.look().dots()::isLit));
    }
    // The two selectors share their triangles with PLAY and PLAYR.
    assertThat(shapes)
        .hasSizeGreaterThanOrEqualTo(20)
        .doesNotContain(Bitmap.of(5, 8, (x, y) -> false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void bigNumbersFillTheHeight(String size) throws Exception {
    screenOn(size)
        .add("h", "num", "2 4")
        .add("colon", "num", "5 10")
        .add("m", "num", "6 7")
        .add("cut", "num", "19 8");
    looksLike(
        new Widget.Box(1, 0, 3, 4, new Widget.BigDigits("4", Align.LEFT)),
        new Widget.Box(4, 0, 1, 4, new Widget.BigDigits(":", Align.LEFT)),
        new Widget.Box(5, 0, 3, 4, new Widget.BigDigits("7", Align.LEFT)));
    assertThat(litIn(rig.look().dots(), 3)).isNotEmpty();
    assertThat(litIn(rig.look().dots(), 26)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void scrollersBounceRunRoundOrRoll(String size) throws IOException {
    TestClient client = screenOn(size).add("w", "scroller", "3 1 6 1 h 0 abcde");
    rig.glass().showsRows("  abcd");
    client.tell("widget_set s w 3 1 6 1 h 2 abcde");
    rig.glass().showsRows("  bcde").showsRows("  abcd");
    client.tell("widget_set s w 1 2 4 2 m 1 ABCDE");
    rig.glass().showsRows("", "E  A");
    client.tell("widget_set s w 1 1 4 2 v 2 {one two six}");
    rig.glass().showsRows("one", "two").showsRows("two", "six");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "122x32"})
  void aFrameMovesCutsAndScrollsWhatItHolds(String size) throws IOException {
    TestClient client =
        screenOn(size)
            .add("f", "frame", "3 2 7 3 5 3 v 0")
            .add("a", "string -in f", "1 1 {first line}")
            .add("b", "string -in f", "2 2 2nd")
            .add("c", "scroller -in f", "1 3 5 3 h 0 third");
    rig.glass().showsRows("", "  first", "   2nd");
    client.tell("widget_set s f 3 2 7 3 5 3 v 2");
    rig.glass().showsRows("", "   2nd", "  third");
    client.tell("widget_set s f 3 2 7 2 6 1 h 2", "widget_set s a 1 1 abcdef");
    rig.glass().showsRows("", "  bcdef");
    client.tell("widget_del s f");
    rig.glass().showsRows();
    assertThat(client.ask("widget_set s a 1 1 x")).containsExactly("huh? Unknown widget id");
  }

  @Test
  void aSmallerScreenCutsItsWidgets() throws IOException {
    screenOn(Rig.SIZE_8X2)
        .add("a", "string", "1 1 abcdefgh")
        .add("b", "string", "1 2 x")
        .tell("screen_set s -wid 3 -hgt 1");
    rig.glass().showsRows("abc");
  }

  @Test
  void aSegmentGlassShowsStrings() throws IOException {
    screenOn("module = JHB7019A", "transport = i2c").add("w", "string", "1 1 42");
    Rig.eventually(() -> assertThat(rig.look().text().get(0)).contains("42"));
  }

  @Test
  void textIsLatin1UnlessTheCharsetSaysOtherwise() throws IOException {
    TestClient client = screenOn(Rig.SIZE_8X2).add("w", "string", "1 1 5\u00b0C\\tok");
    rig.glass().showsRows("5°C ok");
    rig.configure(Map.of("charset", "utf-8"));
    client.ask("noop");
    client.tell("widget_set s w 1 1 6\u00c2\u00b0C");
    rig.glass().showsRows("6°C");
  }
}
