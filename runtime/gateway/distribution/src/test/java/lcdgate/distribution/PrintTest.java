package lcdgate.distribution;

import static lcdgate.distribution.Installation.EMULATED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lcdgate print}, in the C locale. Each test has a display of its own. */
class PrintTest {
  private static Installation lcdgate;
  private static Program gateway;
  private static Path printFolder;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    lcdgate = new Installation(folder);
    printFolder = Files.createDirectory(folder.resolve("print"));
    lcdgate.environment.put("LCDGATE_PRINT", printFolder.toString());
    gateway = lcdgate.start();
  }

  @AfterAll
  static void stop() throws Exception {
    gateway.close();
  }

  private static void display(String id) throws Exception {
    Files.writeString(
        lcdgate.etc("lcdgate.display-" + id + ".cfg"), EMULATED.replace("JHB0802A", "JHD824B"));
  }

  @Test
  void rowsAreNeverCommandsOrOptions() throws Exception {
    display("rows");
    String hostile = "x'; lcd:set rows power off; echo '";
    lcdgate.run("print", "rows", "--", hostile, "--ttl $(id) \"5°C\" C:\\new").success();
    assertThat(lcdgate.shell("lcd:show rows"))
        .contains("│" + hostile + " ", "│--ttl $(id) \"5°C\" C:\\new ");
    lcdgate.run("print", "rows", "", "-5.2", "--priority=info").success();
    assertThat(lcdgate.shell("lcd:show rows")).containsPattern("│ +│\n│-5.2 ");
  }

  @Test
  void standardInputMayComeFromAnyProgram() throws Exception {
    display("piped");
    String text = "\ufeff\033[1;32mOK\033[0m\t3\r\nTür zu\r" + "more\n".repeat(5000);
    Program.run(lcdgate.command("print", "piped"), text).success();
    assertThat(lcdgate.shell("lcd:show piped")).contains("│OK 3 ", "│Tür zu ");
  }

  @Test
  void endlessInputIsRefused() throws Exception {
    ProcessBuilder endless =
        lcdgate.command("print", "any").redirectInput(Path.of("/dev/zero").toFile());
    assertThat(Program.run(endless, "").failure()).contains("limit of 65536 bytes");
  }

  @Test
  void theStatusTellsAFailureFromAWrongCall() throws Exception {
    display("status");
    assertThat(lcdgate.run("print", "stauts", "x").failure()).contains("did you mean status?");
    lcdgate.run("print", "status", "--name", "trip", "--priority", "alert", "TRIP").success();
    assertThat(lcdgate.run("print", "status", "x").failure()).contains("below the screen trip");
    for (String call :
        List.of(
            "print",
            "print status --ttl",
            "print status --tll 1s",
            "print status --ttl soon x",
            "print status --keep --ttl 1s x",
            "shell -x",
            "check",
            "nonsense")) {
      assertThat(lcdgate.run(call.split(" ", -1)).status()).as(call).isEqualTo(2);
    }
  }

  @Test
  void onlyWhatIsKeptReturnsAfterACrash() throws Exception {
    display("kept");
    lcdgate.run("print", "kept", "--name", "label", "--keep", "Cabinet 7").success();
    lcdgate.run("print", "kept", "--priority", "foreground", "41.5").success();
    gateway.close();
    gateway = lcdgate.start();
    assertThat(lcdgate.until("lcd:show kept", "│Cabinet 7 ")).doesNotContain("41.5");
  }

  @Test
  void theSecondSocketPrintsButGivesNoShell(@TempDir Path elsewhere) throws Exception {
    display("shared");
    ProcessBuilder print = lcdgate.command("print", "shared", "from cron");
    print.environment().put("LCDGATE_DATA", elsewhere.resolve("out of reach").toString());
    Program.run(print, "").success();
    assertThat(lcdgate.shell("lcd:show shared")).contains("│from cron ");

    Files.createSymbolicLink(elsewhere.resolve("shell"), printFolder);
    ProcessBuilder shell = lcdgate.command("shell", "-c", "lb");
    shell.environment().put("LCDGATE_DATA", elsewhere.toString());
    assertThat(Program.run(shell, "").failure()).contains("this socket can only print");
  }

  @Test
  void eachCommandHasHelpAndTheVersionNeedsNoJava() throws Exception {
    for (String command : List.of("run", "shell", "print", "check", "demo")) {
      assertThat(lcdgate.run(command, "--help").success())
          .startsWith("Usage: lcdgate " + command)
          .isEqualTo(lcdgate.run("help", command).success());
    }
    ProcessBuilder version = lcdgate.command("--version");
    version.environment().put("JAVA_HOME", "/nowhere");
    assertThat(Program.run(version, "").success())
        .isEqualTo("lcdgate " + Installation.VERSION + "\n");
  }
}
