package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;
import lcdgate.api.Emulation.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every fault is mended unaided, in the time that is promised for it. */
class FaultTest {
  /** {@code runtime/bench/faults} sets these two. */
  private static final long CASES = Long.getLong("faults.cases", 600);

  private static final long FIRST_SEED = Long.getLong("faults.seed", 0);

  @Test
  void randomFramesWithFaultsAtAnyByte() {
    Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();
    long start = System.nanoTime();
    long faults =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .map(
                seed -> {
                  try {
                    return new FaultCase(seed).run();
                  } catch (AssertionError failure) {
                    failures.add(failure);
                    return 0;
                  }
                })
            .sum();
    System.out.printf(
        "%d cases from seed %d on %d wirings: %d failed, %d faults mended, in %d s%n",
        CASES,
        FIRST_SEED,
        Hookup.all().size(),
        failures.size(),
        faults,
        Duration.ofNanos(System.nanoTime() - start).toSeconds());
    assertThat(failures.stream().limit(10).map(Throwable::getMessage).toList()).isEmpty();
  }

  static List<Hookup> onI2c() {
    return Hookup.all().stream().filter(Hookup::isOnI2c).toList();
  }

  @ParameterizedTest
  @MethodSource("onI2c")
  void anIdleModuleIsBackSoonAfterTheQuickestReplug(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
      lcd.pass(Duration.ofMillis(100));
      lcd.board.inject(Fault.REPLUG);
      lcd.pass(Fixture.RETURN_TIME);
      sketch.assertOn(lcd.board.glass());
    }
  }

  static List<Hookup> blind() {
    return List.of(
        Hookup.BACKPACK.with(Hookup.BLIND),
        Hookup.COG,
        Hookup.GRAPHIC,
        Hookup.GRAPHIC_ON_EXPANDER.with(Hookup.BLIND),
        Hookup.SEGMENTS);
  }

  @ParameterizedTest
  @MethodSource("blind")
  void aBrownOutIsMendedAtAnyRefreshPeriod(Hookup hookup) {
    for (int millis : new int[] {100, 300, 700, 1000, 20_000}) {
      try (Fixture lcd = new Fixture(hookup.with("refresh = " + millis + "ms"))) {
        Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
        lcd.board.inject(Fault.BROWN_OUT);
        lcd.pass(Fixture.RETURN_TIME.plusMillis(millis));
        sketch.assertOn(lcd.board.glass());
        lcd.assertNoBreach();
      }
    }
  }
}
