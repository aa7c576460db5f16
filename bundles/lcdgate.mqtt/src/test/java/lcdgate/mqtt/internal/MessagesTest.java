package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import org.junit.jupiter.api.Test;

/** What messages do to the glass. */
class MessagesTest extends WithBroker {
  @Test
  void screensComeForThisGatewayOrForAllAndLeaveAgain() throws IOException {
    startBoth();
    broker.publish(SCREEN + "shift", "Shift B\r\n41.5°C");
    gateway.shows("Shift B", "41.5°C");
    broker.publish("lcdgate/gw2/front/screen/shift", "not for us");
    broker.publish("lcdgate/all/absent/screen/shift", "not here");
    broker.publish("lcdgate/all/FRONT/screen/alarm", alert("OVERHEAT", "1h"));
    gateway.shows("OVERHEAT");
    broker.publish(FLEET_SCREEN + "alarm", alert("OVERHEAT", "100ms"));
    gateway.shows("Shift B", "41.5°C");
    assertThat(gateway.front.screens()).extracting(ScreenInfo::owner).containsExactly("mqtt");
    broker.publish(SCREEN + "shift", "");
    gateway.shows();
    assertThat(broker.heard(ERROR)).isEmpty();
  }

  @Test
  void aDeadSensorIsDashesAndAWarning() throws IOException {
    startBoth();
    broker.publish(SCREEN + "tank", "{\"rows\": [\"SENSOR LOST\", {\"bar\": null}]}");
    gateway.shows("SENSOR LOST", "--");
    broker.awaitLast(ERROR, "\"warning\":\"rows[1]");
  }

  @Test
  void aBadMessageIsReportedAndChangesNothing() throws IOException {
    startBoth();
    broker.publish(SCREEN + "s", "kept");
    refused(SCREEN + "s", "{\"rows\": [\"cut short\"", "JSON");
    refused(SCREEN + "s", "{\"rows\": [\"x\"], \"priority\": \"urgent\"}", "priority: ");
    refused(SCREEN + "s", "{\"rows\": " + "[".repeat(30_000), "");
    refused(SCREEN + "s", "GIF89a\1\0\0\0 and more of a picture", "picture");
    refused(SCREEN + "s", "x".repeat(65_537), "limit of 65536 bytes");
    refused(SCREEN + "s", "x".repeat(40_000_000), "limit of 65536 bytes");
    refused(SCREEN + "a/b", "x", "one level");
    refused(SCREEN + "n".repeat(65), "x", "1 to 64 characters");
    refused("lcdgate/gw1/frnot/screen/s", "x", "front");
    catchUp();
    gateway.shows("kept");
    assertThat(gateway.screens()).containsExactly("s");
    assertThat(broker.heard(STATUS)).as("one connection throughout").containsExactly("online");
  }

  private void refused(String topic, String payload, String cause) throws IOException {
    int before = broker.heard(ERROR).size();
    broker.publish(topic, payload);
    Gateway.eventually(() -> assertThat(broker.heard(ERROR)).hasSize(before + 1));
    JsonObject report = JsonParser.parseString(broker.heard(ERROR).get(before)).getAsJsonObject();
    assertThat(report.get("topic").getAsString()).isEqualTo(topic);
    assertThat(report.get("error").getAsString()).contains(cause);
  }

  @Test
  void aTopicThatPahoCannotReadDoesNotEndTheConnection() throws IOException {
    startBoth();
    broker.publish(SCREEN + "\ud83d\udd25", "emoji");
    gateway.shows("emoji");
    broker.publish(SCREEN + "n".repeat(5000), "long");
    broker.awaitLast(ERROR, "1 to 64 characters");
    assertThat(broker.heard(STATUS)).containsExactly("online");
  }

  @Test
  void aFloodOfBadMessagesMakesFewReports() throws IOException {
    startBoth();
    long start = System.nanoTime();
    broker.publishEach(SCREEN + "s", Stream.generate(() -> "{").limit(600));
    catchUp();
    long windows = 1 + Duration.ofNanos(System.nanoTime() - start).toSeconds() / 10;
    Gateway.eventually(
        () -> assertThat(broker.heard(ERROR)).hasSizeBetween(100, (int) (100 * windows)));
    assertThat(gateway.log).filteredOn(line -> line.contains("refused")).hasSize(1);
  }

  @Test
  void theLastMessageOfABurstIsWhatShows() throws IOException {
    startBoth();
    broker.publishEach(SCREEN + "s", IntStream.rangeClosed(1, 900).mapToObj(n -> "message " + n));
    gateway.shows("message 900");
  }

  @Test
  void aFullDisplayRefusesAScreenButNotAnAlert() throws IOException {
    startBoth();
    for (int i = 0; i < Display.MAX_SCREENS; i++) {
      gateway.front.open("other").show(Content.text("other"));
    }
    refused(SCREEN + "s", "one too many", "128 screens");
    broker.publish(SCREEN + "alarm", alert("FIRE", "1h"));
    gateway.shows("FIRE");
  }

  @Test
  void aFullDisplayKeepsTheScreenOfAnotherFrontEndThatItWillNotReplace() throws IOException {
    startBoth();
    for (int i = 1; i < Display.MAX_SCREENS; i++) {
      gateway.front.open("other").show(Content.text("other"));
    }
    putFromTheShell("s", Content.text("typed"));
    broker.publish(SCREEN + "s", "{\"rows\": [\"same place\"], \"priority\": \"foreground\"}");
    gateway.shows("same place");

    putFromTheShell("alarm", Content.text("FIRE").withPriority(Priority.ALERT));
    refused(SCREEN + "alarm", "no alert", "128 screens");
    assertThat(gateway.screens()).contains("alarm");
    putFromTheShell("alarm", Content.text("FLOOD").withPriority(Priority.ALERT));
    gateway.shows("FLOOD");
  }

  private void putFromTheShell(String name, Content content) {
    var unused = gateway.board.put(gateway.front, name, "shell", content, false);
  }
}
