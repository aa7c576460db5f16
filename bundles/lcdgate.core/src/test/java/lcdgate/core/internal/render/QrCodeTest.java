package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import lcdgate.api.Geometry;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QrCodeTest {
  /** Scans the glass as a camera sees it: enlarged, and with the unlit ground around it. */
  private static String scan(Bitmap dots, boolean litIsBright) throws ReaderException {
    int width = (dots.width() + 4) * 5;
    int[] pixels = new int[width * (dots.height() + 4) * 5];
    Arrays.setAll(
        pixels,
        i -> dots.isLit(i % width / 5 - 2, i / width / 5 - 2) == litIsBright ? 0xFFFFFF : 0);
    RGBLuminanceSource seen = new RGBLuminanceSource(width, pixels.length / width, pixels);
    return new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(seen))).getText();
  }

  @ParameterizedTest
  @CsvSource({
    "128, 64, true, http://192.0.2.17:8780/",
    "128, 64, false, http://192.0.2.17:8780/",
    "122, 32, false, http://192.0.2.17:8780/",
    "128, 32, true, Kühlraum 温度"
  })
  void aCodeScansWithItsDarkModulesDark(int width, int height, boolean litIsBright, String text)
      throws ReaderException {
    Geometry glass = Geometry.dots(width, height);
    Renderer renderer = RenderSetup.configure(glass, Easel.settings()).renderer(glass, litIsBright);
    Content content = Content.of(new Widget.Row(new Widget.Text("Scan"), new Widget.QrCode(text)));

    assertThat(scan(renderer.glass(renderer.render(content, 0), true).dots(), litIsBright))
        .isEqualTo(text);
    assertThat(renderer.problems(content)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"122, 32, 53", "128, 64, 321"})
  void textThatDoesNotFitIsRefusedWithTheLimit(int width, int height, int limit)
      throws ReaderException {
    Easel easel = Easel.dots(width, height);
    Content tooLong = Content.of(new Widget.QrCode("x".repeat(limit + 1)));

    assertThat(scan(easel.draw(new Widget.QrCode("x".repeat(limit))).lit(), false)).hasSize(limit);
    assertThat(easel.draw(tooLong).reads()).isEqualTo("QR --");
    assertThat(easel.renderer.problems(tooLong))
        .singleElement()
        .asString()
        .endsWith("holds at most " + limit);
  }

  @Test
  void otherGlassSaysThatItHasNoCode() {
    Content code = Content.of(new Widget.QrCode("x"));

    assertThat(Easel.characters(8, 2).draw(code).reads()).isEqualTo("QR --");
    assertThat(Easel.characters(8, 2).renderer.problems(code))
        .containsExactly("a QR code needs a dot matrix");
    assertThat(Easel.dots(96, 16).renderer.problems(code))
        .singleElement()
        .asString()
        .contains("needs 23x23 dots");
  }
}
