package lcdgate.itest;

import static lcdgate.itest.Waits.eventually;
import static lcdgate.itest.Waits.reaches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;

class ShellTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();
  @TempDir Path folder;

  @Test
  void drivesAllFiveModules() throws Exception {
    Map<String, String> five =
        Map.of(
            "wide",
            Wirings.WIDE,
            "small",
            Wirings.SMALL,
            "cog",
            Wirings.COG,
            "graphic",
            Wirings.GRAPHIC,
            "segment",
            Wirings.SEGMENT);
    for (Map.Entry<String, String> display : five.entrySet()) {
      gateway.display(display.getKey(), display.getValue());
    }
    for (String id : five.keySet()) {
      Display display = reaches(gateway, id, Status.State.ONLINE);
      assertThat(gateway.shell("lcd:print " + id + " '-8.5'")).isEmpty();
      assertThat(display.glass().orElseThrow().text().get(0).strip()).isEqualTo("-8.5");
      assertThat(display.emulation().orElseThrow().breaches()).isEmpty();
    }
    assertThat(gateway.shell("lcd:list").lines())
        .hasSize(5)
        .contains("segment  JHB7019A   i2c      online");
    assertThat(gateway.shell("lcd:show small"))
        .isEqualTo(
            """
        small: JHB0802A, emulated
        ┌────────┐
        │-8.5    │
        │        │
        └────────┘""");
    assertThat(gateway.shell("lcd:show segment")).contains("█", "reads: -8.5");
    assertThat(gateway.shell("lcd:show small dots").lines()).hasSize(12);
    assertThat(gateway.shell("lcd:screens small")).isEqualTo("main  shell  info  showing");
    gateway.shell("lcd:clear small");
    gateway.assertThat("small").showsRows();
  }

  @Test
  void listsADisplayThatNeverRanByItsConfiguration() throws Exception {
    gateway.display("typo", "module=JHD842B", "transport=pcf8574");
    reaches(gateway, "typo", Status.State.INVALID);
    assertThat(gateway.shell("lcd:list")).isEqualTo("typo  JHD842B  pcf8574  invalid");
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void aProbeLooksAtTheLcdAddressesOfOneBusAndPrintsAConfigurationThatWorks() throws Exception {
    List<String> scans = new ArrayList<>();
    PortProvider bus =
        new PortProvider() {
          @Override
          public Optional<Board> board(Circuit circuit, Settings settings) {
            throw new AssertionError("a probe opens no port");
          }

          @Override
          public List<Integer> scan(String device, List<Integer> addresses) {
            scans.add(device + " " + addresses.size());
            return Stream.of(0x38, 0x3F, 0x68).filter(addresses::contains).toList();
          }
        };
    gateway
        .context()
        .registerService(
            PortProvider.class,
            bus,
            new Hashtable<>(
                Map.of(
                    PortProvider.DEVICE, PortProvider.ANY_DEVICE, Constants.SERVICE_RANKING, 1)));
    String report = gateway.shell("lcd:probe bus-7");
    assertThat(scans).containsExactly("bus-7 16");
    assertThat(report)
        .contains("0x38 answers: JHB7019A", "0x3f answers: HD44780", "device = bus-7")
        .doesNotContain("0x68");
    Map<String, String> settings =
        TextFile.entries(report.replace("bus-7", "emulator"), Assertions::fail);
    gateway.configure(
        "lcdgate.display-found", settings.toString().replaceAll("[{}]", "").split(", ", -1));
    reaches(gateway, "found", Status.State.ONLINE);
  }

  @Test
  void addsAndRemovesADisplay() throws Exception {
    gateway.shell(
        "lcd:add Front 'module=JHB0802A' 'transport=pcf8574' 'device=emulator' 'refresh=off'");
    reaches(gateway, "front", Status.State.ONLINE);
    gateway.shell("lcd:print front 'Pump 2'");
    gateway.shell("lcd:fault front brown-out");
    assertThat(gateway.shell("lcd:show front"))
        .as("the emulator's glass, not the frame")
        .doesNotContain("Pump");
    assertThat(gateway.shell("lcd:status front"))
        .contains("state: online", "module: JHB0802A", "size: 8x2 characters");
    gateway.shell("lcd:remove front");
    eventually(() -> assertThat(gateway.find("front")).isEmpty());
    gateway.display("front", Wirings.SMALL);
    assertThat(reaches(gateway, "front", Status.State.ONLINE).screens())
        .as("screens end with a deleted display")
        .isEmpty();
  }

  @Test
  void keepsWhatIsPrintedToAnOfflineDisplayAndSaysSo() throws Exception {
    gateway.display("wide", Wirings.WIDE);
    reaches(gateway, "wide", Status.State.ONLINE);
    gateway.shell("lcd:fault wide unplug");
    assertThat(gateway.shell("lcd:print wide kept")).contains("wide is offline: kept");
    gateway.shell("lcd:fault wide replug");
    gateway.assertThat("wide").showsRows("kept");
  }

  @Test
  void refusesBadInputByNameAndLeavesTheGlassAlone() throws Exception {
    gateway.display("graphic", Wirings.GRAPHIC);
    reaches(gateway, "graphic", Status.State.ONLINE);
    gateway.shell("lcd:print graphic before");
    Path broken = Files.writeString(folder.resolve("broken.pbm"), "P1\n122 32\n1 0 x");
    assertThatThrownBy(() -> gateway.shell("lcd:image graphic '" + broken + "'"))
        .hasMessageContaining("broken.pbm");
    assertThatThrownBy(() -> gateway.shell("lcd:print grafic x"))
        .hasMessageContaining("did you mean graphic?");
    assertThatThrownBy(() -> gateway.shell("lcd:segments graphic S1.1"))
        .hasMessageContaining("segment");
    assertThatThrownBy(() -> gateway.shell("lcd:set graphic mirror"))
        .hasMessage("usage: lcd:set ID KEY VALUE");
    assertThatThrownBy(() -> gateway.shell("lcd:info JHD842B"))
        .hasMessageContaining("did you mean JHD824B?");
    gateway.assertThat("graphic").showsRows("before");
  }

  @Test
  void showsAPictureDotForDot() throws Exception {
    gateway.display("graphic", Wirings.GRAPHIC);
    Display display = reaches(gateway, "graphic", Status.State.ONLINE);
    Bitmap dots = Bitmap.of(122, 32, (x, y) -> (x * y + x) % 5 == 0);
    Path file =
        Files.writeString(
            folder.resolve("dots.pbm"),
            "P1\n122 32\n" + dots.toString().replace('#', '1').replace('.', '0'));
    gateway.shell("lcd:image graphic '" + file + "'");
    assertThat(display.glass().orElseThrow().dots()).isEqualTo(dots);
  }

  @Test
  void walksThroughSegmentsOneAtATime() throws Exception {
    gateway.display("segment", Wirings.SEGMENT);
    Display display = reaches(gateway, "segment", Status.State.ONLINE);
    gateway.shell("lcd:segments segment S30.2");
    assertThat(gateway.shell("lcd:walk segment s12.3")).contains("S12.3");
    assertThat(gateway.shell("lcd:walk segment")).contains("S13.0");
    assertThat(display.glass().orElseThrow().dots())
        .isEqualTo(Bitmap.of(40, 4, (x, y) -> x == 13 && y == 0));
    gateway.shell("lcd:walk segment stop");
    assertThat(display.glass().orElseThrow().dots())
        .isEqualTo(Bitmap.of(40, 4, (x, y) -> x == 30 && y == 2));
    assertThat(gateway.shell("lcd:info jhb7019a")).contains("assumption", "0 to 50");
  }

  @Test
  void testPicturesRevealTheSize() throws Exception {
    gateway.display("small", Wirings.SMALL);
    reaches(gateway, "small", Status.State.ONLINE);
    assertThat(gateway.shell("lcd:test small 1")).contains("Size:");
    gateway.assertThat("small").showsRows("A234567>", "B234567>");
    gateway.shell("lcd:test small stop");
    gateway.assertThat("small").showsRows();
  }

  @Test
  void aTestPictureNeverHidesAnAlert() throws Exception {
    Display display = gateway.display("small", Wirings.SMALL);
    Screen alert = display.open("trip");
    var unused = alert.show(Content.text("TRIPPED").withPriority(Priority.ALERT));
    assertThat(gateway.shell("lcd:test small 1")).contains("the screen trip is on top");
    gateway.assertThat("small").showsRows("TRIPPED");
    alert.close();
    gateway.assertThat("small").showsRows("A234567>", "B234567>");
  }

  @Test
  void pressesKeysSavesModesAndSaysWhereATraceCanGo() throws Exception {
    Screen screen = gateway.display("wide", Wirings.WIDE).open("keys");
    List<Key> pressed = new CopyOnWriteArrayList<>();
    screen.takeKeys(Set.of(Key.UP, Key.ENTER), event -> pressed.add(event.key()));
    var unused = screen.show(Content.text("press"));
    assertThatThrownBy(() -> gateway.shell("lcd:press wide up entr"))
        .hasMessageContaining("enter?");
    gateway.shell("lcd:press wide UP enter");
    assertThat(pressed).containsExactly(Key.UP, Key.ENTER);

    assertThatThrownBy(() -> gateway.shell("lcd:trace wide '" + folder + "' 1ms"))
        .hasMessageContaining("Name a file in " + gateway.context().getProperty("lcdgate.data"))
        .hasMessageNotContaining("Exception");

    gateway.shell("lcd:set wide backlight off; lcd:save wide");
    gateway.update("lcdgate.core");
    Display display = reaches(gateway, "wide", Status.State.ONLINE);
    assertThat(display.glass().orElseThrow().backlight()).isFalse();
  }
}
