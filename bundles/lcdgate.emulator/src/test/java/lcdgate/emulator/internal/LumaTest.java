package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.I2cPort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes of Debian's python3-luma.oled, which people run on real glass, give its picture. */
class LumaTest {
  @ParameterizedTest
  @CsvSource({
    "ssd1306, 128, 64",
    "ssd1306, 128, 32",
    "ssd1306, 64, 48",
    "ssd1306, 64, 32",
    "ssd1309, 128, 64",
    "sh1106, 128, 64"
  })
  void itsBytesGiveItsPicture(String device, int width, int height) throws Exception {
    assumeTrue(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/luma/oled")),
        "no python3-luma.oled");
    Random random = new Random(width + height);
    Bitmap picture = Bitmap.of(width, height, (x, y) -> random.nextBoolean());
    Bench oled =
        new Bench(
            Bench.circuit("i2c", 0x3C, "none"),
            "controller=" + device + " size=" + width + "x" + height);
    I2cPort port = oled.board.i2c("emulator", 0x3C);
    for (String line : messages(device, picture)) {
      int[] message =
          IntStream.range(0, line.length() / 2)
              .map(at -> HexFormat.fromHexDigits(line, 2 * at, 2 * at + 2))
              .toArray();
      // The board takes 128 bytes at most, so each piece gets the control byte again.
      for (int from = 1; from < message.length; from += 127) {
        int[] piece = Arrays.copyOfRange(message, from - 1, Math.min(message.length, from + 127));
        piece[0] = message[0];
        Bench.send(port, piece);
      }
    }
    assertThat(oled.board.glass().dots()).isEqualTo(picture);
    // Luma sends the SSD1306's charge pump and addressing commands to the other chips too.
    assertThat(oled.board.breaches())
        .allMatch(
            breach -> !device.equals("ssd1306") && breach.matches(".*0x(8d|20) is no command.*"));
  }

  private static List<String> messages(String device, Bitmap picture) throws Exception {
    String script = Path.of(LumaTest.class.getResource("/luma_messages.py").toURI()).toString();
    Process luma =
        new ProcessBuilder(
                "/usr/bin/python3", script, device, "" + picture.width(), "" + picture.height())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (var input = luma.outputWriter()) {
      input.write(picture.toString());
    }
    List<String> lines = luma.inputReader().lines().toList();
    assertThat(luma.waitFor()).isZero();
    return lines;
  }
}
