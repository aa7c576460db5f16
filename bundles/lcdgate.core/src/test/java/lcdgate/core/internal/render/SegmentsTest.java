package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
  private final Easel four = Easel.digits(4, ".:", "layout.S0 = bell °C");

  private static String litNames(Easel easel) {
    Bitmap lit = easel.lit();
    return easel.renderer.elements().stream()
        .filter(element -> lit.isLit(element.output(), element.backplane()))
        .map(Hardware.Element::name)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void aNumberLightsItsSegmentsAtTheRightAndSharesADigitWithItsPoint() {
    assertThat(litNames(four.print("-1.7"))).isEqualTo("2g 3. 3b 3c 4a 4b 4c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|'   7'",
        "12.34|12.34",
        "3,5|'  3.5'",
        ".5|'   .5'",
        "9:05|' 9:05'",
        "１２|'  12'",
        "21.5°C|21.5°",
        "21℃|21°C",
        "'      42'|'  42'",
        "Err|Err",
        "E 12|E 12",
        "12345|----",
        "-1234|----",
        "123.45|----",
        "12:34:56|----",
        "12 345|----",
        "1234e5|----",
        "1.5e-10|----",
        "P 123|P --",
        "10.0.0.17|----"
      })
  void numbersAreWholeOrDashes(String text, String shown) {
    assertThat(four.print(text).reads()).isEqualTo(shown);
  }

  @Test
  void aNumberInPiecesOrOnTheMoveIsNotShortenedEither() {
    assertThat(four.draw(new Widget.Row(new Widget.Text("1234"), new Widget.Text("5"))).reads())
        .isEqualTo("----");
    four.draw(new Widget.Marquee("E 123 hot"));
    assertThat(List.of(four.reads(), four.at(400).reads(), four.at(1200).reads()))
        .containsExactly("E --", " 123", "-- h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,234,567|' 1234567'", "1,234.5|'   1234.5'", "1.234,5|'   1234.5'"})
  void marksThatOnlyGroupThousandsAreLeftOut(String text, String shown) {
    assertThat(Easel.digits(8, ".").print(text).reads()).isEqualTo(shown);
  }

  @Test
  void aSignSymbolSavesADigit() {
    Easel signed = Easel.digits(4, ".", "layout.S0 = Minus plus");
    assertThat(signed.print("-12.34").reads()).isEqualTo("-12.34");
    assertThat(litNames(signed.print("+1"))).isEqualTo("4b 4c plus");
    assertThat(litNames(signed.print("-11111"))).isEqualTo("1g 2g 3g 4g");
    assertThat(signed.print("1 -2").reads()).isEqualTo("1 -2");
  }

  @Test
  void aMarkThatTheGlassLacksIsNeverDropped() {
    Easel bare = Easel.digits(4, "");
    assertThat(bare.print("8.5").reads()).isEqualTo(" 8_5");
    assertThat(bare.print("9:05").reads()).isEqualTo("9-05");
    assertThat(bare.print("12.34").reads()).isEqualTo("----");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1999|1999", "2000|' ---'", "21.5°|' 21.5'", "HELP|' HEL'"})
  void aHalfDigitShowsOnlyAOne(String text, String shown) {
    List<String> lines = new ArrayList<>(Easel.digit(1, 0, "b", "c"));
    for (int digit = 2; digit <= 4; digit++) {
      lines.addAll(Easel.digit(digit, 2 * digit, "abcdefg.".split("", 0)));
    }
    assertThat(new Easel(Easel.OUTPUTS, lines.toArray(String[]::new)).print(text).reads())
        .isEqualTo(shown);
  }

  @Test
  void fourteenSegmentsSpellEveryLetter() {
    Easel one =
        new Easel(
            Easel.OUTPUTS,
            Easel.digit(1, 0, "a b c d e f g1 g2 h i j k l m".split(" ", 0))
                .toArray(String[]::new));
    assertThat(litNames(one.print("K"))).isEqualTo("1e 1f 1g1 1j 1m");
    for (char c : "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789".toCharArray()) {
      assertThat(one.print("" + Character.toLowerCase(c)).reads()).isEqualTo("" + c);
    }
  }

  @Test
  void onSevenSegmentsNothingButADigitLooksLikeOne() {
    for (char c = ' '; c < 0x250; c++) {
      if (!Character.isDigit(c) && Character.getType(c) != Character.OTHER_NUMBER) {
        assertThat(four.print("" + c).reads()).as("%s", c).doesNotContainPattern("[0-9▒]");
      }
    }
  }

  @Test
  void elementsAreLitByWireByPartAndBySymbol() {
    four.draw(new Widget.Segments(Set.of("s3.0", "2G", "BELL")));
    assertThat(litNames(four)).isEqualTo("1a 2g bell");
    assertThat(four.draw(new Widget.Segments(Set.of("S39.3"))).lit())
        .isEqualTo(Bitmap.of(40, 4, (x, y) -> x == 39 && y == 3));
  }

  @Test
  void anIconLightsTheSymbolOfItsNameAndCanBlink() {
    four.draw(new Widget.Row(new Widget.Blink(new Widget.Icon("bell")), new Widget.Text("1")));
    assertThat(litNames(four)).isEqualTo("4b 4c bell");
    assertThat(litNames(four.at(500))).isEqualTo("4b 4c");
  }

  @Test
  void ofATallScreenBigDigitsShowBeforeTextAndTextBeforeAGraph() {
    Widget bar = new Widget.HorizontalBar(0.5);
    Widget label = new Widget.Text("Fill");
    Widget value = new Widget.BigDigits("41.5", Align.LEFT);
    assertThat(four.draw(new Widget.Column(bar, label, value)).reads()).isEqualTo(" 41.5");
    assertThat(four.draw(new Widget.Column(bar, label)).reads()).isEqualTo("FiLL");
    assertThat(four.draw(bar).reads()).isEqualTo("≡≡");
    assertThat(four.draw(new Widget.Row(new Widget.Text("2"), bar)).reads()).isEqualTo("2≡≡");
  }

  @Test
  void whatCannotBeLitIsAProblem() {
    assertThat(four.renderer.problems(Content.of(new Widget.Segments(Set.of("bel", "S40.0")))))
        .containsExactly(
            "S40.0 is outside this glass, which has S0.0 to S39.3",
            "unknown segment 'bel': did you mean bell? (S12.3 is output 12 on backplane 3)");
  }

  @Test
  void aModeWithFewerBackplanesLeavesNoHalfLitDigits() {
    Easel two =
        new Easel(
            Geometry.segments(40, 2, 0),
            Easel.digit(1, 0, "abcdefg".split("", 0)).toArray(String[]::new));
    assertThat(two.print("8").lit().toString()).doesNotContain("#");
    assertThat(two.renderer.problems(Content.text("8")))
        .singleElement()
        .asString()
        .contains("layout");
  }
}
