package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Widget;
import lcdgate.api.content.Widget.Blink;
import lcdgate.api.content.Widget.Box;
import lcdgate.api.content.Widget.Column;
import lcdgate.api.content.Widget.HorizontalBar;
import lcdgate.api.content.Widget.Layers;
import lcdgate.api.content.Widget.Marquee;
import lcdgate.api.content.Widget.Row;
import lcdgate.api.content.Widget.Sparkline;
import lcdgate.api.content.Widget.Text;
import lcdgate.api.content.Widget.VerticalBar;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.core.internal.render.text.Icons;
import org.junit.jupiter.api.Test;

class WidgetsTest {
  private final Easel small = Easel.characters(8, 2);

  @Test
  void rowsAreAlignedAndCutAtTheEdge() {
    Easel.characters(8, 4)
        .draw(
            new Column(
                new Text("left"),
                new Text("mid", Align.CENTER),
                new Text("Ωé", Align.RIGHT),
                new Text("far too long", Align.RIGHT),
                new Text("below")))
        .shows(
            """
            |left    |
            |  mid   |
            |      Ωé|
            |far too |
            """);
  }

  @Test
  void aLabelGivesWayToItsValue() {
    Widget row = new Row(new Text("Temperature"), new Text("41.5", Align.RIGHT));
    assertThat(Easel.characters(20, 1).draw(row).reads()).isEqualTo("Temperature     41.5");
    assertThat(Easel.characters(15, 1).draw(row).reads()).isEqualTo("Temperatur 41.5");
    assertThat(Easel.characters(12, 1).draw(row).reads()).isEqualTo("Tempera 41.5");
    assertThat(Easel.characters(4, 1).draw(row).reads()).isEqualTo("41.5");
  }

  @Test
  void boxesAndLayersPlaceThingsFreely() {
    small
        .draw(
            new Layers(
                new Text("--------"),
                new Box(2, 0, 3, 1, new Text("abcdef")),
                new Box(-2, 1, 0, 0, new Text("hidden")),
                new Box(7, 1, 0, 0, new Text("xy"))))
        .shows(
            """
            |--abc---|
            |dden   x|
            """);
  }

  @Test
  void aMarqueeRunsRoundAndSaysWhenItMovesNext() {
    small.draw(new Marquee("Pump 2 is hot"));
    assertThat(small.at(399).reads()).isEqualTo("Pump 2 i");
    assertThat(small.at(400).reads()).isEqualTo("ump 2 is");
    assertThat(small.rendering().nextChangeNanos()).isEqualTo(Duration.ofMillis(800).toNanos());
    assertThat(small.at(10 * 400).reads()).isEqualTo("hot   Pu");
    assertThat(small.at(16 * 400).reads()).isEqualTo("Pump 2 i");
  }

