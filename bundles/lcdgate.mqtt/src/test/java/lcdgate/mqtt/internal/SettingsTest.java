package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static Settings checked(String lines) {
    Settings settings = Settings.of(TextFile.entries(lines.replace(';', '\n'), problem -> {}));
    new MqttCheck().check("", settings);
    return settings;
  }

  @ParameterizedTest
  @CsvSource({
    "broker, tcp://broker:1883",
    "MQTTS://broker/, ssl://broker:8883",
    "tcp://[::1]:1884, tcp://[::1]:1884",
    "mqtt://plant:s3cr3t@broker, tcp://broker:1883"
  })
  void theSettingsInForceShowTheUrlAndNoSecret(String url, String inForce) {
    Settings settings = checked("gateway = gw1;username = plant;password = s3cr3t;url = " + url);
    assertThat(settings.problems()).isEmpty();
    assertThat(settings.inForce())
        .containsEntry("url", inForce)
        .containsEntry("client.id", "lcdgate-gw1");
    assertThat(settings.inForce().toString()).doesNotContain("s3cr3t");
  }

  @ParameterizedTest
  @CsvSource({
    "gateway = gw1, url: missing",
    "url = ws://broker, url: must start with tcp://",
    "url = broker:99999, url: the port",
    "url = broker;gateway = All, gateway: 'all'",
    "url = broker;gateway = hall/2, gateway: ",
    "url = broker;password = s3cr3t, username: missing",
    "url = broker;tls.ca = ca.pem, url: must start with ssl://",
    "url = ssl://broker;tls.ca = absent.pem, tls: ",
  })
  void aProblemNamesItsKey(String lines, String problem) {
    assertThat(checked(lines).problems()).singleElement().asString().startsWith(problem);
  }
}
