package lcdgate.mqtt.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.mqtt.internal.connection.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicValuesTest {
  private long now;
  private final TopicValues values = new TopicValues(() -> now);
  private final PushedValues pushed = new PushedValues();

  @BeforeEach
  void configure() {
    values.configured(false);
  }

  private void arrives(String topic, String payload, boolean replayed) {
    values.receive(new Message(topic, payload.getBytes(StandardCharsets.UTF_8), replayed));
  }

  @Test
  void aReplayGoesOnAgeingAndANewMessageDoesNot() {
    values.watch(Set.of("a/+"), pushed);
    arrives("a/1", "x", false);
    arrives("a/2", "y", false);
    now += TimeUnit.SECONDS.toNanos(20);
    values.connected(null, () -> {});
    arrives("a/1", "x", true);
    assertThat(pushed.lastAge("a/+")).isEqualTo(Duration.ofSeconds(20));
    arrives("a/1", "x", false);
    assertThat(pushed.lastAge("a/+")).isZero();
  }

  @Test
  void theReplayForANewFilterDoesNotTurnBackAnOlderOne() {
    values.watch(Set.of("a/b"), pushed);
    arrives("a/b", "retained", true);
    arrives("a/b", "newer", false);
    values.watch(Set.of("a/b", "a/+"), pushed);
    arrives("a/b", "retained", true);
    assertThat(pushed.of("a/b")).containsExactly("retained", "newer");
    assertThat(pushed.of("a/+")).containsExactly("retained");
  }

  @ParameterizedTest
  @CsvSource({
    "a/+/c, a/b/c, true",
    "a/+, a/, true",
    "a/+, a, false",
    "a/+, a/b/c, false",
    "+/b, a/B, false"
  })
  void aPlusStandsForOneLevel(String filter, String topic, boolean matches) {
    assertThat(TopicFilters.matches(filter, topic)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({"'', not a topic", "a/#, without #", "a/b+, a whole level", "a\uffff, not a topic"})
  void checkAndTheGatewayRefuseTheSameFilters(String filter, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.check(filter))
        .withMessageContaining(cause);
    values.watch(Set.of(filter), pushed);
    assertThat(pushed.of(filter)).singleElement().asString().contains(cause);
    assertThat(values.filters(new HashSet<>())).isEmpty();
  }

  @Test
  void topicsAndPayloadsHaveLimits() {
    values.watch(
        IntStream.rangeClosed(100, 356).mapToObj(i -> "t" + i).collect(Collectors.toSet()), pushed);
    arrives("t100", "x".repeat(65_537), false);
    assertThat(pushed.of("t100")).singleElement().asString().contains("limit of 65536 bytes");
    assertThat(pushed.of("t356")).singleElement().asString().contains("at most 256");
    values.watch(Set.of("t356"), pushed);
    assertThat(values.filters(new HashSet<>())).containsExactly("t356");
  }
}
