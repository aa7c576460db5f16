package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian's clients against this server, and this server's replies against those of LCDd. */
class DebianTest {
  /** LCDd loses a line that arrives in pieces, so it gets little at a time. */
  private static final int COMMANDS_AT_ONCE = 20;

  @AutoClose private final Rig rig = new Rig();
  @TempDir private Path folder;
  private Process process;

  private void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Rig.installed(program), "-f"));
    command.addAll(List.of(arguments));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  private void lcdproc(String... screens) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-c", "/dev/null", "-s", "127.0.0.1", "-p", "" + rig.port));
    arguments.addAll(List.of(screens));
    run("/usr/bin/lcdproc", arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"40x2", "122x32"})
  void theLcdprocClientShowsTheTime(String size) throws Exception {
    rig.start(size.equals("40x2") ? Rig.SIZE_40X2 : Rig.SIZE_122X32);
    lcdproc("T", "!C", "!M", "!L", "!A", "!N");
    Rig.eventually(
        () ->
            assertThat(String.join("\n", rig.look().text()))
                .containsPattern("\\d\\d:\\d\\d:\\d\\d"));
    stop();
    rig.glass().showsRows().hasNoBreach();
  }

  @Test
  void theLcdprocClientKeepsAllItsScreensOnTheDisplay() throws IOException {
    rig.start(Rig.SIZE_20X4);
    lcdproc("C", "G", "L", "M", "S", "D", "T", "O", "U", "K", "N", "A");
    Rig.eventually(
        () ->
            assertThat(rig.display.screens())
                .hasSize(12)
                .allMatch(screen -> screen.owner().startsWith("lcdproc:LCDproc")));
    Rig.eventually(() -> assertThat(String.join("", rig.look().text())).isNotBlank());
    assertThat(process.isAlive()).isTrue();
  }

  @Test
  void lcdexecRunsTheCommandThatIsChosenAndReportsOnIt() throws IOException {
    rig.start(Rig.SIZE_20X4);
    Path result = folder.resolve("result");
    Path configuration =
        Files.writeString(
            folder.resolve("lcdexec.conf"),
            """
            [lcdexec]
            DisplayName=Tools
            Shell=/bin/sh
            [MainMenu]
            Entry=Fan
            [Fan]
            DisplayName=Fan
            Entry=Stop
            Entry=Start
            [Stop]
            Exec="true"
            [Start]
            Exec="echo started > %s"
            Feedback=yes
            """
                .formatted(result));
    run("/usr/bin/lcdexec", "-c", "" + configuration, "-a", "127.0.0.1", "-p", "" + rig.port);
    Rig.eventually(
        () -> {
          rig.press("enter");
          assertThat(rig.display.screens()).isNotEmpty();
        });
    rig.press("enter enter");
    rig.glass().showsRows("Fan", ">Stop", " Start");
    rig.press("down enter");
    Rig.eventually(() -> assertThat(result).hasContent("started"));
    Rig.eventually(() -> assertThat(String.join("", rig.look().text())).contains("success"));
  }

  @Test
  void lcdvcShowsAConsoleAndScrollsItByKey() throws IOException {
    rig.start(Rig.SIZE_8X2);
    // The devices hold a console's text, and its rows, columns and cursor.
    Path text =
        Files.writeString(folder.resolve("vcs"), "one       two       three     four      ");
    Path size = Files.write(folder.resolve("vcsa"), new byte[] {4, 10, 0, 0});
    Path configuration =
        Files.writeString(
            folder.resolve("lcdvc.conf"),
            "[lcdvc]\nvcsDevice=" + text + "\nvcsaDevice=" + size + "\n");
    run("/usr/bin/lcdvc", "-c", "" + configuration, "-a", "127.0.0.1", "-p", "" + rig.port);
    rig.glass().showsRows("one", "two");
    rig.press("down");
    rig.glass().showsRows("two", "three");
    rig.press("right");
    rig.glass().showsRows("wo", "hree");
  }

  @Test
  void repliesAreThoseOfLcdd() throws Exception {
    List<String> script;
    try (InputStream in = DebianTest.class.getResourceAsStream("script.txt")) {
      script = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).lines().toList();
    }
    try (Lcdd server = new Lcdd(folder, false);
        TestClient lcdd = new TestClient(server.port)) {
      assertThat(transcript(rig.start(Rig.SIZE_40X2).connect(), script))
          .containsExactlyElementsOf(transcript(lcdd, script));
    }
  }

  private static List<String> transcript(TestClient server, List<String> script)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < script.size(); from += COMMANDS_AT_ONCE) {
      for (List<String> replies :
          server.askEach(script.subList(from, Math.min(script.size(), from + COMMANDS_AT_ONCE)))) {
        lines.add(script.get(lines.size()) + " => " + replies);
      }
    }
    return lines;
  }
}
