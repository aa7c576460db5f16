package lcdgate.distribution;

import static lcdgate.distribution.Installation.EMULATED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
  @TempDir Path folder;
  private Installation lcdgate;

  @BeforeEach
  void install() throws Exception {
    lcdgate = new Installation(folder);
    lcdgate.environment.put("HOME", folder.toString());
    lcdgate.environment.put("TMPDIR", folder.toString());
  }

  @Test
  void theShellCompletesRemembersAndSurvivesCtrlC() throws Exception {
    Files.writeString(lcdgate.etc("lcdgate.display-front.cfg"), EMULATED);
    String segment = "lcdgate.display-segment.cfg";
    Files.copy(lcdgate.home.resolve("examples").resolve(segment), lcdgate.etc(segment));
    try (Program unused = lcdgate.start()) {
      try (Tmux terminal = new Tmux(folder.resolve("first"), lcdgate.command("shell"))) {
        terminal.await("g!");
        terminal.type("lcd:set fr", "Tab", "backl", "Tab");
        terminal.await("g! lcd:set front backlight");
        terminal.type("C-c");
        terminal.clear();
        terminal.type("lcd:walk segment 1h", "Enter");
        terminal.await("S0.0");
        terminal.type("C-c");
        terminal.await("interrupted");
        terminal.clear();
        terminal.type("lcd:show front live", "Enter");
        terminal.await("q ends");
        terminal.type("C-c");
        terminal.clear();
        terminal.type("help", "Enter");
        assertThat(terminal.await("felix:help")).containsPattern("lcd:print +shows text");
        terminal.clear();
        terminal.type("lcd:pri", "Tab", "fr", "Tab", "5°!", "Enter");
        lcdgate.until("lcd:show front", "│5°! ");
      }
      try (Tmux terminal = new Tmux(folder.resolve("second"), lcdgate.command("shell"))) {
        terminal.await("g!");
        terminal.type("Up", "Left", "C", "Enter");
        lcdgate.until("lcd:show front", "│5°C! ");
      }
    }
  }

  @Test
  void theDemoFitsOneScreen() throws Exception {
    try (Tmux terminal = new Tmux(folder.resolve("demo"), lcdgate.command("demo"))) {
      String screen = terminal.await("g!");
      assertThat(screen)
          .contains("JHB0802A", "JHD824B", "JHG1202A", "JHB12232A", "JHB7019A", "http://", "Try:");
      assertThat(screen.lines()).allMatch(line -> line.length() <= 80);
    }
  }
}
