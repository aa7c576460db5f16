package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any sequence of frames leaves the glass equal to the last one, within the datasheet. */
class FramesTest {
  private static final int FRAMES = 40;

  @ParameterizedTest
  @MethodSource("lcdgate.wiretest.Hookup#all")
  void everyFrameShowsWithChecksAndRefreshesInBetween(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      showRandomFrames(lcd, new Random(hookup.toString().hashCode()));
      assertThat(lcd.board.largestMessage()).isLessThanOrEqualTo(128);
    }
  }

  @ParameterizedTest
  @MethodSource("onI2c")
  void everyFrameShowsOnAnAdapterThatRefusesLongMessages(Hookup hookup) {
    for (int longest : new int[] {32, 4}) {
      try (Fixture lcd = new Fixture(hookup)) {
        lcd.board.limitMessages(longest);
        showRandomFrames(lcd, new Random(longest));
      }
    }
  }

  static List<Hookup> onI2c() {
    return List.of(
        Hookup.BACKPACK,
        Hookup.of("module = JHB0802A", Hookup.MCP23008),
        Hookup.GRAPHIC_ON_EXPANDER,
        Hookup.SEGMENTS,
        Hookup.SEGMENTS.with("backplanes = 3; chips = 3"));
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
}
