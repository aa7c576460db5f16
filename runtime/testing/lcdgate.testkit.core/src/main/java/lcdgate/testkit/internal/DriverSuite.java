package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;
import lcdgate.api.Display;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Mode;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.DriverContract;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every built-in driver passes on each of its wirings, beyond the contract. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class DriverSuite extends DriverContract {
  /** {@code runtime/bench/faults} sets this, and {@code faults.cases}. */
  private static final long FIRST_SEED = Long.getLong("faults.seed", 0);

  private static final int FRAMES = 40;

  /** Liquid crystal takes over five times as long to turn. */
  protected static final Duration UNSEEN = Duration.ofMillis(20);

  /** The driver on every transport that carries it, and in every usual size. */
  protected abstract List<Hookup> all();

  /** The few that the slower tests use. The first also takes the contract. */
  protected abstract List<Hookup> usual();

  /** Those on I2C that are promised to stay under {@link #idlePercent()}. */
  protected List<Hookup> frugal() {
    return all();
  }

  /** The share of a 100 kHz bus that an idle display may take. */
  protected double idlePercent() {
    return 2;
  }

  @Override
  protected final Display display(TestGateway gateway) {
    return gateway.display("d", usual().get(0).lines().toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyFrameShowsWithChecksAndRefreshesInBetween(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      showRandomFrames(lcd, new Random(hookup.toString().hashCode()));
      assertThat(lcd.board.largestMessage()).isLessThanOrEqualTo(hookup.isOnI2c() ? 128 : 4096);
    }
  }

  @Test
  void everyFrameShowsOnAnAdapterThatRefusesLongMessages() {
    for (Hookup hookup : onI2c(usual())) {
      for (int longest : new int[] {32, 4}) {
        try (Fixture lcd = new Fixture(hookup)) {
          lcd.board.limitMessages(longest);
          showRandomFrames(lcd, new Random(longest));
        }
      }
    }
  }

  private static void showRandomFrames(Fixture lcd, Random random) {
    Sketch sketch = Sketch.blank(lcd.geometry());
    for (int frame = 0; frame < FRAMES; frame++) {
      sketch = lcd.show(sketch.changed(random));
      sketch.assertOn(lcd.board.glass());
      if (random.nextBoolean()) {
        lcd.pass(Duration.ofMillis(random.nextInt(1500)));
        sketch.assertOn(lcd.board.glass());
      }
    }
    lcd.assertNoBreach();
    assertThat(lcd.display.status().warnings()).isEmpty();
    assertThat(lcd.display.status().counters().errors()).as("errors").isZero();
    assertThat(lcd.display.status().counters().recoveries()).as("recoveries").isZero();
  }

  @Test
  void randomFramesWithFaultsAtAnyByte() {
    Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();
    List<Hookup> hookups = all();
    long cases = Long.getLong("faults.cases", 10L * hookups.size());
    long start = System.nanoTime();
    long faults =
        LongStream.range(FIRST_SEED, FIRST_SEED + cases)
            .parallel()
            .map(
                seed -> {
                  try {
                    return new FaultCase(seed, hookups).run();
                  } catch (AssertionError failure) {
                    failures.add(failure);
                    return 0;
                  }
                })
            .sum();
    System.out.printf(
        "%s: %d cases from seed %d on %d wirings: %d failed, %d faults mended, in %d s%n",
        getClass().getSimpleName(),
        cases,
        FIRST_SEED,
        hookups.size(),
        failures.size(),
        faults,
        Duration.ofNanos(System.nanoTime() - start).toSeconds());
    assertThat(failures.stream().limit(10).map(Throwable::getMessage).toList()).isEmpty();
  }

  @Test
  void anIdleModuleIsBackSoonAfterTheQuickestReplug() {
    for (Hookup hookup : onI2c(all())) {
      try (Fixture lcd = new Fixture(hookup)) {
        Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
        lcd.pass(Duration.ofMillis(100));
        lcd.board.inject(Fault.REPLUG);
        lcd.pass(hookup.isBlindOnI2c() ? Fixture.MENDING_TIME : Fixture.RETURN_TIME);
        sketch.assertOn(lcd.board.glass());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("usual")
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

  /** The glass follows from registers and RAM, which are quicker to compare than dots. */
  @ParameterizedTest
  @MethodSource("all")
  void aHealthyGlassNeverFlickers(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      Sketch sketch = lcd.show(Sketch.crowded(lcd.geometry()));
      byte[] ram = lcd.board.ram(0);
      Map<String, Integer> registers = lcd.modeRegisters();
      boolean[] disturbed = {false};
      Watch watch =
          new Watch(
              lcd,
              () -> {
                Map<String, Integer> now = lcd.modeRegisters();
                disturbed[0] |=
                    now.getOrDefault("display", 0) == 0 || !Arrays.equals(ram, lcd.board.ram(0));
                return now.equals(registers);
              });
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(disturbed[0]).as("blank or rewritten").isFalse();
      assertThat(watch.longestWrong()).isLessThan(UNSEEN);
      sketch.assertOn(lcd.board.glass());
    }
  }

  @Test
  void noDotChangesAtAll() {
    try (Fixture lcd = new Fixture(usual().get(0))) {
      Bitmap dots = lcd.show(Sketch.crowded(lcd.geometry())).dots();
      Watch watch = new Watch(lcd, () -> lcd.board.glass().dots().equals(dots));
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isZero();
    }
  }

  @Test
  void idleTrafficStaysWithinItsShareOfTheBus() {
    for (Hookup hookup : onI2c(frugal())) {
      try (Fixture lcd = new Fixture(hookup)) {
        lcd.show(Sketch.crowded(lcd.geometry()));
        long before = lcd.board.busBits();
        lcd.pass(Duration.ofMinutes(1));
        double percent = 100.0 * (lcd.board.busBits() - before) / (60 * 100_000);
        assertThat(percent).as("%s", hookup).isPositive().isLessThan(idlePercent());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("usual")
  void withoutRefreshAnIdleDisplaySendsNothing(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup.with(Hookup.QUIET))) {
      long before = lcd.board.busBits() + lcd.board.gpioCalls();
      lcd.pass(Duration.ofHours(1));
      assertThat(lcd.board.busBits() + lcd.board.gpioCalls()).isEqualTo(before);
    }
  }

  /** Whichever modes came before, the glass is the same as if they had been configured. */
  @ParameterizedTest
  @MethodSource("usual")
  void anyWalkThroughTheModesEndsLikeAFreshStart(Hookup hookup) {
    Random random = new Random(7);
    try (Fixture lcd = new Fixture(hookup)) {
      Sketch sketch = Sketch.blank(lcd.geometry());
      for (int step = 0; step < 40; step++) {
        // A heartbeat's mark moves with the time, which differs between the two displays.
        List<Mode> modes =
            lcd.display.modes().stream().filter(it -> !it.name().equals("heartbeat")).toList();
        Mode mode = modes.get(random.nextInt(modes.size()));
        try {
          lcd.set(mode.name(), Fixture.anyValue(mode, random));
        } catch (IllegalArgumentException refused) {
          continue;
        }
        sketch = lcd.show(sketch.changed(random));
        lcd.pass(Duration.ofMillis(random.nextInt(400)));
        String[] keys =
            lcd.display.modes().stream()
                .map(it -> it.name() + " = " + it.value())
                .toArray(String[]::new);
        try (Fixture fresh = new Fixture(hookup.with(keys))) {
          fresh.show(sketch);
          // The emulator's crystal is slow to follow a new font.
          fresh.pass(Duration.ofMillis(100));
          lcd.pass(Duration.ofMillis(100));
          assertThat(lcd.board.glass().dots())
              .as(String.join(", ", keys))
              .isEqualTo(fresh.board.glass().dots());
          assertThat(lcd.modeRegisters()).isEqualTo(fresh.modeRegisters());
        }
      }
      assertThat(lcd.display.status().counters().errors()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("usual")
  void theManualListsEveryMode(Hookup hookup) throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("lcdgate.checkout"), "docs", "modes.md"));
    try (Fixture lcd = new Fixture(hookup)) {
      lcd.display.modes().forEach(mode -> assertThat(manual).contains("`" + mode.name() + "`"));
    }
  }

  private static List<Hookup> onI2c(List<Hookup> hookups) {
    return hookups.stream().filter(Hookup::isOnI2c).toList();
  }
}
