package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lcdgate.api.graphics.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private final Easel a00 = Easel.characters(20, 2);
  private final Easel romOnly = Easel.characters(20, 2, "glyph.slots = 0");

  @ParameterizedTest
  @CsvSource({
    "A00, 25°C, 32 35 DF 43",
    "A00, äöüñ¥→←, E1 EF F5 EE 5C 7E 7F",
    "A00, Ω\u2126µμ÷█, F4 F4 E4 E4 FD FF",
    "A02, 25°C, 32 35 B0 43",
    "A02, Ää\\~→Ж, C4 E4 5C 7E 1A 82",
    "A02, ПРИВЕТ, 87 50 84 42 45 54",
    "ST7036-0A, 25°C, 32 35 F2 43",
    "st7036-0a, éä½ΩØ, 82 84 F5 1E EE"
  })
  void aCharacterTakesTheRomsGlyph(String rom, String text, String codes) {
    Easel easel = Easel.characters(20, 2, "rom = " + rom).print(text);
    assertThat(easel.codes()).isEqualTo(codes);
    assertThat(easel.frame().glyphs()).isEmpty();
  }

  @Test
  void whatTheRomLacksIsDrawnIntoSlots() {
    assertThat(a00.print("Äp Øl C:\\t ~5").codes())
        .isEqualTo("02 70 20 03 6C 20 43 3A 00 74 20 01 35");
    assertThat(IntStream.range(0, 4).mapToObj(a00.frame().glyphs()::get))
        .containsExactlyElementsOf(
            "\\~ÄØ"
                .chars()
                .mapToObj(c -> Font.small().glyph("" + (char) c).orElseThrow())
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Äpfel Øl | Apfel Ol",
        "Łódź Őrség | Lodz Orseg",
        "C:\\tmp ~5 | C:?tmp ?5",
        "“a” – b’s | \"a\" - b's",
        "x≠1 y≤2 z≮3 | x?1 y?2 z?3",
        "5m² 10³ 1½ 1…5 | 5m2 10? 1? 1?5",
        "٤٢ 水 | 42 ?"
      })
  void withoutASlotThePlainFormStandsInUnlessItWouldMislead(String text, String shown) {
    assertThat(romOnly.print(text).frame().codes().get(0).strip()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "a\u0308b, äb",
    "A\u030a\u212b, ÅÅ",
    "ＡＢＣ１２３, ABC123",
    "𝐀𝟕, A7",
    "a\u00a0b\u202fc\u3000d, a b c d",
    "\ufeffa\u200bb\u00adc\u202ed, abcd",
    "ﬁn 5㎏, fin 5kg",
    "⚠\ufe0f!, ⚠!"
  })
  void howItWasTypedMakesNoDifference(String typed, String plain) {
    assertThat(a00.print(typed).lit()).isEqualTo(Easel.characters(20, 2).print(plain).lit());
    assertThat(a00.reads()).isEqualTo(plain);
    assertThat(Easel.dots(122, 32).print(typed).reads()).isEqualTo(plain);
  }

  @Test
  void aGraphemeOfManyCodePointsTakesOneCell() {
    assertThat(
            a00.print("👨\u200d👩\u200d👧|🇩🇪|👍🏽|" + "e" + "\u0301".repeat(500) + "|").reads())
        .isEqualTo("?|?|?|e|");
  }

  @Test
  void controlCharactersNeverReachTheController() {
    assertThat(a00.print("a\0\1\7\33\177\u009bb\tc\r\nd\ud800").codes())
        .isEqualTo("61 62 20 63 20 64 3F");
  }

  @ParameterizedTest
  @CsvSource({"ポンプ", "ぽんぷ", "ﾎﾟﾝﾌﾟ", "ホ\u309aンフ\u309a"})
  void kanaTakeTheHalfWidthFormsAndACellForTheMark(String pump) {
    assertThat(a00.print(pump).codes()).isEqualTo("CE DF DD CC DF");
    assertThat(Easel.dots(122, 32).print(pump).reads()).isEqualTo("ﾎﾟﾝﾌﾟ");
  }

  @Test
  void aKanaNeverLosesItsVoicingMark() {
    assertThat(Easel.characters(8, 1).print("1234567ガ").reads()).isEqualTo("1234567");
    assertThat(Easel.characters(8, 1, "rom = A02", "glyph.slots = 0").print("ガ").reads())
        .isEqualTo("??");
  }

  @Test
  void theSt7036HasRomWhereItHasNoSlots() {
    String rom = "rom = ST7036-0A";
    assertThat(Easel.characters(12, 2, rom, "glyph.slots = 0").print("↑↓©").codes())
        .isEqualTo("05 06 0F");
    assertThat(Easel.characters(12, 2, rom, "glyph.slots = 6").print("↑↓©").codes())
        .isEqualTo("00 06 0F");
    assertThat(Easel.characters(12, 2, rom).print("↑↓©█").codes()).isEqualTo("01 02 00 03");
  }
}
