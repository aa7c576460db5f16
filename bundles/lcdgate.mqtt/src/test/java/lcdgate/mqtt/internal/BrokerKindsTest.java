package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Brokers with access rules, and brokers that lack a part of MQTT. */
class BrokerKindsTest extends WithBroker {
  private void startWithRules(String rules) throws IOException {
    Files.writeString(folder.resolve("acl"), rules);
    broker.run("mosquitto_passwd", "-c", "-b", "passwords", "gw1", "word");
    broker.start("password_file passwords", "acl_file acl");
  }

  private void clearAScreenDuringAnOutage(Relay network) throws IOException {
    gateway.configure("url = " + network.url(), "username = gw1", "password = word");
    broker.awaitLast(STATUS, "online");
    broker.retain(SCREEN + "cleared", "cleared meanwhile");
    broker.retain(FLEET_SCREEN + "kept", "still retained");
    // The second mark is seen only after the gateway has asked whether the two are retained.
    catchUp();
    catchUp();
    network.cut();
    broker.awaitLast(STATUS, "offline");
    broker.retain(SCREEN + "cleared", "");
    network.mend();
    Gateway.eventually(() -> assertThat(gateway.screens()).containsExactly("kept"));
  }

  @Test
  void theManualsAccessRulesAreEnough() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("lcdgate.checkout"), "docs/mqtt.md"));
    int start = manual.indexOf("pattern ");
    startWithRules(manual.substring(start, manual.indexOf("```", start)));
    try (Relay network = new Relay(broker.port())) {
      clearAScreenDuringAnOutage(network);
      broker.awaitLast("lcdgate/gw1/front/status", "online");
      broker.publish(SCREEN + "bad", "{");
      broker.awaitLast(ERROR, "JSON");
    }
    assertThat(gateway.log).noneMatch(line -> line.contains("right") || line.contains("accept"));
  }

  @Test
  void aClearedScreenGoesEvenIfTheGatewayMayNotReadItsStatus() throws IOException {
    startWithRules(
        """
        pattern read lcdgate/+/+/screen/#
        pattern write lcdgate/gw1/#
        """);
    try (Relay network = new Relay(broker.port())) {
      clearAScreenDuringAnOutage(network);
    }
    gateway.logs("to write and to read 'lcdgate/gw1/status'");
  }

  @Test
  void retainedScreensStayWhereOnlyExactTopicsAreReplayed() throws IOException {
    broker.start();
    try (Relay cloud = new CloudBroker(broker.port())) {
      clearAScreenDuringAnOutage(cloud);
      catchUp();
      gateway.shows("still retained");
    }
  }

  @Test
  void eachRefusedSubscriptionIsLogged() throws IOException {
    broker.start();
    try (Relay cloud = new CloudBroker(broker.port())) {
      gateway.configure("url = " + cloud.url());
      gateway.watch("secret/a", "secret/b");
      gateway.has("secret/a", "-- the broker refuses the subscription");
      gateway.logs("refuses a subscription to 'secret/a'");
      gateway.logs("refuses a subscription to 'secret/b'");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "max_qos 0, accept QoS 1 (Mosquitto's max_qos 0):",
    "retain_available false, accept retained messages",
    "max_qos 0;retain_available false, and retained messages"
  })
  void itWorksWithoutWhatTheBrokerLacks(String lines, String warning) throws IOException {
    broker.start("allow_anonymous true", lines.replace(';', '\n'));
    connect();
    broker.publish(SCREEN + "s", "through");
    gateway.shows("through");
    broker.awaitLast("lcdgate/gw1/front/status", "online");
    gateway.logs(warning);
    assertThat(gateway.log).noneMatch(line -> line.contains("Retrying"));
  }
}
