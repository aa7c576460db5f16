package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PacedTickerTest {
  private final VirtualTicker machine = new VirtualTicker();
  private final PacedTicker board = new PacedTicker(machine);

  @Test
  void sleepsManyShortWaitsOffInAFewPieces() {
    Set<Long> wakeUps = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      board.waitUntil(board.nanoTime() + 50_000);
      wakeUps.add(machine.nanoTime());
    }
    assertThat(board.nanoTime()).isEqualTo(50_000_000);
    assertThat(machine.nanoTime()).isBetween(46_000_000L, 50_000_000L);
    assertThat(wakeUps).hasSizeLessThan(15);
  }

  @Test
  void countsEveryWaitAndEverySleepOfTheHostInFull() {
    Random random = new Random(1);
    long total = 0;
    for (int i = 0; i < 1000; i++) {
      long nanos = random.nextInt(6_000_000);
      total += nanos;
      if (random.nextBoolean()) {
        board.waitUntil(board.nanoTime() + nanos);
      } else {
        machine.advance(Duration.ofNanos(nanos));
      }
      assertThat(board.nanoTime()).isEqualTo(total);
      assertThat(total - machine.nanoTime()).isBetween(0L, 4_000_000L);
    }
  }
}
