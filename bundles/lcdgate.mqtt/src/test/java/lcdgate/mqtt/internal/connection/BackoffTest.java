package lcdgate.mqtt.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackoffTest {
  @Test
  void waitsDoubleUpToTenSecondsAndStartAgainAfterASuccess() {
    Backoff backoff = new Backoff(new Random(1));
    for (long ceiling : new long[] {200, 400, 800, 1600, 3200, 6400, 10_000, 10_000}) {
      assertThat(backoff.next().toMillis()).isBetween(ceiling / 2, ceiling);
    }
    assertThat(Stream.generate(backoff::next).limit(100).distinct())
        .as("jitter")
        .hasSizeGreaterThan(90);
    backoff.reset();
    assertThat(backoff.next().toMillis()).isBetween(100L, 200L);
  }
}
