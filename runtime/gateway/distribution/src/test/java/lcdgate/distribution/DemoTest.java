package lcdgate.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  private static final Pattern LINK =
      Pattern.compile("(http://127\\.0\\.0\\.1:\\d+/)#token=(\\w+)");

  private Installation lcdgate;
  private Path temporary;

  @BeforeEach
  void install(@TempDir Path folder) throws Exception {
    lcdgate = new Installation(folder);
    temporary = Files.createDirectory(folder.resolve("tmp"));
    lcdgate.environment.put("TMPDIR", temporary.toString());
  }

  @Test
  void itDrawsFiveGlassesRunsPipedCommandsAndLeavesNothing() throws Exception {
    Program.Result result =
        Program.run(
            lcdgate.command("demo"), "lcd:list\nlcd:print small 'Pump 2'\nlcd:show small\n");
    for (String module :
        new String[] {"JHB0802A", "JHD824B", "JHG1202A", "JHB12232A", "JHB7019A"}) {
      assertThat(result.success()).containsPattern(module + ".*online");
    }
    assertThat(result.out())
        .containsPattern("(?s)JHB12232A.*│[ ⠀]*[⠁-⣿].*│CPU .*Try:")
        .contains("│Pump 2  │");
    assertThat(result.err()).isEmpty();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theLinkLogsInThoughAnotherDemoHasThePort() throws Exception {
    try (Program first = new Program(lcdgate.command("demo"))) {
      first.await("Try:");
      try (Program second = new Program(lcdgate.command("demo"))) {
        Matcher link = LINK.matcher(second.await("Try:"));
        assertThat(link.find()).isTrue();
        assertThat(first.output()).doesNotContain(link.group(1));
        assertThat(Installation.displaysAt(link.group(1), link.group(2))).contains("JHB7019A");
      }
    }
  }
}
