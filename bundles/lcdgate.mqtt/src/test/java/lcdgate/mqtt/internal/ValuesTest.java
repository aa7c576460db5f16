package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import lcdgate.api.source.Reading;
import org.junit.jupiter.api.Test;

/** The source behind a page's {@code {mqtt:TOPIC}}. */
class ValuesTest extends WithBroker {
  private void reads(String argument, String text) {
    Gateway.eventually(
        () ->
            assertThat(gateway.mqtt.values().read(argument).map(Reading::text).orElse("--"))
                .isEqualTo(text));
  }

  @Test
  void aValueFollowsItsTopicAndIsMissingWhileTheBrokerIsAway() throws IOException {
    startBoth();
    broker.retain("plant/boiler", "41.5\n");
    reads("plant/boiler", "41.5");
    reads("plant/pumps#pumps[1].flow", "--");
    broker.retain("plant/pumps", "{\"pumps\": [{\"flow\": NaN}, {\"flow\": 7.50, \"on\": true}]}");
    reads("plant/pumps#pumps[1].flow", "7.50");
    reads("plant/pumps # pumps.1.on", "true");
    reads("plant/pumps#pumps[2].flow", "--");
    broker.publish("plant/pumps", "");
    reads("plant/pumps", "--");

    long heardBefore = System.nanoTime();
    broker.stop();
    reads("plant/boiler", "--");
    broker.start();
    reads("plant/boiler", "41.5");
    Duration atLeast = Duration.ofNanos(System.nanoTime() - heardBefore);
    assertThat(gateway.mqtt.values().read("plant/boiler").orElseThrow().age())
        .as("a replay is no new reading")
        .isGreaterThan(atLeast);
  }

  @Test
  void aPageThatStartsJustAfterTheConnectionGetsTheGatewaysOwnStatus() throws IOException {
    startBoth();
    catchUp();
    reads(STATUS, "online");
  }
}
