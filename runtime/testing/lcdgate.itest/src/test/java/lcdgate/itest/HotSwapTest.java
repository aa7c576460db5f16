package lcdgate.itest;

import static lcdgate.itest.Waits.eventually;
import static lcdgate.itest.Waits.reaches;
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
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;

class HotSwapTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lcdgate.driver.st7036", "lcdgate.transport.spi"})
  void aDisplayWaitsForItsBundleAndComesBackWholeWhileOthersLoseNoFrame(String name)
      throws Exception {
    gateway.display("cog", Wirings.COG);
    gateway.display("wide", Wirings.WIDE);
    Display cog = reaches(gateway, "cog", Status.State.ONLINE);
    Screen busy = reaches(gateway, "wide", Status.State.ONLINE).open("busy");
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

    gateway.bundle(name).uninstall();
    gateway.refresh();
    assertThat(reaches(gateway, "cog", Status.State.WAITING).status().reason()).contains(name);
    cog.emulation().orElseThrow().inject(Emulation.Fault.BROWN_OUT);
    gateway.install(name);

    eventually(() -> assertThat(cog.glass().orElseThrow().dots()).isEqualTo(before));
    assertThat(cog.modes())
        .anyMatch(mode -> mode.name().equals("contrast") && mode.value().equals("70"));
    running.set(false);
    assertThat(load.join()).containsExactly(Delivery.ON_GLASS);
  }

  @Test
  void screensComeBackAfterAnyOrderOfUpdates() throws Exception {
    gateway.display("wide", Wirings.WIDE);
    reaches(gateway, "wide", Status.State.ONLINE);
    gateway.shell("lcd:print wide 'still here'");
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
      gateway.update(name);
      reaches(gateway, "wide", Status.State.ONLINE);
      gateway.assertThat("wide").showsRows("still here");
    }
    for (String name : names) {
      gateway.bundle(name).stop();
    }
    for (String name : names) {
      gateway.bundle(name).start();
    }
    gateway.assertThat("wide").showsRows("still here");
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void aHigherRankedDriverTakesOverAndHandsBack() throws Exception {
    gateway.display("cog", Wirings.COG);
    Display cog = reaches(gateway, "cog", Status.State.ONLINE);
    cog.open("main").show(Content.text("handed over"));
    DriverProvider builtIn =
        gateway
            .context()
            .getService(
                gateway
                    .context()
                    .getServiceReferences(DriverProvider.class, "(lcdgate.controller=ST7036)")
                    .iterator()
                    .next());
    DriverProvider better =
        settings -> {
          settings.addDefaults(Map.of("size", "8x2"));
          return builtIn.configure(settings);
        };
    ServiceRegistration<DriverProvider> registration =
        gateway
            .context()
            .registerService(
                DriverProvider.class,
                better,
                new Hashtable<>(
                    Map.of(DriverProvider.CONTROLLER, "ST7036", Constants.SERVICE_RANKING, 10)));
    gateway.assertThat("cog").showsRows("handed o");
    registration.unregister();
    gateway.assertThat("cog").showsRows("handed over");
  }

  @Test
  void theExampleBundlesNeedNoEditElsewhere() throws Exception {
    // The example's model is in its own tests, so here its driver gets as far as opening the bus.
    gateway.configure(
        "lcdgate.display-new",
        "module=ST7032-16x2",
        "transport=i2c",
        "device=" + folder.resolve("i2c-9"));
    reaches(gateway, "new", Status.State.INVALID);
    gateway.install("example.driver.st7032");
    Display added = reaches(gateway, "new", Status.State.OFFLINE);
    eventually(() -> assertThat(added.status().reason()).contains("i2c-9"));

    gateway.display("front", "module=JHB0802A", "transport=pcf8574");
    Bundle application = gateway.install("example.app");
    eventually(
        () ->
            assertThat(
                    gateway
                        .find("front")
                        .flatMap(Display::glass)
                        .map(glass -> glass.text().get(0).strip()))
                .contains("Tank 50%"));
    assertThat(gateway.shell("lcd:screens front")).contains("tank", "example.app");
    application.stop();
    gateway.assertThat("front").showsRows();
  }

  @Test
  void theLaterOfTwoClaimsIsInvalidUntilTheFirstGoes() throws Exception {
    String absentBus = "device=" + folder.resolve("i2c-9");
    gateway.configure("lcdgate.display-first", Wirings.WIDE, absentBus);
    reaches(gateway, "first", Status.State.OFFLINE);
    gateway.configure(
        "lcdgate.display-second", "module=JHB0802A", "transport=mcp23008", "address=39", absentBus);
    assertThat(reaches(gateway, "second", Status.State.INVALID).status().reason())
        .contains("0x27", "display first");
    gateway.delete("lcdgate.display-first");
    Display second = reaches(gateway, "second", Status.State.OFFLINE);
    eventually(() -> assertThat(second.status().reason()).contains("i2c-9"));
  }

  @Test
  void twoDisplaysSwapTheirBuses() throws Exception {
    String on = Wirings.WIDE + "\ndevice=" + folder.resolve("i2c-");
    gateway.configure("lcdgate.display-left", on + 8);
    gateway.configure("lcdgate.display-right", on + 9);
    Display left = reaches(gateway, "left", Status.State.OFFLINE);
    Display right = reaches(gateway, "right", Status.State.OFFLINE);
    gateway.configure("lcdgate.display-left", on + 9);
    eventually(() -> assertThat(left.status().reason()).contains("display right"));
    gateway.configure("lcdgate.display-right", on + 8);
    eventually(
        () -> {
          assertThat(left.status().reason()).contains("i2c-9").doesNotContain("last good");
          assertThat(right.status().reason()).contains("i2c-8").doesNotContain("last good");
        });
  }

  @Test
  void aUsersProfileAndAnEditedLayoutTakeEffectWhileItRuns() throws Exception {
    gateway.display("mine", "module=Panel", "transport=pcf8574");
    reaches(gateway, "mine", Status.State.INVALID).open("main").show(Content.text("abcdefghij"));
    gateway.configure("lcdgate.module-panel", "controller=HD44780", "size=8x1");
    gateway.assertThat("mine").showsRows("abcdefgh");

    Path layout = folder.resolve("glass.layout");
    gateway.display("segment", Wirings.SEGMENT, "layout=" + layout);
    assertThat(reaches(gateway, "segment", Status.State.INVALID).status().reason())
        .contains("glass.layout");
    Files.copy(
        Path.of(
            System.getProperty("lcdgate.checkout"),
            "runtime/examples/configuration/JHB7019A.layout"),
        layout);
    reaches(gateway, "segment", Status.State.ONLINE);
  }
}
