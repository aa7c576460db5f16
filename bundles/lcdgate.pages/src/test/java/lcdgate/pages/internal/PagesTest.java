package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.source.BuiltIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
  @RegisterExtension final PageFixture fixture = new PageFixture();

  @Test
  void aPageWaitsForItsDisplayAndReturnsWithIt() {
    fixture.set("x", "1").page("p", "row.1 = {v:x}");
    Display first = fixture.display("8x2");
    fixture.glass().showsRows("1");

    fixture.gateway.remove("front");
    fixture.removeDisplay(first);
    fixture.set("x", "2").display("16x2");
    fixture.glass().showsRows("2");
  }

  @Test
  void anEditTakesEffectAtOnceAndMayMoveThePage() {
    Display front = fixture.display("8x2");
    fixture.page("p", "row.1 = one");
    fixture.page("p", "row.1 = two");
    fixture.glass().showsRows("two");

    fixture.display("back", "module = JHD824B", "transport = pcf8574");
    fixture.put("p", PageFixture.valid("display = Back", "row.1 = three"));
    fixture.glass().showsRows("three");
    fixture.gateway.assertThat(front).showsRows();
  }

  @Test
  void pagesTakeTurnsWhileTheirValuesChange() {
    fixture.display("8x2");
    fixture.page("a", "row.1 = A {v:x}", "duration = 2500ms");
    fixture.page("b", "row.1 = B {v:x}", "duration = 2500ms");

    fixture.set("x", "1").set("x", "2").glass().showsRows("B 2");
    fixture.set("x", "3").set("x", "4").glass().showsRows("A 4");
    fixture.set("x", "5").set("x", "6").glass().showsRows("B 6");
  }

  @Test
  void aPageGetsInOnceAFullDisplayHasRoom() {
    Display display = fixture.display("8x2");
    List<Screen> others =
        IntStream.range(0, Display.MAX_SCREENS).mapToObj(i -> display.open("s" + i)).toList();
    others.forEach(screen -> screen.show(Content.text("x").withPriority(Priority.HIDDEN)));
    fixture.page("p", "row.1 = page");
    fixture.glass().showsRows();

    others.get(0).close();
    fixture.seconds(1).glass().showsRows("page");
  }

  @Test
  void aSourceThatFailsOrGoesTakesItsValueWithIt() {
    List<ValueSource> broken =
        List.of(
            name -> {
              throw new IOException("no answer");
            },
            name -> {
              throw new NoClassDefFoundError("gone");
            },
            name -> null,
            name -> Optional.of(new Reading(" \n")));
    ValueSource[] now = new ValueSource[1];
    fixture.display("8x2");
    fixture.set("x", "ok").page("p", "row.1 = {plc:1} {v:x}");
    fixture.glass().showsRows("-- ok");

    for (ValueSource failure : broken) {
      now[0] = name -> Optional.of(new Reading("r" + name));
      fixture.useSources(Map.of("plc", name -> now[0].read(name)));
      fixture.glass().showsRows("r1 ok");
      now[0] = failure;
      fixture.seconds(1).glass().showsRows("-- ok");
    }
    fixture.useSources(Map.of("plc", name -> Optional.of(new Reading("up"))));
    fixture.useSources(Map.of());
    fixture.glass().showsRows("-- ok");
  }

  @Test
  void aValueIsReadOnceASecondHoweverManyFieldsShowIt() {
    List<String> asked = new ArrayList<>();
    fixture.useSources(
        Map.of("plc", name -> Optional.of(new Reading(String.valueOf(asked.add(name))))));
    fixture.page("a", "row.1 = {plc:1} {plc:1|bar}");
    fixture.page("b", "row.1 = {plc:1}", "when = {plc:1} = true");
    fixture.seconds(2).remove("a");
    fixture.remove("b");
    fixture.seconds(2);

    assertThat(asked).containsExactly("1", "1", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "small, 09:05:07/CPU  20%",
    "wide, gateway-17          192.168.1.5 09:05:07/CPU ██          20%  RAM █████       50%",
    "cog, Up     3d 4h/Disk █   33%",
    "graphic, 2031-02-03  CPU  20%",
    "segment, 09:05:07"
  })
  void theExamplePagesFitTheirModulesAndYieldToAPrint(String id, String rows) throws IOException {
    Path examples =
        Path.of(System.getProperty("lcdgate.checkout"), "runtime", "examples", "configuration");
    Clock clock = Clock.fixed(Instant.parse("2031-02-03T09:05:07Z"), ZoneOffset.UTC);
    fixture.useSources(
        Map.of(
            "time", BuiltIns.create(examples, clock, () -> 0).get("time"),
            "hostname", fixed("gateway-17"),
            "ip", fixed("192.168.1.5"),
            "uptime", fixed("3d 4h"),
            "cpu", fixed("20.00"),
            "memory", fixed("50.00"),
            "disk", fixed("33.33")));
    Display display =
        fixture.display(id, Files.readString(examples.resolve("lcdgate.display-" + id + ".cfg")));
    fixture.put(
        id, PageFixture.valid(Files.readString(examples.resolve("lcdgate.page-" + id + ".cfg"))));
    fixture.seconds(1).gateway.advance(Duration.ZERO);

    assertThat(display.glass().orElseThrow().text().stream().map(String::strip))
        .endsWith(rows.split("/", -1));
    display.open("main").show(Content.text("12345678"));
    fixture.glass().showsRows("12345678").hasNoBreach();
    fixture.seconds(10).glass().showsRows("12345678");
  }

  private static ValueSource fixed(String text) {
    return argument -> Optional.of(new Reading(text));
  }
}
