package lcdgate.distribution;

import static lcdgate.distribution.Installation.CHECKOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the first release stored, and what was compiled against it, works in this one. */
class UpgradeTest {
  private static final Path RELEASED = CHECKOUT.resolve("runtime/target/released");
  private static final List<String> RELEASE_FOLDERS = List.of("bin", "lib", "bundle");

  @TempDir Path folder;

  @Test
  void opensTheEtcAndDataOfTheFirstReleaseAndRunsItsBundles() throws Exception {
    assumeTrue(
        Files.exists(RELEASED) || "true".equals(System.getenv("CI")),
        "run runtime/testing/baseline first: it builds the release");
    Installation lcdgate = new Installation(folder);
    Path old = Installation.unpack(RELEASED.resolve("lcdgate.tar.gz"), folder.resolve("old"), 1);
    swapReleases(lcdgate.home, old);
    int port = Installation.freePort();
    writeEtc(lcdgate, old.resolve("examples"), port);
    Files.copy(
        RELEASED.resolve("example.driver.st7032.jar"), lcdgate.home.resolve("deploy/driver.jar"));
    Path application = Files.copy(RELEASED.resolve("example.app.jar"), folder.resolve("app.jar"));
    try (Program gateway = lcdgate.start()) {
      assertThat(lcdgate.shell("lb -s")).contains("lcdgate.core (1.0.0)");
      lcdgate.shell("lcd:add front module=ST7032-16X2 transport=spi device=emulator pin.rs=5");
      lcdgate.shell("start " + application.toUri());
      assertEverythingShows(lcdgate);
      gateway.terminate();
    }
    String token = Files.readString(lcdgate.home.resolve("data/http.token")).strip();
    Files.delete(application);

    swapReleases(lcdgate.home, old);
    try (Program gateway = lcdgate.start()) {
      assertThat(lcdgate.shell("lb -s"))
          .contains("lcdgate.core (" + Installation.VERSION + ")", "example.app (1.0.0)");
      assertEverythingShows(lcdgate);
      Program.until(() -> Installation.displaysAt("http://127.0.0.1:" + port + "/", token), "MINE");
      assertThat(gateway.output()).doesNotContain("ERROR");
    }
    lcdgate.run("check", lcdgate.etc("").toString()).success();
  }

  private void swapReleases(Path one, Path other) throws Exception {
    for (String name : RELEASE_FOLDERS) {
      Files.move(one.resolve(name), folder.resolve("spare"));
      Files.move(other.resolve(name), one.resolve(name));
      Files.move(folder.resolve("spare"), other.resolve(name));
    }
  }

  private static void writeEtc(Installation lcdgate, Path examples, int port) throws Exception {
    for (Path example : Installation.filesUnder(examples)) {
      String name = example.getFileName().toString();
      if (name.matches("lcdgate\\.(display|page)-.*|.*\\.layout")) {
        Files.copy(example, lcdgate.etc(name));
      }
    }
    Files.writeString(lcdgate.etc("lcdgate.http.cfg"), "port = " + port);
    Files.writeString(lcdgate.etc("lcdgate.module-mine.cfg"), "controller = HD44780\nsize = 20x4");
    Files.writeString(
        lcdgate.etc("lcdgate.display-mine.cfg"),
        "module = mine\r\ntransport = pcf8574\r\ndevice = emulator\r\n",
        StandardCharsets.UTF_16);
    Files.writeString(lcdgate.etc("level"), "41520\n");
    Files.writeString(
        lcdgate.etc("lcdgate.page-mine.cfg"),
        "display = mine\nrow.1 = Tür {file:level|scale=0.001|decimals=1}°C");
    Files.writeString(
        lcdgate.etc("lcdgate.display-mapped.cfg"),
        "module = JHB7019A\ntransport = i2c\ndevice = emulator\nlayout = JHB7019A.layout");
  }

  private static void assertEverythingShows(Installation lcdgate) throws Exception {
    lcdgate.until("lcd:show front", "Tank 50%");
    lcdgate.until("lcd:show mine", "Tür 41.5°C");
    assertThat(lcdgate.shell("lcd:list").lines().filter(line -> line.contains(" online")))
        .hasSize(8);
  }
}
