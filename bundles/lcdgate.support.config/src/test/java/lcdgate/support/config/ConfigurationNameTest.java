package lcdgate.support.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationNameTest {
  @ParameterizedTest
  @CsvSource({
    "lcdgate.display~line-3.a, file:/etc/lcdgate.display-other.cfg, '', line-3.a",
    "lcdgate.display.5e-77, file:/apache-karaf/etc/lcdgate.display-front.cfg, '', front",
    "lcdgate.display.5e-77, file:/my%20karaf/etc/lcdgate.display-t%C3%BCr-1.cfg.json, '', tür-1",
    "lcdgate.display.5e-77, file:/my karaf/etc/lcdgate.display~front.config, '', front",
    "lcdgate.display.5e-77, file:/etc/lcdgate.display-front.cfg, back, back",
    "lcdgate.display.5e-77, '', '', 5e-77"
  })
  void comesFromThePidTheIdOrTheFile(String pid, String file, String id, String name) {
    assertThat(
            ConfigurationName.of(
                Map.of("service.pid", pid, "felix.fileinstall.filename", file, "id", id)))
        .isEqualTo(name);
  }

  @Test
  void aLabelIsTheFilesNameWithoutItsFixedParts() {
    assertThat(ConfigurationName.label("lcdgate.page", Map.of("service.pid", "lcdgate.page~a")))
        .isEqualTo("page-a");
    assertThat(ConfigurationName.label("lcdgate.http", Map.of("service.pid", "lcdgate.http")))
        .isEqualTo("http");
  }
}
