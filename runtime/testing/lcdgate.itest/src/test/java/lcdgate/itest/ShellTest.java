package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Constants;

class ShellTest {
  @RegisterExtension final Host host = new Host();

  @Test
  void drivesAllFiveModules() throws Exception {
    Map<String, String> five =
        Map.of(
            "wide",
            Host.WIDE,
            "small",
            Host.SMALL,
            "cog",
            Host.COG,
            "graphic",
            Host.GRAPHIC,
            "segment",
            Host.SEGMENT);
    for (Map.Entry<String, String> display : five.entrySet()) {
      host.add(display.getKey(), display.getValue());
    }
    for (String id : five.keySet()) {
      Display display = host.reaches(id, Status.State.ONLINE);
      assertThat(host.sh("lcd:print " + id + " '-8.5'")).isEmpty();
      assertThat(display.glass().orElseThrow().text().get(0).strip()).isEqualTo("-8.5");
      assertThat(display.emulation().orElseThrow().breaches()).isEmpty();
    }
    assertThat(host.sh("lcd:list").lines())
        .hasSize(5)
        .contains("segment  JHB7019A   i2c      online");
    assertThat(host.sh("lcd:show small"))
        .isEqualTo(
            """
        small: JHB0802A, emulated
        ┌────────┐
        │-8.5    │
        │        │
        └────────┘""");
    assertThat(host.sh("lcd:show segment")).contains("█", "reads: -8.5");
    assertThat(host.sh("lcd:show small dots").lines()).hasSize(12);
    assertThat(host.sh("lcd:screens small")).isEqualTo("main  shell  info  showing");
    host.sh("lcd:clear small");
    host.shows("small");
  }

  @Test
  void listsADisplayThatNeverRanByItsConfiguration() throws Exception {
    host.add("typo", "module=JHD842B transport=pcf8574");
    host.reaches("typo", Status.State.INVALID);
    assertThat(host.sh("lcd:list")).isEqualTo("typo  JHD842B  pcf8574  invalid");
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
    host.context()
        .registerService(
            PortProvider.class,
            bus,
            new Hashtable<>(
                Map.of(
                    PortProvider.DEVICE, PortProvider.ANY_DEVICE, Constants.SERVICE_RANKING, 1)));
    String report = host.sh("lcd:probe bus-7");
    assertThat(scans).containsExactly("bus-7 16");
    assertThat(report)
        .contains("0x38 answers: a PCF8576C", "0x3f answers: a PCF8574A", "device = bus-7")
        .doesNotContain("0x68");
    Map<String, String> settings =
        TextFile.entries(report.replace("bus-7", "emulator"), Assertions::fail);
    host.configure("lcdgate.display", "found", settings.toString().replaceAll("[{},]", ""));
    host.reaches("found", Status.State.ONLINE);
  }

  @Test
  void addsAndRemovesADisplay() throws Exception {
    host.sh("lcd:add Front 'module=JHB0802A' 'transport=pcf8574' 'device=emulator' 'refresh=off'");
    host.reaches("front", Status.State.ONLINE);
    host.sh("lcd:print front 'Pump 2'");
    host.sh("lcd:fault front brown-out");
    assertThat(host.sh("lcd:show front"))
        .as("the emulator's glass, not the frame")
        .doesNotContain("Pump");
    assertThat(host.sh("lcd:status front"))
        .contains("state: online", "module: JHB0802A", "size: 8x2 characters");
    host.sh("lcd:remove front");
    Host.eventually(() -> assertThat(host.find("front")).isEmpty());
    host.add("front", Host.SMALL);
    assertThat(host.reaches("front", Status.State.ONLINE).screens())
        .as("screens end with a deleted display")
        .isEmpty();
  }

  @Test
  void keepsWhatIsPrintedToAnOfflineDisplayAndSaysSo() throws Exception {
    host.add("wide", Host.WIDE);
    host.reaches("wide", Status.State.ONLINE);
    host.sh("lcd:fault wide unplug");
    assertThat(host.sh("lcd:print wide kept")).contains("wide is offline: kept");
    host.sh("lcd:fault wide replug");
    host.shows("wide", "kept");
  }

  @Test
  void refusesBadInputByNameAndLeavesTheGlassAlone() throws Exception {
    host.add("graphic", Host.GRAPHIC);
    host.reaches("graphic", Status.State.ONLINE);
    host.sh("lcd:print graphic before");
    Path broken = Files.writeString(host.folder().resolve("broken.pbm"), "P1\n122 32\n1 0 x");
    assertThatThrownBy(() -> host.sh("lcd:image graphic '" + broken + "'"))
        .hasMessageContaining("broken.pbm");
    assertThatThrownBy(() -> host.sh("lcd:print grafic x"))
        .hasMessageContaining("did you mean graphic?");
    assertThatThrownBy(() -> host.sh("lcd:segments graphic S1.1")).hasMessageContaining("segment");
    assertThatThrownBy(() -> host.sh("lcd:set graphic mirror"))
        .hasMessage("usage: lcd:set ID KEY VALUE");
    assertThatThrownBy(() -> host.sh("lcd:info JHD842B"))
        .hasMessageContaining("did you mean JHD824B?");
    host.shows("graphic", "before");
  }

  @Test
  void showsAPictureDotForDot() throws Exception {
    host.add("graphic", Host.GRAPHIC);
    Display display = host.reaches("graphic", Status.State.ONLINE);
    Bitmap dots = Bitmap.of(122, 32, (x, y) -> (x * y + x) % 5 == 0);
    Path file =
        Files.writeString(
            host.folder().resolve("dots.pbm"),
            "P1\n122 32\n" + dots.toString().replace('#', '1').replace('.', '0'));
    host.sh("lcd:image graphic '" + file + "'");
    assertThat(display.glass().orElseThrow().dots()).isEqualTo(dots);
  }

  @Test
  void walksThroughSegmentsOneAtATime() throws Exception {
    host.add("segment", Host.SEGMENT);
    Display display = host.reaches("segment", Status.State.ONLINE);
    host.sh("lcd:segments segment S30.2");
    assertThat(host.sh("lcd:walk segment s12.3")).contains("S12.3");
    assertThat(host.sh("lcd:walk segment")).contains("S13.0");
    assertThat(display.glass().orElseThrow().dots())
        .isEqualTo(Bitmap.of(40, 4, (x, y) -> x == 13 && y == 0));
    host.sh("lcd:walk segment stop");
    assertThat(display.glass().orElseThrow().dots())
        .isEqualTo(Bitmap.of(40, 4, (x, y) -> x == 30 && y == 2));
    assertThat(host.sh("lcd:info jhb7019a")).contains("assumption", "0 to 50");
  }

  @Test
  void testPicturesRevealTheSize() throws Exception {
    host.add("small", Host.SMALL);
    host.reaches("small", Status.State.ONLINE);
    assertThat(host.sh("lcd:test small 1")).contains("Size:");
    host.shows("small", "A234567>", "B234567>");
    host.sh("lcd:test small stop");
    host.shows("small");
  }
}
