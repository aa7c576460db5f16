package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.DriverProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;

class HotSwapTest {
  @RegisterExtension final Host host = new Host();

  @ParameterizedTest
  @ValueSource(strings = {"lcdgate.driver.st7036", "lcdgate.transport.spi"})
  void aDisplayWaitsForItsBundleAndComesBackWholeWhileOthersLoseNoFrame(String name)
      throws Exception {
    host.add("cog", Host.COG);
    host.add("wide", Host.WIDE);
    Display cog = host.reaches("cog", Status.State.ONLINE);
    Screen busy = host.reaches("wide", Status.State.ONLINE).open("busy");
    cog.open("main").show(Content.text("Привет", "\\ ~"));
    cog.set("contrast", "70").toCompletableFuture().join();
    AtomicBoolean running = new AtomicBoolean(true);
    CompletableFuture<Set<Delivery>> load =
        CompletableFuture.supplyAsync(
            () -> {
              Set<Delivery> deliveries = EnumSet.noneOf(Delivery.class);
              for (int i = 0; i == 0 || running.get(); i++) {
                deliveries.add(busy.show(Content.text("frame " + i)).toCompletableFuture().join());
              }
              return deliveries;
            });
    Bitmap before = cog.glass().orElseThrow().dots();

    host.bundle(name).uninstall();
    host.refresh();
    assertThat(host.reaches("cog", Status.State.WAITING).status().reason()).contains(name);
    cog.emulation().orElseThrow().inject(Emulation.Fault.BROWN_OUT);
    host.install(name);

    Host.eventually(() -> assertThat(cog.glass().orElseThrow().dots()).isEqualTo(before));
    assertThat(cog.modes())
        .anyMatch(mode -> mode.name().equals("contrast") && mode.value().equals("70"));
    running.set(false);
    assertThat(load.join()).containsExactly(Delivery.ON_GLASS);
  }

  @Test
  void screensComeBackAfterAnyOrderOfUpdates() throws Exception {
    host.add("wide", Host.WIDE);
    host.reaches("wide", Status.State.ONLINE);
    host.sh("lcd:print wide 'still here'");
    List<String> names =
        new ArrayList<>(
            List.of(
                "lcdgate.core",
                "lcdgate.profiles",
                "lcdgate.emulator",
                "lcdgate.shell",
                "lcdgate.driver.hd44780",
                "lcdgate.transport.pcf8574",
                "lcdgate.support.transport",
                "lcdgate.support.character"));
    Collections.shuffle(names, new Random(4));
    for (String name : names) {
      host.bundle(name).update();
      host.refresh();
      host.reaches("wide", Status.State.ONLINE);
      host.shows("wide", "still here");
    }
    for (String name : names) {
      host.bundle(name).stop();
    }
    for (String name : names) {
      host.bundle(name).start();
    }
    host.shows("wide", "still here");
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void aHigherRankedDriverTakesOverAndHandsBack() throws Exception {
    host.add("cog", Host.COG);
    Display cog = host.reaches("cog", Status.State.ONLINE);
    cog.open("main").show(Content.text("handed over"));
    DriverProvider builtIn =
        host.context()
            .getService(
                host.context()
                    .getServiceReferences(DriverProvider.class, "(lcdgate.controller=ST7036)")
                    .iterator()
                    .next());
    DriverProvider better =
        settings -> {
          settings.addDefaults(Map.of("size", "8x2"));
          return builtIn.configure(settings);
        };
    ServiceRegistration<DriverProvider> registration =
        host.context()
            .registerService(
                DriverProvider.class,
                better,
                new Hashtable<>(
                    Map.of(DriverProvider.CONTROLLER, "ST7036", Constants.SERVICE_RANKING, 10)));
    host.shows("cog", "handed o");
    registration.unregister();
    host.shows("cog", "handed over");
  }

  @Test
  void theExampleBundlesNeedNoEditElsewhere() throws Exception {
    host.add("front", "module=ST7032-16x2 transport=spi pin.rs=5");
    host.reaches("front", Status.State.INVALID);
    Bundle application = host.install("example.app");
    host.install("example.driver.st7032");
    Host.eventually(
        () ->
            assertThat(
                    host.find("front")
                        .flatMap(Display::glass)
                        .map(glass -> glass.text().get(0).strip()))
                .contains("Tank 50%"));
    assertThat(host.sh("lcd:screens front")).contains("tank", "example.app");
    application.stop();
    host.shows("front");
  }

  @Test
  void theLaterOfTwoClaimsIsInvalidUntilTheFirstGoes() throws Exception {
    String absentBus = " device=" + host.folder().resolve("i2c-9");
    Configuration first = host.configure("lcdgate.display", "first", Host.WIDE + absentBus);
    host.reaches("first", Status.State.OFFLINE);
    host.configure(
        "lcdgate.display", "second", "module=JHB0802A transport=mcp23008 address=39" + absentBus);
    assertThat(host.reaches("second", Status.State.INVALID).status().reason())
        .contains("0x27", "display first");
    first.delete();
    Display second = host.reaches("second", Status.State.OFFLINE);
    Host.eventually(() -> assertThat(second.status().reason()).contains("i2c-9"));
  }

  @Test
  void twoDisplaysSwapTheirBuses() throws Exception {
    String on = Host.WIDE + " device=" + host.folder().resolve("i2c-");
    host.configure("lcdgate.display", "left", on + 8);
    host.configure("lcdgate.display", "right", on + 9);
    Display left = host.reaches("left", Status.State.OFFLINE);
    Display right = host.reaches("right", Status.State.OFFLINE);
    host.configure("lcdgate.display", "left", on + 9);
    Host.eventually(() -> assertThat(left.status().reason()).contains("display right"));
    host.configure("lcdgate.display", "right", on + 8);
    Host.eventually(
        () -> {
          assertThat(left.status().reason()).contains("i2c-9").doesNotContain("last good");
          assertThat(right.status().reason()).contains("i2c-8").doesNotContain("last good");
        });
  }

  @Test
  void aUsersProfileAndAnEditedLayoutTakeEffectWhileItRuns() throws Exception {
    host.add("mine", "module=Panel transport=pcf8574");
    host.reaches("mine", Status.State.INVALID).open("main").show(Content.text("0123456789"));
    host.configure("lcdgate.module", "panel", "controller=HD44780 size=8x1");
    host.shows("mine", "01234567");

    Path layout = host.folder().resolve("glass.layout");
    host.add("segment", Host.SEGMENT + " layout=" + layout);
    assertThat(host.reaches("segment", Status.State.INVALID).status().reason())
        .contains("glass.layout");
    Files.copy(
        Path.of(System.getProperty("lcdgate.checkout"), "runtime/examples/configuration/JHB7019A.layout"),
        layout);
    host.reaches("segment", Status.State.ONLINE);
  }
}
