package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.content.Widget;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.client.ClientScreen;
import lcdgate.lcdproc.internal.client.PortState;
import lcdgate.lcdproc.internal.command.CommandTable;
import lcdgate.lcdproc.internal.drawing.CellGrid;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Words;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Seeded nonsense for the parser, the commands and the drawing. */
class FuzzTest {
  private static final List<String> SET_UP =
      List.of(
          "hello",
          "client_set name fuzz",
          "screen_add s",
          "widget_add s frame frame",
          "widget_set s frame 2 1 12 2 30 9 v 1",
          "widget_add s string string -in frame",
          "widget_add s title title",
          "widget_add s hbar hbar -in frame",
          "widget_add s vbar vbar",
          "widget_add s icon icon",
          "widget_add s scroller scroller -in frame",
          "widget_add s num num",
          "menu_add_item {} m menu");

  /** In a form, # stands for a number, $ for any word and @ for a widget's id or type. */
  private static final List<String> FORMS =
      List.of(
          "widget_set s string # # $",
          "widget_set s title $",
          "widget_set s hbar # # #",
          "widget_set s vbar # # #",
          "widget_set s icon # # PLAY",
          "widget_set s num # #",
          "widget_set s scroller # # # # h # $",
          "widget_set s scroller # # # # v # $",
          "widget_set s scroller # # # # m # $",
          "widget_set s frame # # # # # # v #",
          "widget_set s frame # # # # # # h #",
          "widget_add s @ @ -in frame",
          "widget_add s @ @",
          "widget_del s @",
          "screen_set s -wid # -hgt # -duration # -timeout #",
          "screen_set s -cursor on -cursor_x # -cursor_y # -heartbeat on -priority #",
          "screen_set s $ $ $",
          "screen_add $",
          "screen_del $",
          "client_add_key $ $",
          "client_del_key $",
          "menu_add_item m @ menu $ $",
          "menu_add_item @ @ menu -next @",
          "menu_set_item {} @ $ $",
          "menu_del_item {} @",
          "menu_goto @ $",
          "sleep $",
          "output $",
          "backlight $",
          "client_set name $",
          "$ $ $");

  private static Arbitrary<String> bytes(int most) {
    return Arbitraries.strings()
        .withCharRange('\0', '\u00ff')
        .withChars("\"{}\\ -")
        .ofMaxLength(most);
  }

  @Provide
  Arbitrary<List<String>> words() {
    return bytes(20).list().ofMaxSize(ClientLimits.WORDS);
  }

  @Provide
  Arbitrary<String> noise() {
    return bytes(20_000);
  }

  @Provide
  Arbitrary<List<String>> scripts() {
    Map<String, Arbitrary<String>> fillers =
        Map.of(
            "#",
                Arbitraries.oneOf(
                    Arbitraries.integers().between(1, 4).map(String::valueOf),
                    Arbitraries.integers().between(-1, 45).map(String::valueOf),
                    Arbitraries.of(
                        "0", "4097", "2147483647", "-2147483648", "99999999999999999999")),
            "$",
                Arbitraries.oneOf(
                    bytes(60).map(FuzzTest::quoted),
                    bytes(4),
                    Arbitraries.of("-text", "on", "e\u00cc\u0081".repeat(50))),
            "@",
                Arbitraries.of(
                    "string", "title", "hbar", "vbar", "icon", "scroller", "frame", "num"));
    return Arbitraries.of(FORMS)
        .flatMap(
            form ->
                Combinators.combine(
                        Stream.of(form.split(" "))
                            .map(word -> fillers.getOrDefault(word, Arbitraries.just(word)))
                            .toList())
                    .as(words -> String.join(" ", words)))
        .list()
        .ofMinSize(10)
        .ofMaxSize(60);
  }

  private static String quoted(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  @Property(seed = "13666", tries = 500)
  void quotedWordsComeBackAsTheyWere(@ForAll("words") List<String> words) {
    assertThat(Words.split(words.stream().map(FuzzTest::quoted).collect(Collectors.joining(" \t"))))
        .isEqualTo(words);
  }

  @Property(seed = "13666", tries = 500)
  void anyScriptIsAnsweredCanBeDrawnAndLeavesNothingBehind(
      @ForAll("scripts") List<String> script, @ForAll boolean dots, @ForAll boolean utf8) {
    PortState port = new PortState(() -> 0, Runnable::run);
    port.setGeometry(dots ? Geometry.dots(122, 32) : Geometry.characters(40, 2, 8));
    port.setCharset(utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    List<String> replies = new ArrayList<>();
    Client client = new Client(port, "fuzz", replies::add);
    SET_UP.forEach(line -> CommandTable.run(client, line));
    long frame = 0;
    for (String line : script) {
      replies.clear();
      CommandTable.run(client, line);
      if (line.matches("(?s)[a-z_]{5,} .*")) {
        assertThat(replies)
            .as(line)
            .isNotEmpty()
            .allMatch(reply -> reply.matches("(?s)success|huh\\? .+|sleeping .+"));
      }
      for (ClientScreen screen : client.screens()) {
        Widget.Layers layers =
            (Widget.Layers) screen.draw(new CellGrid(port.geometry(), frame += 7)).widget();
        for (Widget layer : layers.children()) {
          Widget.Box box = (Widget.Box) layer;
          assertThat(box.column()).isBetween(0, port.geometry().columns() - box.columns());
          assertThat(box.row()).isBetween(0, port.geometry().rows() - box.rows());
        }
      }
    }
    client.leave();
    assertThat(port.bytesHeld()).isZero();
    assertThat(port.screens()).isEmpty();
  }

  @Property(seed = "13666", tries = 12)
  void noBytesOnTheSocketKeepTheNextCommandFromTheGlass(
      @ForAll("noise") String noise, @ForAll("scripts") List<String> script) throws IOException {
    try (Rig rig = new Rig()) {
      TestClient client = rig.start(Rig.SIZE_8X2).client();
      client.ask(String.join("\n", SET_UP) + "\n" + String.join("\n", script) + "\n" + noise);
      // The script may have opened its menu, which stays on top until it goes.
      client.ask("menu_del_item {} _client_menu_");
      client.addScreen("afterwards", "alive", "-priority input");
      rig.glass().showsRows("alive").hasNoBreach();
    }
  }
}
