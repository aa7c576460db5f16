package lcdgate.driver.ssd1306.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What an update of a 128x64 SSD1306 costs in I2C bits. */
class CostTest {
  private record Area(int left, int right, int top, int bottom) {
    boolean has(int column, int page) {
      return column >= left && column <= right && page >= top && page <= bottom;
    }

    Area and(Area other) {
      return new Area(
          Math.min(left, other.left),
          Math.max(right, other.right),
          Math.min(top, other.top),
          Math.max(bottom, other.bottom));
    }
  }

  private final Fixture oled = new Fixture(OledTest.I2C.with(Hookup.QUIET));
  private Dots shown = oled.show(Dots.noise(oled.geometry(), new Random(1)));

  @AfterEach
  void close() {
    oled.assertNoBreach();
    oled.close();
  }

  private long invert(List<Area> areas) {
    Bitmap before = shown.dots();
    shown = Dots.of(oled.geometry(), (x, y) -> before.isLit(x, y) ^ covers(areas, x, y / 8));
    return oled.cost(shown, oled.board::busBits);
  }

  private static boolean covers(List<Area> areas, int column, int page) {
    for (Area area : areas) {
      if (area.has(column, page)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void aWholeFrameAndThenALetter() {
    assertThat(invert(List.of(new Area(0, 127, 0, 7)))).isBetween(9396L, 9550L);
    assertThat(oled.board.largestMessage()).isLessThanOrEqualTo(128);
    assertThat(invert(List.of(new Area(90, 94, 5, 5)))).isEqualTo(112);
  }

  /** Half an hour, so that it passes through several shifts against burn-in. */
  @Test
  void aTickingClock() {
    long[] bits = new long[1800];
    for (int second = -1; second < bits.length; second++) {
      long before = oled.board.busBits();
      int at = Math.max(0, second);
      oled.screen.show(Content.text("Pump 2", "17:%02d:%02d".formatted(at / 60, at % 60)));
      oled.pass(Duration.ofSeconds(1));
      bits[at] = oled.board.busBits() - before;
    }
    Arrays.sort(bits);
    assertThat(bits[bits.length * 95 / 100]).isLessThanOrEqualTo(200);
    assertThat(LongStream.of(bits).average().orElseThrow()).isLessThan(200);
  }

  @Test
  void anyOtherChangeIsWithinFivePercentOfTheCheapestPlan() {
    Random random = new Random(1);
    for (int change = 0; change < Integer.getInteger("costs.cases", 200); change++) {
      List<Area> areas = Stream.generate(() -> area(random)).limit(1 + random.nextInt(4)).toList();
      long cheapest = cheapest(areas, areas, List.of());
      assertThat(invert(areas)).as("%s", areas).isLessThanOrEqualTo(cheapest * 105 / 100);
    }
  }

  private static Area area(Random random) {
    int left = random.nextInt(128);
    int top = random.nextInt(8);
    int width = random.nextInt(1 << random.nextInt(8));
    return new Area(
        left,
        Math.min(127, left + width),
        top,
        Math.min(7, top + random.nextInt(1 << random.nextInt(4))));
  }

  /** Tries every way to leave each area to page mode, or to put it in a window, alone or not. */
  private static long cheapest(List<Area> changed, List<Area> open, List<Area> windows) {
    if (open.isEmpty()) {
      return bits(changed, windows);
    }
    List<Area> rest = open.subList(1, open.size());
    long best = cheapest(changed, rest, windows);
    for (int i = 0; i <= windows.size(); i++) {
      List<Area> next = new ArrayList<>(windows);
      next.add(i == windows.size() ? open.get(0) : next.remove(i).and(open.get(0)));
      best = Math.min(best, cheapest(changed, rest, next));
    }
    return best;
  }

  /** A message is 11 bits, and 9 for its control byte and for each other byte. */
  private static long bits(List<Area> changed, List<Area> windows) {
    long bits = 0;
    for (Area window : windows) {
      int bytes = (window.right - window.left + 1) * (window.bottom - window.top + 1);
      bits += 20 + 6 * 9 + 9L * bytes + 20L * ((bytes + 126) / 127);
    }
    long inPageMode = 0;
    for (int page = 0; page < 8; page++) {
      int last = -1;
      for (int column = 0; column < 128; column++) {
        if (covers(changed, column, page) && !covers(windows, column, page)) {
          // Page and column in a message; or the column with a control byte for each nibble.
          inPageMode += 9 + (last < 0 ? 47 + 20 : Math.min(36 + 20, 9 * (column - last - 1)));
          last = column;
        }
      }
    }
    // Into the windows' mode, and back to page mode with all columns.
    long switches = windows.isEmpty() ? 0 : 7 * 9 + (inPageMode == 0 ? 20 : 0);
    return bits + inPageMode + switches;
  }
}
