package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;

class CutNumbersTest {
  @Test
  void aNumberThatTheEdgeWouldCutIsDashes() {
    for (Easel easel : List.of(Easel.characters(20, 4), Easel.dots(122, 32))) {
      assertThat(easel.print("Total flow today 12345").reads()).isEqualTo("Total flow today ---");
      assertThat(easel.print("Total flow today 123 l/h").reads()).isEqualTo("Total flow today 123");
      assertThat(easel.draw(new Widget.Box(0, 0, 7, 1, new Widget.Text("Temp 1234"))).reads())
          .isEqualTo("Temp --");
      assertThat(
              easel
                  .draw(new Widget.Box(18, 0, 7, 1, new Widget.BigDigits("41.5", Align.LEFT)))
                  .reads())
          .endsWith(" --");
    }
  }

  @Test
  void aLabelThatGivesWayLosesItsNumberWhole() {
    Widget row = new Widget.Row(new Widget.Text("P 123"), new Widget.Text("41.5", Align.RIGHT));

    assertThat(Easel.characters(8, 2).draw(row).reads()).isEqualTo("P - 41.5");
  }

  @Test
  void marqueesAndPreformattedTextAreLeftAlone() {
    Easel easel = Easel.characters(8, 2);

    assertThat(easel.draw(Content.text("Flow 12345").preformatted()).reads()).isEqualTo("Flow 123");
    assertThat(easel.draw(new Widget.Marquee("Flow 12345")).reads()).isEqualTo("Flow 123");
  }

  @Test
  void aTerminalsCodesTakeNoCells() {
    String text = "\033[1;32mOK\033(B\033[m \033]8;;http://x\033\\link\033]8;;\007 \033[K7";

    assertThat(Easel.characters(20, 4).print(text).reads()).isEqualTo("OK link 7");
  }

  @Test
  void bigDigitsInABoxPastTheEdgeShrinkToTheGlass() {
    Widget digits = new Widget.BigDigits("1480", Align.LEFT);
    for (Easel easel : List.of(Easel.characters(8, 2), Easel.dots(48, 16))) {
      Bitmap fitted = easel.draw(digits).lit();

      assertThat(easel.draw(new Widget.Box(0, 0, 12, 4, digits)).lit()).isEqualTo(fitted);
    }
  }
}
