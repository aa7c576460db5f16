package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.api.graphics.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypefaceTest {
  private static final Bitmap NARROW = Bitmap.of(8, 16, (x, y) -> x == 0 || x == 7);
  private static final Bitmap WIDE = Bitmap.of(16, 16, (x, y) -> x < 4 || x == 15);

  @TempDir Path folder;

  private String typeface() throws IOException {
    String narrow = "81".repeat(16);
    String wide = "F001".repeat(16);
    return "typeface = "
        + Files.writeString(
            folder.resolve("font.hex"),
            Stream.of(
                    "0041:" + narrow,
                    "0031:" + narrow,
                    "6E29:" + wide,
                    "30AC:" + wide,
                    "D55C:" + wide)
                .collect(Collectors.joining("\n")));
  }

  @Test
  void rowsFollowTheFontAndWideLettersTakeTwoCells() throws IOException {
    Easel easel = Easel.dots(122, 32, typeface()).print("温A", "ガ한", "a third row");

    assertThat(easel.renderer.geometry())
        .isEqualTo(new Geometry(Geometry.Kind.DOTS, 15, 2, 122, 32));
    assertThat(easel.reads()).isEqualTo("温A");
    assertThat(easel.lit())
        .isEqualTo(
            new Canvas(122, 32)
                .bitmap(0, 0, WIDE)
                .bitmap(16, 0, NARROW)
                .bitmap(0, 16, WIDE)
                .bitmap(16, 16, WIDE)
                .toBitmap());
  }

  @Test
  void halfALetterAndPartOfANumberNeverShow() throws IOException {
    Easel easel = Easel.dots(24, 16, typeface());

    assertThat(easel.print("温温").lit()).isEqualTo(WIDE.crop(0, 0, 24, 16));
    assertThat(easel.print("温11").reads()).isEqualTo("温-");
  }

  @Test
  void theBuiltInFontFillsTheGaps() throws IOException {
    Easel easel = Easel.dots(128, 64, typeface());

    assertThat(easel.print("€").lit())
        .isEqualTo(Font.small().glyph("€").orElseThrow().crop(-1, -6, 128, 64));
    assertThat(easel.print("水").reads()).isEqualTo("?");
    Files.delete(folder.resolve("font.hex"));
    assertThat(easel.print("A温").reads()).isEqualTo("A?");
  }

  @Test
  void aFontThatCannotServeIsRefusedWithTheCause() throws IOException {
    assertThat(Easel.problems(Geometry.dots(96, 8), typeface()))
        .containsExactly("typeface: its cells of 8x16 dots do not fit a glass of 96x8");
    Path other = Files.writeString(folder.resolve("font.ttf"), "OTTO");
    assertThat(Easel.problems(Geometry.dots(128, 64), "typeface = " + other))
        .singleElement()
        .asString()
        .contains("font.ttf, line 1: neither BDF");
  }
}
