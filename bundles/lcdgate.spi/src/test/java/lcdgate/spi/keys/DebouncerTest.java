package lcdgate.spi.keys;

import static lcdgate.api.Key.BACK;
import static lcdgate.api.Key.DOWN;
import static lcdgate.api.Key.ENTER;
import static lcdgate.api.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Key;
import org.junit.jupiter.api.Test;

class DebouncerTest {
  private static final long MILLI = 1_000_000;

  private record Press(Key key, long heldMillis, boolean repeat) {}

  private final List<Press> presses = new ArrayList<>();
  private Debouncer debouncer = wire(UP, DOWN, ENTER, BACK);

  /** About to wrap, as System.nanoTime may be. */
  private long now = Long.MAX_VALUE - 50 * MILLI;

  private Debouncer wire(Key... keys) {
    return new Debouncer(
        Set.of(keys),
        Debouncer.SWITCH_NANOS,
        (key, held, repeat) -> presses.add(new Press(key, held.toMillis(), repeat)));
  }

  /** Keeps these keys down for a time, sampling when asked to and at both edges. */
  private void hold(long millis, Key... down) {
    long end = now + millis * MILLI;
    debouncer.sample(now, Set.of(down));
    while (end - now > 0) {
      long wait = debouncer.nanosToNextSample(end - now);
      assertThat(wait).isPositive();
      now += wait;
      debouncer.sample(now, Set.of(down));
    }
  }

  @Test
  void onePressIsOneEventHoweverItBounces() {
    Random random = new Random(1);
    hold(100);
    for (int press = 1; press <= 300; press++) {
      for (int edge = 0; edge < 2; edge++) {
        for (int bounces = random.nextInt(5); bounces > 0; bounces--) {
          hold(1 + random.nextInt(edge == 0 ? 20 : 8), DOWN);
          hold(1 + random.nextInt(8));
        }
        hold(40 + random.nextInt(200), edge == 0 ? new Key[] {DOWN} : new Key[0]);
      }
      assertThat(presses).hasSize(press);
    }
    assertThat(presses).containsOnly(new Press(DOWN, 10, false));
  }

  @Test
  void spikesAndAllKeysAtOnceAreNoPress() {
    for (int spike = 0; spike < 50; spike++) {
      hold(3);
      hold(9, ENTER);
    }
    hold(100);
    hold(2000, UP, DOWN, ENTER, BACK);
    hold(100);
    assertThat(presses).isEmpty();
  }

  @Test
  void aSpikeInOneSampleIsNoPressEvenIfTheNextComesLate() {
    hold(100);
    debouncer.sample(now, Set.of(ENTER));
    debouncer.sample(now + 500 * MILLI, Set.of());
    assertThat(presses).isEmpty();
  }

  @Test
  void aKeyThatIsDownAtTheStartIsIgnoredUntilItIsReleased() {
    hold(5000, UP);
    assertThat(debouncer.warnings())
        .singleElement()
        .asString()
        .startsWith("key.up: the key is stuck");
    hold(100, UP, ENTER);
    hold(100);
    hold(100, UP);
    assertThat(presses).extracting(Press::key).containsExactly(ENTER, UP);
    assertThat(debouncer.warnings()).isEmpty();
  }

  @Test
  void upRepeatsFasterWithTimeAndStopsAfterAMinute() {
    hold(100);
    hold(Duration.ofMinutes(2).toMillis(), UP);
    List<Long> gaps =
        IntStream.range(1, presses.size())
            .mapToObj(i -> presses.get(i).heldMillis() - presses.get(i - 1).heldMillis())
            .toList();
    assertThat(gaps).startsWith(500L, 250L, 230L, 210L).endsWith(50L);
    assertThat(presses.subList(1, presses.size())).allMatch(Press::repeat);
    assertThat(presses.get(presses.size() - 1).heldMillis()).isBetween(59_900L, 60_000L);
    assertThat(debouncer.warnings()).hasSize(1);
  }

  @Test
  void enterComesAtOnceAndNeverRepeatsWhereBackIsWired() {
    hold(100);
    hold(5000, ENTER);
    assertThat(presses).containsExactly(new Press(ENTER, 10, false));
  }

  @Test
  void aLongEnterIsBackWhereNoneIsWired() {
    debouncer = wire(UP, DOWN, ENTER);
    hold(100);
    hold(300, ENTER);
    hold(100);
    hold(5000, ENTER);
    hold(100);
    assertThat(presses).containsExactly(new Press(ENTER, 325, false), new Press(BACK, 800, false));
  }
}
