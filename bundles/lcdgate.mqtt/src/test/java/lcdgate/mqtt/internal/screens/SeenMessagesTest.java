package lcdgate.mqtt.internal.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import lcdgate.mqtt.internal.connection.Message;
import org.junit.jupiter.api.Test;

class SeenMessagesTest {
  private final SeenMessages seen = new SeenMessages();

  private boolean isNew(String screen, String payload) {
    return seen.add(
        new Message(
            "lcdgate/gw1/front/screen/" + screen, payload.getBytes(StandardCharsets.UTF_8), true));
  }

  @Test
  void aMonthOfReadingsOnOneTopicHidesNoAlertOnAnother() {
    assertThat(isNew("alarm", "from before")).isTrue();
    IntStream.range(0, 30 * 86_400).forEach(second -> isNew("meter", second + " kWh"));
    assertThat(IntStream.range(0, 10)).allMatch(pump -> isNew("alarm", "PUMP " + pump));
    assertThat(isNew("alarm", "from before")).isFalse();
  }
}
