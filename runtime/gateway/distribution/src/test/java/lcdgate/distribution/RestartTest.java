package lcdgate.distribution;

import static lcdgate.distribution.Installation.EMULATED;
import static lcdgate.distribution.Installation.bundle;
import static lcdgate.distribution.Installation.filesUnder;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lasts from one run to the next. Closing a gateway here is kill -9. */
class RestartTest {
  private static final String WIRING =
      " module=JHB0802A transport=pcf8574 device=emulator address=0x27";

  @TempDir Path folder;
  private Installation lcdgate;

  @BeforeEach
  void install() throws Exception {
    lcdgate = new Installation(folder);
    Files.writeString(lcdgate.etc("lcdgate.display-filed.cfg"), EMULATED);
  }

  private void assertOnline(String... ids) throws Exception {
    String list = lcdgate.shell("lcd:list");
    assertThat(ids).allSatisfy(id -> assertThat(list).containsPattern("(?m)^" + id + " .*online"));
  }

  @Test
  void whatWasAddedSurvivesAKillInTheMiddleOfAddingMore() throws Exception {
    String confirmed;
    Program gateway = lcdgate.start();
    try (Program shell = new Program(lcdgate.command("shell"))) {
      try (gateway) {
        for (int i = 0; i < 60; i++) {
          shell.type("lcd:add d" + i + WIRING + " && echo stored d" + i + ".\n");
        }
        shell.await("stored d4.");
      }
      confirmed = shell.output();
    }
    Files.delete(lcdgate.etc("lcdgate.display-filed.cfg"));
    try (Program again = lcdgate.start()) {
      for (int i :
          IntStream.range(0, 60).filter(i -> confirmed.contains("stored d" + i + ".")).toArray()) {
        again.await("d" + i + ": online");
      }
      assertThat(lcdgate.shell("lcd:list")).doesNotContain("filed", "invalid");
      assertThat(again.output()).doesNotContain("ERROR");
    }
  }

  @Test
  void aDamagedCacheIsRebuilt() throws Exception {
    try (Program unused = lcdgate.start()) {
      lcdgate.shell(
          "lcd:add stored"
              + WIRING
              + "; start "
              + bundle(folder.resolve("mine.jar"), "my.bundle", "1"));
    }
    for (Path file : filesUnder(lcdgate.home.resolve("data/cache"))) {
      byte[] content = Files.readAllBytes(file);
      // Every jar is torn, and some entries lose their records as well.
      if (file.toString().matches(".*\\.jar|.*/bundle[12]?[036]/.*")) {
        Files.write(file, Arrays.copyOf(content, content.length / 2));
      }
    }
    try (Program gateway = lcdgate.start()) {
      assertThat(gateway.output()).contains("the bundle cache was damaged");
      assertOnline("filed", "stored");
      assertThat(lcdgate.shell("lb -s")).contains("my.bundle");
    }
  }

  @Test
  void theFrameworkCanBeRestartedFromTheShell() throws Exception {
    try (Program gateway = lcdgate.start()) {
      lcdgate.run("shell", "-c", "update 0");
      Program.until(() -> gateway.output().replaceFirst("filed: online", ""), "filed: online");
      lcdgate.until("lcd:list", "online");
    }
  }

  @Test
  void aNewReleaseTakesEffectAndKeepsWhatIsTheUsers() throws Exception {
    Path bundles = lcdgate.home.resolve("bundle");
    Path changed = bundle(bundles.resolve("changed.jar"), "release.changed", "1.0.0");
    Path dropped = bundle(bundles.resolve("dropped.jar"), "release.dropped", "1.0.0");
    bundle(lcdgate.home.resolve("deploy/deployed.jar"), "my.deployed", "1.0.0");
    Path mine = bundle(folder.resolve("mine.jar"), "my.installed", "1.0.0");
    try (Program unused = lcdgate.start()) {
      lcdgate.shell("lcd:add stored" + WIRING + "; start mine.jar");
      lcdgate.until("lb -s", "my.deployed");
    }
    Files.delete(mine);
    Files.delete(dropped);
    Files.move(bundles.resolve("lcdgate.core.jar"), bundles.resolve("lcdgate.core-2.jar"));
    // A reproducible build gives every release's files the same date.
    FileTime date = Files.getLastModifiedTime(changed);
    Files.setLastModifiedTime(bundle(changed, "release.changed", "2.0.0"), date);
    bundle(bundles.resolve("added.jar"), "release.added", "2.0.0");
    try (Program gateway = lcdgate.start()) {
      assertOnline("filed", "stored");
      assertThat(
              lcdgate
                  .shell("lb -s")
                  .lines()
                  .filter(line -> line.contains("Active"))
                  .toList()
                  .toString())
          .contains("release.changed (2.0.0)", "release.added", "my.installed", "my.deployed")
          .containsOnlyOnce("lcdgate.core")
          .doesNotContain("release.dropped");
      assertThat(gateway.output()).doesNotContain("ERROR", "WARNING");
    }
  }

  @Test
  void sigtermStopsInOrderAndLeavesClassesForTheNextStart() throws Exception {
    try (Program gateway = lcdgate.start()) {
      gateway.await("filed: online");
      Program.Result end = gateway.terminate();
      assertThat(end.status()).isEqualTo(143);
      // Had a driver or a port gone before core, the display would have been waiting.
      assertThat(end.out() + end.err())
          .endsWith("lcdgate stopped\n")
          .doesNotContain("waiting", "WARNING", "ERROR");
    }
    assertThat(lcdgate.run("shell", "-c", "lb").failure()).contains("no gateway is running");
    try (Program gateway = lcdgate.start()) {
      assertThat(gateway.proc("maps")).content().contains("/data/classes/");
    }
    List<Path> archives = filesUnder(lcdgate.home.resolve("data/classes"));
    byte[] content = Files.readAllBytes(archives.get(0));
    Arrays.fill(content, 8192, content.length, (byte) 0x55);
    Files.delete(archives.get(0));
    Files.write(archives.get(0), content);
    try (Program gateway = lcdgate.start()) {
      gateway.await("filed: online");
    }
  }
}
