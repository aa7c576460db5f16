package lcdgate.api.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ContentTest {
  private static final Content PLAIN = Content.text("Pump 2");
  private static final Widget TEXT = new Widget.Text("x");
  private static final Bitmap DOT = Bitmap.parse("#");

  @Test
  void startsAsInfoWithTurnsOfFourSecondsAndNoTtl() {
    assertThat(PLAIN.widget()).isEqualTo(new Widget.Column(new Widget.Text("Pump 2")));
    assertThat(PLAIN.priority()).isEqualTo(Priority.INFO);
    assertThat(PLAIN.duration()).hasSeconds(4);
    assertThat(PLAIN.ttl()).isEmpty();
  }

  @Test
  void eachChangeMakesAnotherContent() {
    assertThat(
            List.of(
                PLAIN,
                PLAIN.withPriority(Priority.ALERT),
                PLAIN.withDuration(Duration.ofSeconds(1)),
                PLAIN.withTtl(Duration.ofSeconds(1)),
                PLAIN.withCursor(new Cursor(0, 0, Cursor.Style.BOTH)),
                PLAIN.withBacklight(Content.Backlight.BLINK),
                PLAIN.withGlyph("dot", DOT)))
        .doesNotHaveDuplicates();
    assertThat(PLAIN).isEqualTo(Content.text("Pump 2")).hasSameHashCodeAs(Content.text("Pump 2"));
  }

  @Test
  void aWidgetKeepsItsOwnCopyOfAList() {
    List<Widget> children = new ArrayList<>(List.of(TEXT));
    Widget.Row row = new Widget.Row(children);
    children.clear();

    assertThat(row.children()).containsExactly(TEXT);
  }

  @Test
  void takesAScreenAtItsLimitsAndNamesTheOneThatIsPassed() {
    assertThat(Content.of(row(Content.MAX_WIDGETS - 1, TEXT))).isNotEqualTo(PLAIN);
    assertThat(Content.text("x".repeat(Content.MAX_CHARACTERS))).isNotEqualTo(PLAIN);
    Widget deep = Stream.iterate(TEXT, Widget.Blink::new).skip(100_000).findFirst().orElseThrow();

    refused(() -> Content.of(row(Content.MAX_WIDGETS, TEXT)), "1024 widgets");
    refused(() -> Content.text("x".repeat(Content.MAX_CHARACTERS), "x"), "16384 characters");
    refused(() -> Content.of(row(5, new Widget.Image(Picture.of(DOT)))), "4 pictures");
    refused(() -> Content.of(deep), "16 levels");
  }

  @Test
  void refusesSenselessValues() {
    refused(() -> PLAIN.withTtl(Duration.ZERO), "ttl");
    refused(() -> PLAIN.withDuration(Duration.ofDays(4000)), "ten years");
    refused(() -> PLAIN.withGlyph("wide", Bitmap.parse("######")), "5 by 8");
    refused(() -> new Widget.Marquee("x", Duration.ofMillis(1)), "20ms");
    refused(() -> new Widget.Sparkline(List.of(), Double.NaN, 1), "min");
    refused(() -> new Widget.Box(0, 0, -1, 0, TEXT), "sides");
    refused(() -> new Widget.Box(Integer.MIN_VALUE, 0, 0, 0, TEXT), "4096");
  }

  private static Widget row(int count, Widget child) {
    return new Widget.Row(Collections.nCopies(count, child));
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
