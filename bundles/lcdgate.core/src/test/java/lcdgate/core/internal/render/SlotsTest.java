package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.api.Geometry;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlotsTest {
  private static final Geometry GLASS = Geometry.characters(8, 2, 8);
  private static final Bitmap VALVE =
      Bitmap.parse("#...# ##.## #.#.# ##.## #...# ..... ..... .....");

  private final Easel easel = Easel.characters(20, 2);

  @ParameterizedTest
  @CsvSource({"0, AAAAAAEEEEA", "6, ÀÁÂÃÄÅEEEEÀ", "8, ÀÁÂÃÄÅÈÉEEÀ"})
  void pastTheFreeSlotsLettersLoseTheirAccents(int slots, String shown) {
    Easel limited = Easel.characters(20, 2, "glyph.slots = " + slots).print("ÀÁÂÃÄÅÈÉÊËÀ");
    assertThat(limited.reads()).isEqualTo(shown);
    assertThat(limited.frame().glyphs()).hasSize(slots);
  }

  @Test
  void whatHasNoPlainFormIsServedFirst() {
    assertThat(easel.print("ÀÁÂÃÄÅÈÉ\\~").reads()).isEqualTo("ÀÁÂÃÄÅEE\\~");
  }

  @Test
  void aGlyphKeepsItsSlotAndANewOneTakesASlotOutOfView() {
    assertThat(easel.print("ÀÁÂ").codes()).isEqualTo("00 01 02");
    assertThat(easel.print("ÈÂ").codes()).isEqualTo("03 02");
    assertThat(easel.print("ÁÉÊËÌ").codes()).isEqualTo("01 04 05 06 07");
    assertThat(easel.print("Í").codes()).isEqualTo("00");
  }

  @Test
  void lettersAtRestKeepTheirAccentsWhileAMarqueePasses() {
    easel.draw(
        new Widget.Column(
            new Widget.Marquee("a line that ends in many accents ÀÁÂÃÄÅÈÉ"),
            new Widget.Text("Øre Łódź")));
    for (int step = 0; step < 45; step++) {
      assertThat(easel.at(400L * step).rendering().text().get(1)).startsWith("Øre Łódź");
    }
  }

  @Test
  void theTallFontHasFourSlotsTwoCodesApart() {
    Easel tall = new Easel(Geometry.characters(8, 1, 11)).print("ÀÁÂÃÄ");
    assertThat(tall.codes()).isEqualTo("00 02 04 06 41");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#...# ##.## #.#.# ##.## #...#",
        "#...#/##.##/#.#.#/##.##/#...#  # a valve",
        "11 1B 15 1b 11 00 0 0",
        "{0x11, 0x1B, 0x15, 0x1B, 0x11, 0x00, 0x00, 0x00}"
      })
  void aDisplayNamesItsOwnGlyphs(String rows) {
    Easel named = new Easel(GLASS, "glyph.valve = " + rows).draw(new Widget.Icon("Valve"));
    assertThat(named.codes()).isEqualTo("00");
    assertThat(named.frame().glyphs()).containsEntry(0, VALVE);
  }

  @Test
  void aGlyphNamedAfterACharacterStandsForItInText() {
    Easel named = new Easel(GLASS, "glyph.U+00C4 = 11 1B 15 1B 11 0 0 0").print("A\u0308ä");
    assertThat(named.codes()).isEqualTo("00 E1");
    assertThat(named.frame().glyphs()).containsEntry(0, VALVE);
  }

  @Test
  void aScreensGlyphWinsOverTheDisplaysAndEndsWithTheScreen() {
    Easel named = new Easel(GLASS, "glyph.x = #");
    assertThat(named.draw(Content.text("x").withGlyph("x", VALVE)).frame().glyphs())
        .containsValue(VALVE);
    assertThat(named.print("x").frame().glyphs()).hasSize(1).doesNotContainValue(VALVE);
  }

  @Test
  void badKeysAreNamed() {
    assertThat(
            Easel.problems(
                GLASS, "glyph.slots = 7", "rom = A01", "glyph.wide = ######", "glyph.slot = 6"))
        .satisfiesExactlyInAnyOrder(
            slots -> assertThat(slots).startsWith("glyph.slots: "),
            rom -> assertThat(rom).startsWith("rom: "),
            wide ->
                assertThat(wide)
                    .isEqualTo("glyph.wide: a glyph is at most 5 by 8 dots, not 6 by 1"),
            slip -> assertThat(slip).endsWith("(did you mean glyph.slots?)"));
  }

  @Test
  void anUnknownIconIsAQuestionMarkAndAProblem() {
    Content content = Content.of(new Widget.Icon("hart"));
    assertThat(easel.draw(content).reads()).isEqualTo("?");
    assertThat(easel.renderer.problems(content))
        .containsExactly("unknown icon 'hart': did you mean heart?");
  }
}
