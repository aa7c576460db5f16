package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.emulator.internal.controller.character.CharacterRom;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays logic-analyser recordings of real buses: a line for each falling edge of E. */
class CapturesTest {
  private static final long ALREADY_POWERED_NANOS = 100_000_000;

  @TestFactory
  Stream<DynamicTest> decodesEveryRecording() throws IOException {
    String beside = System.getProperty("lcdgate.checkout", ".") + "/../shared/captures";
    Path folder = Path.of(System.getProperty("lcdgate.captures", beside));
    if (!Files.isDirectory(folder)) {
      // Surefire counts a skipped test, but says nothing of a skipped factory.
      return Stream.of(dynamicTest("recordings", () -> abort("no recordings in " + folder)));
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> recordings =
          files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
      assertThat(recordings).isNotEmpty();
      return recordings.stream()
          .map(file -> dynamicTest(String.valueOf(file.getFileName()), () -> replay(file)));
    }
  }

  private static void replay(Path recording) throws IOException {
    List<String> lines = Files.readAllLines(recording);
    String size = after("# glass ", lines).get(0);
    ParallelBench lcd = new ParallelBench("controller=HD44780 size=" + size, true);
    for (String line : lines) {
      if (!line.startsWith("#") && !line.isBlank()) {
        String[] edge = line.split(" ", -1);
        lcd.ticker.waitUntil(ALREADY_POWERED_NANOS + 1000 * Long.parseLong(edge[0]));
        lcd.pulse(
            Integer.parseInt(edge[1]) * ParallelBench.RS | (Integer.parseInt(edge[2], 16) << 4));
      }
    }
    List<String> rows = after("# shows ", lines);
    assertThat(lcd.text()).hasSameSizeAs(rows);
    Bitmap dots = lcd.board.glass().dots();
    Bitmap glyphs = glyphSheet(lcd.board.glyphRam(0));
    for (int row = 0; row < rows.size(); row++) {
      byte[] codes = HexFormat.ofDelimiter(" ").parseHex(rows.get(row));
      for (int column = 0; column < codes.length; column++) {
        int code = codes[column] & 0xFF;
        Bitmap expected =
            code < 16
                ? Bench.crop(glyphs, 0, 8 * (code % 8), 5, 7)
                : Bench.crop(CharacterRom.named("A00").orElseThrow().shape(code), 0, 0, 5, 7);
        // The eighth row may hold the cursor.
        assertThat(Bench.crop(dots, 5 * column, 8 * row, 5, 7))
            .as("row %d, column %d", row, column)
            .isEqualTo(expected);
      }
    }
    assertThat(lcd.board.breaches())
        .as("all but the stray edge, with every data line high, that a recording starts with")
        .filteredOn(line -> !line.contains("no address 0x7f"))
        .isEmpty();
  }

  private static Bitmap glyphSheet(byte[] ram) {
    return Bitmap.of(5, ram.length, (x, y) -> (ram[y] & (0x10 >> x)) != 0);
  }

  private static List<String> after(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()).strip())
        .toList();
  }
}
