package lcdgate.wiretest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.content.Cursor;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mending what cannot be seen costs a healthy glass nothing, and the bus little. */
class IdleTest {
  /** Liquid crystal takes over five times as long to turn. */
  private static final Duration UNSEEN = Duration.ofMillis(20);

  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final long TWO_PERCENT = 100_000 * MINUTE.toSeconds() / 50;

  /** The glass follows from registers and RAM, which are quicker to compare than dots. */
  @ParameterizedTest
  @MethodSource("lcdgate.wiretest.Hookup#all")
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
                disturbed[0] |= now.get("display") == 0 || !Arrays.equals(ram, lcd.board.ram(0));
                return now.equals(registers);
              });
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(disturbed[0]).as("blank or rewritten").isFalse();
      assertThat(watch.longestWrong()).isLessThan(UNSEEN);
      sketch.assertOn(lcd.board.glass());
    }
  }

  @ParameterizedTest
  @MethodSource("watched")
  void noDotChangesAtAll(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      Bitmap dots = lcd.show(Sketch.crowded(lcd.geometry())).dots();
      Watch watch = new Watch(lcd, () -> lcd.board.glass().dots().equals(dots));
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isZero();
    }
  }

  static List<Hookup> watched() {
    return List.of(Hookup.BACKPACK, Hookup.COG, Hookup.GRAPHIC, Hookup.SEGMENTS);
  }

  @Test
  void aShiftedGlassIsBackBeforeItIsSeenToMove() {
    try (Fixture lcd = new Fixture(Hookup.BACKPACK.with("shift = 20"))) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      Watch watch = new Watch(lcd, () -> lcd.board.registers(0).get("shift") == 20);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isPositive().isLessThan(UNSEEN);
    }
  }

  @Test
  void theCursorLeavesItsCellForOneSliceAtMost() {
    try (Fixture lcd = new Fixture(Hookup.BACKPACK)) {
      Letters text = Letters.crowded(lcd.geometry());
      Cursor cursor = new Cursor(3, 1, Cursor.Style.UNDERLINE);
      lcd.show(new Letters(text.glass(), text.cells(), text.slots(), Optional.of(cursor)));
      Watch watch = new Watch(lcd, () -> lcd.board.registers(0).get("address") == 0x43);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(watch.longestWrong()).isPositive().isLessThan(UNSEEN.multipliedBy(2));
    }
  }

  @ParameterizedTest
  @MethodSource("at100kHz")
  void idleTrafficStaysUnderTwoPercent(Hookup hookup) {
    try (Fixture lcd = new Fixture(hookup)) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      long before = lcd.board.busBits();
      lcd.pass(MINUTE);
      assertThat(lcd.board.busBits() - before).isPositive().isLessThan(TWO_PERCENT);
    }
  }

  /** A plan for 400 kHz counts too: it is what a bus of unknown clock gets. */
  static List<Hookup> at100kHz() {
    // A whole 122x32 picture is 17,568 bits, so two percent cannot carry it every five seconds.
    Hookup narrow = Hookup.of("module = HD44780", Hookup.MCP23017, "pin.data = 12,13,14,15");
    return Stream.concat(
            Hookup.all().stream(),
            Stream.of(
                Hookup.of("module = JHD824B", Hookup.MCP23008, "bus.clock = 400000"),
                narrow.with("size = 16x2"),
                narrow.with("size = 40x4; refresh = 10s", Hookup.SECOND_ENABLE),
                Hookup.SEGMENTS.with("chips = 6; backplanes = 3")))
        .filter(Hookup::isOnI2c)
        .map(hookup -> hookup.has("module = JHB12232A") ? hookup.with("refresh = 12s") : hookup)
        .toList();
  }
}
