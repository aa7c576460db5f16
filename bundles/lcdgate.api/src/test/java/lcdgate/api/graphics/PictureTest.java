package lcdgate.api.graphics;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_BINARY;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  static final Bitmap PATTERN = Bitmap.of(122, 32, (x, y) -> (x * x + 3 * x * y + y) % 7 < 3);

  @ParameterizedTest
  @CsvSource({
    "png, " + TYPE_BYTE_BINARY,
    "png, " + TYPE_BYTE_GRAY,
    "png, " + TYPE_USHORT_GRAY,
    "png, " + TYPE_BYTE_INDEXED,
    "png, " + TYPE_4BYTE_ABGR,
    "bmp, " + TYPE_BYTE_BINARY,
    "bmp, " + TYPE_BYTE_GRAY,
    "bmp, " + TYPE_3BYTE_BGR,
    "gif, " + TYPE_BYTE_INDEXED,
    "jpeg, " + TYPE_BYTE_GRAY,
    "jpeg, " + TYPE_3BYTE_BGR
  })
  void aPictureOfTheGlassesSizeComesOutDotForDot(String format, int type) throws IOException {
    for (boolean progressive : new boolean[] {false, true}) {
      byte[] file = Images.encode(Images.of(PATTERN, type), format, progressive);

      assertThat(Images.read(file).fit(122, 32)).isEqualTo(PATTERN);
    }
  }

  @Test
  void readsPbmAsProgramsAndEditorsSaveIt() throws IOException {
    String plain = "P1\n# a comment\n3 2\n1 0 1\n0 1 0\n";
    for (byte[] saved :
        List.of(
            plain.getBytes(UTF_8),
            ("\ufeff" + plain.replace("\n", "\r\n")).getBytes(UTF_8),
            plain.getBytes(UTF_16),
            "p1 3 2 101010".getBytes(UTF_8),
            "P4\n3 2\n\u00a0@".getBytes(ISO_8859_1),
            "P4\r\n3 2\r\n\u00bf@".getBytes(ISO_8859_1))) {
      assertThat(Images.read(saved).fit(3, 2)).isEqualTo(Bitmap.parse("#.# .#."));
    }
  }

  @Test
  void transparentIsUnlitWhateverItsColour() throws IOException {
    BufferedImage logo = Images.paint(4, 1, TYPE_4BYTE_ABGR, (x, y) -> x < 2 ? Images.BLACK : 0);

    assertThat(Images.read(Images.encode(logo, "png", false)).fit(4, 1))
        .isEqualTo(Bitmap.parse("##.."));
    assertThat(Images.read(Images.encode(logo, "gif", false)).fit(4, 1))
        .isEqualTo(Bitmap.parse("##.."));
  }

  @ParameterizedTest
  @CsvSource({TYPE_BYTE_BINARY + ", 2", TYPE_BYTE_GRAY + ", 2", TYPE_3BYTE_BGR + ", 6"})
  void aPngsTransparentColourIsUnlit(int type, int keyBytes) throws IOException {
    byte[] opaque = Images.encode(Images.of(PATTERN, type), "png", false);
    byte[] keyed =
        Images.insert(opaque, Images.PNG_SECOND_CHUNK, Images.pngChunk("tRNS", new byte[keyBytes]));
    byte[] whiteKey = new byte[keyBytes];
    for (int i = 1; i < keyBytes; i += 2) {
      whiteKey[i] = (byte) (type == TYPE_BYTE_BINARY ? 1 : 255);
    }
    byte[] cutOut =
        Images.insert(opaque, Images.PNG_SECOND_CHUNK, Images.pngChunk("tRNS", whiteKey));

    assertThat(Images.lit(Images.read(keyed).fit(122, 32))).isZero();
    assertThat(Images.read(cutOut).fit(122, 32)).isEqualTo(PATTERN);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64, 128, 192, 224})
  void aGreyLightsItsShareOfDots(int light) throws IOException {
    for (int type : new int[] {TYPE_BYTE_GRAY, TYPE_3BYTE_BGR}) {
      BufferedImage grey = new BufferedImage(122, 32, type);
      Arrays.fill(((DataBufferByte) grey.getRaster().getDataBuffer()).getData(), (byte) light);
      Bitmap dots = Images.read(Images.encode(grey, "png", false)).fit(122, 32);

      assertThat(Images.lit(dots) / (122.0 * 32)).isCloseTo(1 - light / 255.0, within(0.02));
    }
  }

  @Test
  void scalesInProportionAndCentres() {
    assertThat(Picture.of(Bitmap.parse("#. .#")).fit(8, 4))
        .isEqualTo(Bitmap.parse("..##.... ..##.... ....##.. ....##.."));
    assertThat(Picture.of(Bitmap.of(400, 100, (x, y) -> x < 200)).fit(4, 3))
        .isEqualTo(Bitmap.parse(".... ##.. ...."));
  }

  @Test
  void aThinLineSurvivesShrinking() {
    Bitmap frame = new Canvas(488, 128).box(0, 0, 488, 128).toBitmap();

    assertThat(Picture.of(frame).fit(122, 32))
        .isEqualTo(new Canvas(122, 32).box(0, 0, 122, 32).toBitmap());
  }

  @ParameterizedTest
  @CsvSource({
    "1, #.. ...",
    "2, ..# ...",
    "3, ... ..#",
    "4, ... #..",
    "5, #. .. ..",
    "6, .# .. ..",
    "7, .. .. .#",
    "8, .. .. #."
  })
  void turnsAPhotoAsTheCameraWasHeld(int orientation, String upright) throws IOException {
    BufferedImage corner = Images.of(Bitmap.of(48, 32, (x, y) -> x < 16 && y < 16), TYPE_BYTE_GRAY);
    String exif = "ffe1001e457869660000" + "4d4d002a00000008" + "0001011200030000000100%02x0000";
    byte[] photo =
        Images.insert(
            Images.encode(corner, "jpeg", false),
            2,
            HexFormat.of().parseHex(exif.replace("%02x", "0" + orientation)));
    Bitmap expected = Bitmap.parse(upright);

    assertThat(Images.read(photo).fit(expected.width(), expected.height())).isEqualTo(expected);
  }

  @Property(seed = "9", tries = 100)
  void anyBitmapFitsAnySize(
      @ForAll @IntRange(max = 200) int width,
      @ForAll @IntRange(max = 70) int height,
      @ForAll @IntRange(max = 130) int glassWidth,
      @ForAll @IntRange(max = 40) int glassHeight) {
    Random random = new Random(width);
    Bitmap dots = Bitmap.of(width, height, (x, y) -> random.nextBoolean());
    Bitmap fitted = Picture.of(dots).fit(glassWidth, glassHeight);

    assertThat(Picture.of(dots).fit(width, height)).isEqualTo(dots);
    assertThat(List.of(fitted.width(), fitted.height())).containsExactly(glassWidth, glassHeight);
  }

  @Test
  void aGifFrameLiesInItsPlaceOnTheCanvas() throws IOException {
    byte[] gif =
        Images.encode(Images.paint(8, 8, TYPE_BYTE_INDEXED, (x, y) -> Images.BLACK), "gif", false);
    int frame = 13 + 3 * (2 << (gif[10] & 7));
    while (gif[frame] != ',') {
      frame++;
    }
    gif[6] = 122;
    gif[8] = 32;
    gif[frame + 1] = 100;
    gif[frame + 3] = 4;

    assertThat(Images.read(gif).fit(122, 32))
        .isEqualTo(new Canvas(122, 32).fillBox(100, 4, 8, 8).toBitmap());
  }

  @Test
  void aWhiteLogoOnATransparentGroundShowsWhenInverted() throws IOException {
    Picture logo =
        Images.read(
            Images.encode(
                Images.paint(
                    122, 32, TYPE_4BYTE_ABGR, (x, y) -> PATTERN.isLit(x, y) ? Images.WHITE : 0),
                "png",
                false));

    assertThat(logo.isWhiteOnTransparent()).isTrue();
    assertThat(logo.inverted().isWhiteOnTransparent()).isFalse();
    assertThat(logo.inverted().fit(122, 32)).isEqualTo(PATTERN);
    assertThat(Picture.of(PATTERN).inverted().fit(122, 32))
        .isEqualTo(Bitmap.of(122, 32, (x, y) -> !PATTERN.isLit(x, y)));
  }
}