  @Test
  void whatFitsOrIsOutOfSightDoesNotMove() {
    small.draw(
        new Column(
            new Marquee("12345678"),
            new Text(""),
            new Marquee("below the glass"),
            new Blink(new Text("so is this"))));
    assertThat(small.rendering().nextChangeNanos()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void whatBlinksKeepsItsPlace() {
    small.draw(new Row(new Text("12"), new Blink(new Text(":")), new Text("34")));
    assertThat(List.of(small.at(499).reads(), small.at(500).reads(), small.at(1000).reads()))
        .containsExactly("12:34", "12 34", "12:34");
  }

  @Test
  void aHorizontalBarGrowsDotByDot() {
    for (Easel easel : List.of(small, Easel.characters(8, 2, "rom = A02"), Easel.dots(120, 32))) {
      int width = easel.renderer.geometry().width();
      for (int dots = 0; dots <= width; dots++) {
        String top = easel.draw(new HorizontalBar((double) dots / width)).lit().toString();
        assertThat(top).startsWith("#".repeat(dots) + ".".repeat(width - dots) + "\n");
      }
    }
  }

  @Test
  void barsAreHeldToTheirRange() {
    Easel.characters(2, 3)
        .draw(
            new Column(new HorizontalBar(7), new HorizontalBar(-1), new HorizontalBar(Double.NaN)))
        .shows(
            """
            |██|
            |  |
            |  |
            """);
  }

  @Test
  void withoutSlotsABarTakesWholeCells() {
    Widget bar = new HorizontalBar(0.45);
    assertThat(Easel.characters(8, 1, "glyph.slots = 0").draw(bar).reads()).isEqualTo("████");
    assertThat(Easel.characters(8, 1, "glyph.slots = 0", "rom = A02").draw(bar).reads())
        .isEqualTo("####");
  }

  @Test
  void verticalBarsAndASparklineShareARow() {
    Easel.characters(6, 1)
        .draw(
            new Row(
                new Box(0, 0, 1, 0, new VerticalBar(0.25)),
                new Box(0, 0, 1, 0, new VerticalBar(0.875)),
                new Sparkline(List.of(9.0, 0.0, Double.NaN, 3.0, 99.0), 0, 7)))
        .showsDots(
            """
            ..... ..... ..... ..... ..... #####
            ..... ##### ..... ..... ..... #####
            ..... ##### ..... ..... ..... #####
            ..... ##### ..... ..... ..... #####
            ..... ##### ..... ..... ##### #####
            ..... ##### ..... ..... ##### #####
            ##### ##### ..... ..... ##### #####
            ##### ##### ##### ..... ##### #####
            """);
  }

  @Test
  void onADotMatrixASparklineHasADotForEachValue() {
    Easel.dots(18, 8)
        .draw(
            new Row(
                new Box(0, 0, 1, 0, new VerticalBar(0.5)),
                new Sparkline(List.of(0.0, 1.0, 2.0, 3.0, 7.0, Double.NaN, 5.0), 0, 7)))
        .showsDots(
            """
            ...... .........#..
            ...... .........#..
            ...... .........#.#
            ...... .........#.#
            #####. ........##.#
            #####. .......###.#
            #####. ......####.#
            #####. .....#####.#
            """);
  }

  @Test
  void everyIconHasAGlyphAndAStandIn() {
    Easel dots = Easel.dots(122, 32);
    Easel romOnly = Easel.characters(8, 2, "glyph.slots = 0");
    for (String name : Icons.names()) {
      Widget icon = new Widget.Icon(name);
      assertThat(small.draw(icon).reads()).as(name).doesNotMatch("\\p{ASCII}*");
      assertThat(dots.draw(icon).reads()).as(name).isEqualTo(small.reads());
      assertThat(romOnly.draw(icon).reads()).as(name).isNotIn("", "?");
    }
  }

  @Test
  void theControllerDrawsTheCursorOfACharacterGlass() {
    Cursor cursor = new Cursor(7, 1, Cursor.Style.BLINKING_BLOCK);
    assertThat(small.draw(Content.text("a").withCursor(cursor)).frame().cursor()).contains(cursor);
    assertThat(small.rendering().nextChangeNanos()).isEqualTo(Long.MAX_VALUE);
    Cursor outside = new Cursor(8, 1, Cursor.Style.UNDERLINE);
    assertThat(small.draw(Content.text("a").withCursor(outside)).frame().cursor()).isEmpty();
  }

  @Test
  void aDotMatrixGetsACursorToo() {
    Easel dots = Easel.dots(12, 8);
    dots.draw(Content.text("").withCursor(new Cursor(1, 0, Cursor.Style.BOTH)));
    dots.showsDots("......#####.\n".repeat(8));
    dots.at(500).showsDots("............\n".repeat(7) + "......#####.");
  }

  @Test
  void aPictureOfTheGlassesSizeIsShownDotForDot() {
    Bitmap dots = Bitmap.of(122, 32, (x, y) -> (x * x + 3 * x * y + y) % 7 < 3);
    assertThat(Easel.dots(122, 32).draw(new Widget.Image(Picture.of(dots))).lit()).isEqualTo(dots);
    Bitmap tiles = Bitmap.of(20, 16, dots::isLit);
    assertThat(Easel.characters(4, 2).draw(new Widget.Image(Picture.of(tiles))).lit())
        .isEqualTo(tiles);
  }
}
