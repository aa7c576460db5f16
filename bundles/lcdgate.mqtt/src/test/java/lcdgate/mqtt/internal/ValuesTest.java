package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The source behind {@code {mqtt:TOPIC}}. */
class ValuesTest extends WithBroker {
  private static final String AWAY = "-- not connected to the broker";

  @Test
  void aValueFollowsItsTopicAndIsMissingWhileTheBrokerIsAway() throws IOException {
    startBoth();
    broker.retain("plant/boiler", "41.5\n");
    broker.retain("plant/pump", "on");
    gateway.watch("plant/boiler", "plant/pump");
    gateway.has("plant/boiler", "41.5");
    gateway.has("plant/pump", "on");
    broker.retain("plant/pump", "");
    gateway.has("plant/pump", "-- the topic was cleared by an empty message");

    long heardBefore = System.nanoTime();
    broker.stop();
    gateway.has("plant/boiler", AWAY);
    Gateway.eventually(() -> assertThat(gateway.mqtt.report().up()).isFalse());
    Duration atLeast = Duration.ofNanos(System.nanoTime() - heardBefore);
    broker.start();
    gateway.has("plant/boiler", "41.5");
    assertThat(gateway.pushed.lastAge("plant/boiler"))
        .as("a replay is no new reading")
        .isGreaterThan(atLeast);
    assertThat(gateway.mqtt.report().up()).isTrue();
    assertThat(gateway.mqtt.report().counters().get("errors")).isPositive();
  }

  @Test
  void everyMessageIsPushedInOrder() throws IOException {
    gateway.watch("plant/+/count");
    startBoth();
    List<String> numbers = IntStream.range(0, 500).mapToObj(String::valueOf).toList();
    broker.publishEach("plant/press/count", numbers.stream());
    gateway.has("plant/+/count", "499");
    assertThat(gateway.pushed.of("plant/+/count")).endsWith(numbers.toArray(String[]::new));
  }

  @Test
  void aTopicMayHoldFullWidthCharactersAndEmoji() throws IOException {
    String topic = "set/温度（１）/\ud83d\udd25" + "x".repeat(120);
    broker.start();
    gateway.watch(topic);
    gateway.configure(url(), "writable = on");
    broker.awaitLast(STATUS, "online");
    gateway.values.write(topic, "21.5°C");
    gateway.has(topic, "21.5°C");
    gateway.watch();
    catchUp();
    assertThat(broker.heard(topic)).containsExactly("21.5°C");
    assertThat(broker.heard(STATUS)).containsExactly("online");
  }

  @Test
  void aPageThatStartsJustAfterTheConnectionGetsTheGatewaysOwnStatus() throws IOException {
    startBoth();
    catchUp();
    gateway.watch(STATUS);
    gateway.has(STATUS, "online");
  }

  @Test
  void aWriteIsOffByDefaultAndIsNeverRetainedRepeatedOrQueued() throws IOException {
    startBoth();
    assertThatThrownBy(() -> gateway.values.write("set/mode", "0"))
        .hasMessageContaining("writable is off");
    try (Relay network = new Relay(broker.port())) {
      gateway.configure("url = " + network.url(), "writable = on", "keepalive = 1s");
      Gateway.eventually(() -> gateway.values.write("set/ready", "yes"));
      assertThatThrownBy(() -> gateway.values.write("set/+", "0"))
          .hasMessageContaining("cannot be written");
      gateway.values.write("set/mode", "1");

      network.fallSilent();
      assertThatThrownBy(() -> gateway.values.write("set/mode", "2"))
          .isInstanceOf(IOException.class);
      Gateway.eventually(() -> assertThat(gateway.mqtt.report().up()).isFalse());
      assertThatThrownBy(() -> gateway.values.write("set/mode", "3"))
          .hasMessageContaining("not connected");
      gateway.watch("set/mode");
      network.mend();
      gateway.has("set/mode", "-- nothing has arrived yet");
      broker.awaitLast(STATUS, "online");
      catchUp();
      assertThat(broker.heard("set/mode")).containsExactly("1");
      assertThat(gateway.pushed.of("set/mode")).doesNotContain("1");
    }
  }
}
