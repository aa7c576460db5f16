package lcdgate.mqtt.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import lcdgate.api.source.Reading;
import lcdgate.mqtt.internal.connection.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicValuesTest {
  private long now;
  private final TopicValues values = new TopicValues(() -> now);

  private void arrives(String topic, String payload) throws IOException {
    values.read(topic);
    values.receive(new Message(topic, payload.getBytes(StandardCharsets.UTF_8), false));
  }

  @Test
  void aValueAgesUntilItIsPublishedAgain() throws IOException {
    arrives("t", "1");
    now += TimeUnit.SECONDS.toNanos(20);
    assertThat(values.read("t")).contains(new Reading("1", Duration.ofSeconds(20)));
    arrives("t", "1");
    assertThat(values.read("t")).contains(new Reading("1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t#a     | 41.5          | not JSON
          t#a     | {"a": 41      | not JSON
          t#a     | {"a": [1]}    | not one value
          t/#     | 1             | no wildcards
          t/+/x   | 1             | without wildcards
          """)
  void whatCannotBeShownIsNamed(String argument, String payload, String cause) throws IOException {
    arrives("t", payload);
    assertThatThrownBy(() -> values.read(argument))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void topicsAndBytesHaveLimitsAndUnusedTopicsMakeRoom() throws IOException {
    for (int i = 0; i < 256; i++) {
      arrives("t" + i, "x".repeat(i == 0 ? 65_537 : 60_000));
    }
    assertThatThrownBy(() -> values.read("t0")).hasMessageContaining("limit of 65536 bytes");
    assertThat(values.read("t17")).isPresent();
    assertThatThrownBy(() -> values.read("t18")).hasMessageContaining("bytes in all");
    assertThatThrownBy(() -> values.read("more")).hasMessageContaining("at most 256");
    now += TimeUnit.MINUTES.toNanos(1);
    arrives("more", "x".repeat(60_000));
    assertThat(values.read("more")).isPresent();
    assertThat(values.topics()).containsExactly("more");
  }
}
