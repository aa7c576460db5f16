package lcdgate.api.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontTest {
  private static final Font FONT = Font.small();

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ASCII, 0x21, 0x7E",
    "Latin-1, 0xA1, 0xFF",
    "Latin Extended-A, 0x100, 0x17F",
    "Romanian, 0x218, 0x21B",
    "Greek, 0x386, 0x3CE",
    "Cyrillic, 0x400, 0x45F",
    "arrows, 0x2190, 0x2199",
    "half-width katakana, 0xFF61, 0xFF9F"
  })
  void drawsEveryCharacterOfABlock(String block, int first, int last) {
    List<String> characters =
        IntStream.rangeClosed(first, last)
            .filter(c -> Character.isDefined(c) && Character.getType(c) != Character.FORMAT)
            .mapToObj(Character::toString)
            .toList();

    assertThat(characters).as(block).allSatisfy(FontTest::isDrawn);
  }

  @Test
  void drawsEngineeringSignsAndTheRomsSpecialCells() {
    "€°±µΩ℃℉‰×÷≈≠≤≥√∞∑∆⌀²³½·∠⊥∫∂⏚⎓∿⚠′″№™⌠⌡∇↵┌┐└┘₧ƒ‖ˣ千万円█⌂♪♬🔔♥∩ҐґҒғҚқҢңҮүҰұҺһӘәӨө"
        .codePoints()
        .mapToObj(Character::toString)
        .forEach(FontTest::isDrawn);
    List.of("⁻¹", "x\u0304").forEach(FontTest::isDrawn);
  }

  private static void isDrawn(String character) {
    assertThat(FONT.glyph(character).map(Bitmap::toString).orElse("")).as(character).contains("#");
  }

  @ParameterizedTest
  @CsvSource({"0x20, 0x7E", "0xC0, 0x10F", "0x111, 0x17F", "0x391, 0x3CE", "0x410, 0x44F"})
  void keepsTheLettersOfAScriptApart(int first, int last) {
    assertThat(
            IntStream.rangeClosed(first, last)
                .mapToObj(Character::toString)
                .flatMap(letter -> FONT.glyph(letter).stream()))
        .doesNotHaveDuplicates();
  }

  @Test
  void composesAnAccentHoweverItWasTyped() {
    Bitmap expected = Bitmap.parse("...#. ..#.. .###. #...# ##### #.... .#### .....");

    assertThat(FONT.glyph("é")).contains(expected);
    assertThat(FONT.glyph(Normalizer.normalize("é", Normalizer.Form.NFD))).contains(expected);
  }

  @Test
  void namesTheCharacterThatDotsDraw() {
    assertThat(FONT.glyph("Ж").flatMap(FONT::identify)).contains("Ж");
    assertThat(FONT.glyph("\u0410").flatMap(FONT::identify)).contains("A");
    assertThat(Font.large().glyph("ž").flatMap(Font.large()::identify)).contains("ž");
    assertThat(FONT.identify(Bitmap.parse("#.# .#."))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ﬁ, fi", "ＡＢ, AB", "ệ, e", "中, ?", "≮, ?", "a\u200bb, ab"})
  void fallsBackToAPlainFormAndNeverToAWrongSign(String given, String drawn) {
    assertThat(line(given, FONT)).isEqualTo(line(drawn, FONT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"41.5°C", "Žluť"})
  void theLargeFontIsTheSmallOneDoubled(String text) {
    Bitmap small = line(text, FONT);

    assertThat(line(text, Font.large()))
        .isEqualTo(Bitmap.of(2 * small.width(), 16, (x, y) -> small.isLit(x / 2, y / 2)));
  }

  @Property(seed = "3", tries = 300)
  void anyTextStaysWithinItsWidth(@ForAll String text) {
    int width = FONT.width(text);
    Bitmap dots = new Canvas(4096, 9).text(0, 0, text, FONT).toBitmap();

    assertThat(width % 6).isZero();
    assertThat(IntStream.range(0, 12).noneMatch(x -> dots.isLit(width + x, 3))).isTrue();
    assertThat(IntStream.range(0, width).noneMatch(x -> dots.isLit(x, 8))).isTrue();
  }

  static Bitmap line(String text, Font font) {
    return new Canvas(font.width(text), font.height()).text(0, 0, text, font).toBitmap();
  }
}
