package lcdgate.api.graphics;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadPictureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "89504e470d0a1a0a0000000d4948445200001388000013880802000000",
    "474946383961881388130000002c00000000881388130008",
    "424d00000000000000003600000028000000881300008813000001001800",
    "ffd8ffc00011081388138803",
    "50340a3530303020353030300a"
  })
  void theHeaderAloneIsEnoughToRefuseASize(String header) {
    refused(HexFormat.of().parseHex(header), "5000x5000 pixels, past the limit of 16 megapixels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "jpeg"})
  void aHalfWrittenFileIsRefusedWithThePlace(String format) throws IOException {
    byte[] whole = sample(format);
    for (int length : new int[] {20, whole.length / 2, whole.length - 3}) {
      refused(Arrays.copyOf(whole, length), "cut short in the part that starts at byte ");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', the picture is empty",
    "<html>, not a PBM",
    "<?xml version=\"1.0\"?>/<!-- a logo -->/<svg width=\"9\">, SVG pictures cannot be shown",
    "#define logo_width 16/#define logo_height 7, XBM pictures cannot be shown",
    "P2/# a logo/2 1/255/0 9, PGM pictures cannot be shown",
    "P6 1 1 255/abc, PPM pictures cannot be shown",
    "P1/3 x, line 2: the header has no height",
    "P1/2 2/1 0/1 2, line 4: '2' is no dot",
    "P1/2 2/1 0/, cut short in row 2 of 2",
    "P1/1 1/1 1, line 3: more dots",
    "P4/8 2/x, cut short in row 2 of 2",
    "P4/0 2/, nothing to show",
    "P4/40000 1/, limit of 32768 a side"
  })
  void namesThePlaceInAPbm(String text, String message) {
    refused(text.replace('/', '\n').getBytes(ISO_8859_1), message);
  }

  @Test
  void namesTheDamagedChunkOfAPng() throws IOException {
    byte[] png = sample("png");
    png[Images.PNG_SECOND_CHUNK + 10] ^= 1;

    refused(png, "wrong checksum in the chunk at byte 33");
  }

  @Test
  void refusesWhatADecoderWouldHoldInMemory() throws IOException {
    byte[] notes = Images.pngChunk("tEXt", new byte[3 << 20]);
    refused(Images.insert(sample("png"), Images.PNG_SECOND_CHUNK, notes), "2 MiB of notes");

    byte[] profile =
        ("\u00ff\u00e2\u00ff\u00ff" + "p".repeat(65_533)).repeat(40).getBytes(ISO_8859_1);
    refused(Images.insert(sample("jpeg"), 2, profile), "2 MiB of colour profile");

    byte[] comment = ("!\u00fe" + "\u00ff".repeat(3 << 20) + "\0").getBytes(ISO_8859_1);
    refused(Images.insert(sample("gif"), 13 + 3 * 256, comment), "2 MiB of notes");

    ByteBuffer bmp = ByteBuffer.wrap(sample("bmp")).order(ByteOrder.LITTLE_ENDIAN);
    refused(bmp.putInt(30, 1).putInt(34, 30 << 20).array(), "2 MiB of run-length data");
    refused(bmp.putInt(10, 30 << 20).array(), "2 MiB of header");
  }

  @Test
  void refusesJpegsThatItCannotShowOrThatWouldTakeLong() throws IOException {
    refused(HexFormat.of().parseHex("ffd8ffc00014080010001004"), "(CMYK): save it as RGB");
    refused(
        Images.insert(sample("jpeg"), 2, HexFormat.of().parseHex("ffda0002".repeat(65))),
        "limit of 64 scans");
  }

  @Test
  void refusesWhatIsNoFileOrTooLarge() throws IOException {
    Path huge = folder.resolve("huge.png");
    assertThatIOException().isThrownBy(() -> Picture.read(huge)).withMessageContaining("not exist");
    assertThatIOException().isThrownBy(() -> Picture.read(folder)).withMessageContaining("regular");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(65L << 20);
    }
    assertThatIOException().isThrownBy(() -> Picture.read(huge)).withMessageContaining("64 MiB");
    assertThatIOException()
        .isThrownBy(() -> Images.read(Arrays.copyOf(Arrays.copyOf(sample("jpeg"), 700), 11 << 20)))
        .withMessageContaining("10 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "jpeg"})
  void aDamagedFileIsRefusedOrShown(String format) throws IOException {
    byte[] whole = sample(format);
    Random random = new Random(13);
    for (int i = 0; i < 150; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(i % 2 == 0 ? 60 : damaged.length)] = (byte) random.nextInt();
      try {
        assertThat(Images.read(damaged).fit(122, 32).width()).isEqualTo(122);
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("picture").hasMessageNotContaining("memory");
      }
    }
  }

  private static byte[] sample(String format) throws IOException {
    int type = format.equals("jpeg") ? TYPE_3BYTE_BGR : TYPE_BYTE_INDEXED;
    return Images.encode(Images.of(PictureTest.PATTERN, type), format, false);
  }

  private void refused(byte[] bytes, String message) {
    Path file = folder.resolve("logo");
    assertThatIOException()
        .isThrownBy(() -> Picture.read(Files.write(file, bytes)))
        .withMessageStartingWith(file + ": ")
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"P2 12 34 56\nP3 1 2 3", "P5 running", "<5 bar", "#define it", "an <svg> file"})
  void textThatResemblesAPictureIsNotRefused(String text) {
    assertThat(Picture.refusalFor(text.getBytes(ISO_8859_1))).isEmpty();
  }
}
