package lcdgate.driver.hd44780.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.Letters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A slot in view is not redrawn into another letter before its cells have changed. */
class GlyphOrderTest {
  static List<Hookup> hookups() {
    return List.of(
        Hookup.of("module = JHB0802A", Hookup.GPIO_8),
        Hookup.of("module = JHB0802A; entry = decrement", Hookup.GPIO_8));
  }

  @ParameterizedTest
  @MethodSource("hookups")
  void betweenTwoFramesACellShowsOneOfThemOrNothing(Hookup hookup) {
    Random random = new Random(3);
    try (Fixture lcd = new Fixture(hookup)) {
      Letters shown = lcd.show(Letters.crowded(lcd.geometry()));
      for (int frame = 0; frame < 60; frame++) {
        Letters before = shown;
        Letters after = mostlyGlyphs(before, random);
        List<Bitmap> seen = new ArrayList<>();
        lcd.board.listen(() -> seen.add(lcd.board.glass().dots()));
        shown = lcd.show(after);
        after.assertOn(lcd.board.glass());
        seen.stream().distinct().forEach(dots -> assertBetween(dots, before, after));
      }
    }
  }

  /** With all slots taken, most new letters need a slot that is still in view. */
  private static Letters mostlyGlyphs(Letters last, Random random) {
    StringBuilder cells = new StringBuilder();
    for (char code : last.cells().toCharArray()) {
      int choice = random.nextInt(10);
      cells.append(choice < 3 ? code : choice == 3 ? 'x' : (char) random.nextInt(Letters.SLOTS));
    }
    List<Bitmap> slots =
        last.slots().stream()
            .map(old -> random.nextBoolean() ? old : Letters.shape(random))
            .toList();
    return new Letters(last.glass(), cells.toString(), slots, Optional.empty());
  }

  /** A glyph that is redrawn in its own cell passes through a mix of its old and new rows. */
  private static void assertBetween(Bitmap dots, Letters before, Letters after) {
    int columns = before.glass().columns();
    for (int at = 0; at < before.cells().length(); at++) {
      int left = at % columns * 5;
      int top = at / columns * 8;
      Bitmap cell = Bitmap.of(5, 8, (x, y) -> dots.isLit(left + x, top + y));
      Bitmap was = before.cell(at);
      Bitmap is = after.cell(at);
      boolean blank = cell.equals(Bitmap.of(5, 8, (x, y) -> false)) && !was.equals(is);
      boolean mixed =
          IntStream.range(0, 8).allMatch(y -> sameRow(cell, was, y) || sameRow(cell, is, y));
      assertThat(blank || mixed)
          .as("cell %d shows%n%s%nbetween%n%s%nand%n%s", at, cell, was, is)
          .isTrue();
    }
  }

  private static boolean sameRow(Bitmap one, Bitmap other, int y) {
    return IntStream.range(0, 5).allMatch(x -> one.isLit(x, y) == other.isLit(x, y));
  }
}
