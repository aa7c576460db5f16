package lcdgate.gateway.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNameTest {
  private static FileName name(String file) {
    return FileName.of(
        Path.of(file),
        Map.of("lcdgate.display", true, "lcdgate.http", false, "lcdgate.mqtt", false));
  }

  @ParameterizedTest
  @CsvSource({
    "lcdgate.display-front.cfg, lcdgate.display~front",
    "lcdgate.display~front.cfg, lcdgate.display~front",
    "LCDGATE.Display-Line-3.CFG, lcdgate.display~line-3",
    "lcdgate.http.cfg, lcdgate.http",
    "com.acme.Pump-Left.cfg, com.acme.Pump~Left",
    "com.acme.my-pump~a.cfg, com.acme.my-pump~a"
  })
  void aNameGivesThePid(String file, String pid) {
    assertThat(name(file).identity()).isEqualTo(pid);
  }

  @ParameterizedTest
  @CsvSource({
    "lcdgate.dispaly-front.cfg, lcdgate.display-front.cfg",
    "lcdgate.display.front.cfg, lcdgate.display-front.cfg",
    "lcdgate.display_front.cfg, lcdgate.display-front.cfg",
    "display-front.cfg, lcdgate.display-front.cfg",
    "lcdgate.mqqt.cfg, lcdgate.mqtt.cfg"
  })
  void aMisspeltNameIsCorrected(String file, String meant) {
    assertThat(name(file).correction()).contains(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "lcdgate.display.cfg, lcdgate.display-NAME.cfg",
    "lcdgate.http-a.cfg, lcdgate.http.cfg"
  })
  void onlyAFactoryTakesAName(String file, String meant) {
    assertThat(name(file).fault()).contains("the file must be named " + meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lcdgate.display-a.cfg~",
        ".lcdgate.display-a.cfg.swp",
        ".#lcdgate.display-a.cfg",
        "#lcdgate.display-a.cfg#",
        "._lcdgate.display-a.cfg",
        "lcdgate.display-a.cfg.bak",
        "lcdgate.display-a.cfg.dpkg-old",
        "4913"
      })
  void backupsArePassedOverInSilence(String file) {
    assertThat(FileName.isConfiguration(file)).isFalse();
    assertThat(FileName.hasWrongEnding(file)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lcdgate.display-a.cfg.txt",
        "lcdgate.display-a.conf",
        "lcdgate.display-a",
        "lcdgate.http.cfg "
      })
  void anotherEndingIsNoticed(String file) {
    assertThat(FileName.hasWrongEnding(file)).isTrue();
  }
}
