package lcdgate.distribution;

import static java.nio.charset.StandardCharsets.UTF_16;
import static lcdgate.distribution.Installation.EMULATED;
import static lcdgate.distribution.Installation.filesUnder;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private Installation lcdgate;

  @BeforeEach
  void install(@TempDir Path folder) throws Exception {
    lcdgate = new Installation(folder);
  }

  @Test
  void everyExampleMeansTheSameWhenSavedOnWindows() throws Exception {
    Path examples = lcdgate.home.resolve("examples");
    String clean = lcdgate.run("check", examples.toString()).success();
    assertThat(clean).contains("module = JHD824B", "refresh = 5s", "port = 13666");

    for (Path file : filesUnder(examples)) {
      Files.writeString(file, Files.readString(file).replace("\n", " \r\n"), UTF_16);
    }
    assertThat(lcdgate.run("check", examples.toString()).success()).isEqualTo(clean);
    assertThat(lcdgate.home.resolve("data")).doesNotExist();
  }

  @Test
  void everyProblemOfEveryFileIsNamed() throws Exception {
    String real = EMULATED.replace("emulator", "/dev/i2c-1");
    Files.writeString(lcdgate.etc("lcdgate.display-a.cfg"), real);
    Files.writeString(lcdgate.etc("lcdgate.display-b.cfg"), real);
    Files.writeString(
        lcdgate.etc("lcdgate.display-c.cfg"), EMULATED.replace("0x27", "27") + "refesh = 1s\n");
    Files.writeString(lcdgate.etc("lcdgate.htpp.cfg"), "port = 8780\n");

    assertThat(lcdgate.run("check", lcdgate.etc("").toString(), "absent.cfg").failure())
        .containsPattern("display-b.cfg: .*display a")
        .containsPattern("display-c.cfg: .*0x27")
        .containsPattern("display-c.cfg: .*did you mean refresh")
        .contains("did you mean lcdgate.http.cfg", "absent.cfg")
        .doesNotContain("display-a.cfg");
  }
}
