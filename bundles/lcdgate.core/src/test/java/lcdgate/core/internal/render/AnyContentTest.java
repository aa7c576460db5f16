package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import lcdgate.api.Geometry;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.spi.Frame;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What holds for any text and any tree of widgets. */
class AnyContentTest {
  private static final String SEED = "7019";

  private final List<Easel> glasses =
      List.of(
          Easel.characters(8, 2),
          Easel.characters(12, 2, "rom = ST7036-0A", "glyph.slots = 6"),
          Easel.characters(20, 4, "rom = A02", "glyph.slots = 0"),
          Easel.characters(40, 4),
          new Easel(Geometry.characters(8, 1, 11)),
          new Easel(Geometry.characters(12, 1, 16), "rom = ST7036-0A"),
          Easel.dots(122, 32),
          Easel.digits(6, ".", "layout.S0 = minus bell"),
          Easel.digits(0, ""));

  @Provide
  Arbitrary<String> unicode() {
    Arbitrary<Integer> codePoints =
        Arbitraries.oneOf(
            Arbitraries.integers().between(0, 0x7F),
            Arbitraries.integers().between(0x80, 0x4FF),
            Arbitraries.integers().between(0x2000, 0x33FF),
            Arbitraries.integers().between(0xFB00, 0xFFFF),
            Arbitraries.integers().between(0, Character.MAX_CODE_POINT),
            Arbitraries.of("0123456789.,:-+e \u0308\u200d\u3099".chars().boxed().toList()));
    return codePoints
        .list()
        .ofMaxSize(30)
        .map(all -> new String(all.stream().mapToInt(c -> c).toArray(), 0, all.size()));
  }

  @Provide
  Arbitrary<Widget> widgets() {
    Arbitrary<String> text =
        Arbitraries.oneOf(unicode(), Arbitraries.strings().withChars("0158.:- ").ofMaxLength(8));
    Arbitrary<Align> align = Arbitraries.of(Align.class);
    Arbitrary<Double> value =
        Arbitraries.oneOf(
            Arbitraries.doubles().between(0, 1),
            Arbitraries.of(Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE));
    Arbitrary<Widget> leaves =
        Arbitraries.oneOf(
            Combinators.combine(text, align).as(Widget.Text::new),
            Combinators.combine(text, align).as(Widget.BigDigits::new),
            text.map(Widget.Marquee::new),
            Arbitraries.oneOf(text, Arbitraries.of("bell", "degree")).map(Widget.Icon::new),
            text.map(name -> new Widget.Segments(Set.of(name))),
            value.map(Widget.HorizontalBar::new),
            value.map(Widget.VerticalBar::new),
            value.list().ofMaxSize(30).map(values -> new Widget.Sparkline(values, 0, 1)));
    Widget picture = new Widget.Image(Picture.of(Bitmap.of(30, 20, (x, y) -> x * y % 3 == 0)));
    Arbitrary<Widget> trees =
        Arbitraries.recursive(() -> leaves, child -> parents(child, leaves), 0, 3);
    return Arbitraries.oneOf(
        trees,
        trees.map(tree -> new Widget.Row(tree, picture)),
        trees.map(tree -> new Widget.Column(tree, picture)));
  }

  private static Arbitrary<Widget> parents(Arbitrary<Widget> deep, Arbitrary<Widget> leaves) {
    Arbitrary<List<Widget>> children = Arbitraries.oneOf(deep, leaves).list().ofMaxSize(4);
    Arbitrary<Integer> start = Arbitraries.of(-4096, -3, -1, 0, 0, 0, 1, 2, 5, 4096);
    Arbitrary<Integer> size = Arbitraries.of(0, 0, 1, 2, 3, 7, 4096);
    return Arbitraries.oneOf(
        children.map(Widget.Row::new),
        children.map(Widget.Column::new),
        children.map(Widget.Layers::new),
        deep.map(Widget.Blink::new),
        Combinators.combine(start, start, size, size, deep).as(Widget.Box::new));
  }

  @Property(seed = SEED, tries = 300)
  void anyTreeFillsEveryGlassExactly(
      @ForAll("widgets") Widget widget, @ForAll @IntRange(max = 9000) int millis) {
    for (Easel easel : glasses) {
      Geometry glass = easel.renderer.geometry();
      Rendering rendering = easel.draw(widget).at(millis).rendering();
      assertThat(rendering.text()).hasSize(glass.rows());
      assertThat(rendering.nextChangeNanos()).isGreaterThan(millis * 1_000_000L);
      assertThat(easel.lit().width()).isEqualTo(glass.width());
      assertThat(easel.renderer.problems(Content.of(widget))).hasSizeLessThan(25);
      if (rendering.frame() instanceof Frame.Characters frame) {
        assertThat(frame.codes()).allMatch(row -> row.length() == glass.columns());
        assertThat(frame.glyphs()).hasSizeLessThanOrEqualTo(8);
      }
    }
  }

  @Property(seed = SEED, tries = 500)
  void everyCodeIsASlotThatWasDrawnOrACellOfTheRom(@ForAll("unicode") String text) {
    Frame.Characters frame = glasses.get(3).print(text).frame();
    for (char code : frame.codes().get(0).toCharArray()) {
      boolean inRomA00 = (code >= 0x20 && code <= 0x7F) || (code > 0xA0 && code <= 0xFF);
      assertThat(inRomA00 || frame.glyphs().containsKey((int) code)).as("%x", (int) code).isTrue();
    }
  }

  @Property(seed = SEED, tries = 500)
  void composedAndDecomposedTextLookTheSame(@ForAll("unicode") String text) {
    Easel easel = glasses.get(3);
    assertThat(easel.print(Normalizer.normalize(text, Normalizer.Form.NFD)).lit())
        .isEqualTo(easel.print(Normalizer.normalize(text, Normalizer.Form.NFC)).lit());
  }

  @Property(seed = SEED, tries = 500)
  void digitsShowAllOfANumberOrNoneOfIt(
      @ForAll @IntRange(min = -999_999, max = 999_999) int whole,
      @ForAll @IntRange(max = 999) int fraction,
      @ForAll @IntRange(max = 6) int label) {
    String number = fraction == 0 ? "" + whole : whole + "." + fraction;
    String shown = glasses.get(7).print("H".repeat(label) + " " + number + " u").reads();
    assertThat(shown.replaceAll("[Hu ]", "")).matches("-*|\\Q" + number + "\\E");
  }
}
