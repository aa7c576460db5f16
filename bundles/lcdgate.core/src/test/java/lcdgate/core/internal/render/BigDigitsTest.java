package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.content.Align;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import org.junit.jupiter.api.Test;

class BigDigitsTest {
  private static Widget big(String text) {
    return new Widget.BigDigits(text, Align.LEFT);
  }

  @Test
  void withRoomADigitTakesThreeColumns() {
    Easel.characters(8, 2)
        .draw(big("-2.4"))
        .showsDots(
            """
            ..... ..... ##### ###.. ..... ..### ..... ###..
            ..... ..... ##### ###.. ..... ..### ..... ###..
            ..... ..... ..... ###.. ..... ..### ..... ###..
            ..... ..... ..... ###.. ..... ..### ..... ###..
            ..... ..... ..... ###.. ..... ..### ..... ###..
            ..... ..... ..... ###.. ..... ..### ..... ###..
            ##### ..... ##### ###.. ..... ..### ##### ###..
            ##### ..... ##### ###.. ..... ..### ##### ###..
            ..... ..### ..... ..... ..... ..... ..... ###..
            ..... ..### ..... ..... ..... ..... ..... ###..
            ..... ..### ..... ..... ..... ..... ..... ###..
            ..... ..### ..... ..... ..... ..... ..... ###..
            ..... ..### ..... ..... ..... ..... ..... ###..
            ..... ..### ..... ..... .###. ..... ..... ###..
            ..... ..### ##### ..... .###. ..... ..... ###..
            ..... ..### ##### ..... .###. ..... ..... ###..
            """);
  }

  @Test
  void onASmallGlassTheFontsDigitsGrowToTwoRows() {
    Bitmap lit = Easel.characters(8, 2).draw(big("12:34")).lit();
    for (int column : List.of(0, 1, 3, 4)) {
      assertThat(Bitmap.of(5, 8, (x, y) -> lit.isLit(5 * column + x, 2 * y + 1)))
          .isEqualTo(Font.small().glyph("12:34".substring(column, column + 1)).orElseThrow());
    }
  }

  @Test
  void withoutRoomOrSlotsTheNumberIsPlainText() {
    assertThat(Easel.characters(8, 2).draw(big("12345")).codes()).isEqualTo("31 32 33 34 35");
    assertThat(Easel.characters(16, 1).draw(big("42")).codes()).isEqualTo("34 32");
    assertThat(Easel.characters(16, 2, "glyph.slots = 0").draw(big("42")).codes())
        .isEqualTo("34 32");
    assertThat(Easel.dots(122, 32).draw(big("1234567890123456")).lit())
        .isEqualTo(Easel.dots(122, 32).print("1234567890123456").lit());
  }

  @Test
  void allTenDigitsFitSixSlotsAtEveryHeight() {
    for (int rows = 2; rows <= 4; rows++) {
      Easel easel = Easel.characters(40, rows, "glyph.slots = 6").draw(big("0123456789"));
      Bitmap lit = easel.lit();
      assertThat(
              IntStream.range(0, 10)
                  .mapToObj(i -> Bitmap.of(15, lit.height(), (x, y) -> lit.isLit(15 * i + x, y))))
          .doesNotHaveDuplicates();
      assertThat(String.join("", easel.frame().codes())).matches("[\\x00-\\x04 ]+");
    }
  }

  @Test
  void aSecondNumberThatFindsNoSlotsIsPlainTextAndNotAWrongDigit() {
    Easel easel =
        Easel.characters(20, 2)
            .draw(new Widget.Row(big("88"), new Widget.BigDigits("1234", Align.RIGHT)));
    assertThat(easel.codes()).endsWith("31 32 33 34");
  }

  @Test
  void onADotMatrixTheyAreDrawnToSize() {
    Easel.dots(24, 16)
        .draw(big("42"))
        .showsDots(
            """
            .....##....####.........
            ....###...######........
            ....###..###..###.......
            ...####..##....##.......
            ...####..##....##.......
            ..#####........##.......
            ..##.##.......##........
            .###.##......###........
            .##..##......##.........
            ########....##..........
            ########...###..........
            .....##....##...........
            .....##...##............
            .....##..########.......
            .....##..########.......
            ........................
            """);
  }
}
