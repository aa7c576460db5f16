package lcdgate.distribution;

import static java.nio.charset.StandardCharsets.UTF_16;
import static lcdgate.distribution.Installation.EMULATED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One gateway, on which each test has displays of its own. */
class RunningGatewayTest {
  private static Installation lcdgate;
  private static Program gateway;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    lcdgate = new Installation(folder);
    Files.writeString(lcdgate.etc("lcdgate.display-front.cfg"), EMULATED);
    gateway = lcdgate.start();
  }

  @AfterAll
  static void stop() throws Exception {
    gateway.close();
  }

  private static void addDisplay(String id) throws Exception {
    Files.writeString(lcdgate.etc("lcdgate.display-" + id + ".cfg"), EMULATED);
    gateway.await(id + ": online");
  }

  @Test
  void wordsReachTheGlassAsTypedInAnyLocale() throws Exception {
    assertThat(lcdgate.shell("lcd:print front 007 '1.50°C'; lcd:show front"))
        .contains("│007     │", "│1.50°C  │");
    assertThat(lcdgate.shell("lcd:print front [OK] a=1; lcd:show front"))
        .contains("│[OK]    │", "│a=1     │");
  }

  @Test
  void aFailedCommandEndsWithOneAndItsCause() throws Exception {
    assertThat(lcdgate.run("shell", "-c", "lcd:status frnot").failure())
        .contains("frnot", "front")
        .hasLineCount(1);
    assertThat(lcdgate.run("shell", "-c", "stop 999").failure()).contains("no bundle 999");
    assertThat(lcdgate.run("shell", "-c", "install nowhere.jar").failure())
        .contains("nowhere.jar does not exist");
  }

  @Test
  void everyCommandOnALineGivesItsAnswer() throws Exception {
    String line = "lcd:status front; lcd:modules | grep JHG && lcd:info JHB7019A";
    assertThat(lcdgate.run("shell", "-c", line).out())
        .containsSubsequence("state: online", "JHG1202A", "module: JHB7019A")
        .doesNotContain("JHD824B  ");
  }

  @Test
  void pipedCommandsRunOnAfterAFailure() throws Exception {
    Program.Result result =
        Program.run(lcdgate.command("shell"), "nonsense\r\necho 'two\nlines'\n");
    assertThat(result.failure()).contains("nonsense");
    assertThat(result.out()).isEqualTo("two\nlines\n");
  }

  @Test
  void onlyTheOwnerCanOpenTheShell() throws Exception {
    assertThat(Files.getPosixFilePermissions(lcdgate.home.resolve("data/shell")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void aSecondGatewayIsRefused() throws Exception {
    assertThat(lcdgate.run("run").failure()).contains("already running").hasLineCount(1);
    assertThat(lcdgate.shell("lcd:status front")).contains("state: online");
  }

  @Test
  void aFileIsAddedEditedAndDeleted() throws Exception {
    Path file = lcdgate.etc("lcdgate.display-edited.cfg");
    addDisplay("edited");
    lcdgate.shell("lcd:print edited 'longer than eight'");
    Files.writeString(file, EMULATED.replace("JHB0802A", "JHD824B"));
    lcdgate.until("lcd:show edited", "│longer than eight ");
    Files.writeString(file, "module = JHD824B\ntransp");
    assertThat(lcdgate.until("lcd:status edited", "stays in force")).contains("state: online");
    Files.delete(file);
    lcdgate.until("lcd:status edited", "unknown display");
  }

  @Test
  void aFileFromWindowsWorksAndIsNeverRewritten() throws Exception {
    byte[] content = EMULATED.toUpperCase(Locale.ROOT).replace("\n", " \r\n").getBytes(UTF_16);
    Path file = Files.write(lcdgate.etc("LCDGATE.Display~Tilde.CFG"), content);
    FileTime written = Files.getLastModifiedTime(file);
    gateway.await("tilde: online");
    lcdgate.run("shell", "-c", "lcd:add tilde module=JHD824B").failure();
    assertThat(file).hasBinaryContent(content);
    assertThat(Files.getLastModifiedTime(file)).isEqualTo(written);
  }

  @Test
  void backupsAreIgnoredAndMisnamedFilesAreReported() throws Exception {
    Files.createDirectory(lcdgate.etc("old"));
    for (String name :
        List.of(
            "lcdgate.display-stray.cfg~",
            "lcdgate.display-stray.cfg.bak",
            ".#lcdgate.display-stray.cfg",
            "old/lcdgate.display-stray.cfg",
            "../deploy/lcdgate.display-stray.cfg",
            "lcdgate.display-stray.cfg.txt",
            "lcdgate.dispaly-stray.cfg")) {
      Files.writeString(lcdgate.etc(name), EMULATED);
    }
    gateway.await("did you mean lcdgate.display-stray.cfg?");
    gateway.await("stray.cfg.txt is ignored: its name must end in .cfg");
    gateway.await("deploy/lcdgate.display-stray.cfg is ignored");
    assertThat(lcdgate.shell("lcd:list")).doesNotContain("stray");
  }

  @Test
  void aFrontEndsFileThatIsCaughtEmptyStaysInForce() throws Exception {
    addDisplay("paged");
    Path file =
        Files.writeString(
            lcdgate.etc("lcdgate.page-hello.cfg"), "display = paged\nrow.1 = hello\n");
    lcdgate.until("lcd:show paged", "│hello   │");
    Files.writeString(file, "");
    gateway.await("its last settings stay in force");
    assertThat(lcdgate.shell("lcd:show paged")).contains("│hello   │");
  }

  @Test
  void aDriverReturnsThroughDeploy() throws Exception {
    Files.copy(
        lcdgate.home.resolve("examples/lcdgate.display-cog.cfg"),
        lcdgate.etc("lcdgate.display-cog.cfg"));
    gateway.await("cog: online");
    lcdgate.shell("lcd:print cog kept; uninstall " + id("lcdgate.driver.st7036") + "; refresh");
    gateway.await("cog: waiting");
    Path jar =
        Files.copy(
            lcdgate.home.resolve("bundle/lcdgate.driver.st7036.jar"),
            lcdgate.home.resolve("deploy/driver.jar"));
    lcdgate.until("lcd:status cog", "state: online");
    lcdgate.until("lcd:show cog", "│kept        │");
    Files.delete(jar);
    lcdgate.until("lcd:status cog", "state: waiting");
  }

  @Test
  void aTransportStartsAgainWhenTheBundleThatItNeedsReturns() throws Exception {
    lcdgate.shell("lcd:print front kept; uninstall " + id("lcdgate.support.transport"));
    lcdgate.shell("refresh");
    lcdgate.until("lcd:status front", "state: waiting");
    lcdgate.shell("install '" + lcdgate.home.resolve("bundle/lcdgate.support.transport.jar") + "'");
    lcdgate.until("lcd:status front", "state: online");
    lcdgate.until("lcd:show front", "│kept ");
  }

  @Test
  void theShellReturnsAfterItsOwnBundlesWereStopped() throws Exception {
    for (String name : List.of("org.apache.felix.gogo.runtime", "lcdgate.console")) {
      lcdgate.run("shell", "-c", "stop " + id(name));
      assertThat(lcdgate.shell("lcd:status front; echo done")).contains("state: online", "done");
    }
  }

  @Test
  void aShellFindsTheFileThatWasSavedJustBeforeIt() throws Exception {
    Files.writeString(lcdgate.etc("lcdgate.display-fresh.cfg"), EMULATED);
    assertThat(lcdgate.shell("lcd:status fresh")).contains("state: online");
  }

  @Test
  void eachJarInDeployGetsOneLine() throws Exception {
    Path deploy = lcdgate.home.resolve("deploy");
    Files.writeString(deploy.resolve("torn.jar"), "PK");
    Path sound = Installation.bundle(deploy.resolve("sound.jar"), "my.sound", "1.2.0");
    lcdgate.until("lb -s", "my.sound");
    gateway.await("sound.jar: deploying my.sound 1.2.0");
    Files.delete(sound);
    assertThat(gateway.await("sound.jar is gone"))
        .containsOnlyOnce("torn.jar is ignored")
        .containsOnlyOnce("deploying my.sound");
  }

  @Test
  void anotherBundlesFileGetsNoWarning() throws Exception {
    Files.writeString(lcdgate.etc("com.acme.poller.cfg"), "transport = tcp\n");
    Files.writeString(lcdgate.etc("panel.cfg"), "transport = gpio\n");
    assertThat(gateway.await("panel.cfg: a display's file must be named")).doesNotContain("acme");
    lcdgate.run("check", lcdgate.etc("com.acme.poller.cfg").toString()).success();
  }

  private static String id(String symbolicName) throws Exception {
    return lcdgate.shell("lb -s " + symbolicName).replaceFirst("(?s).*\n *(\\d+)\\|.*", "$1");
  }
}
