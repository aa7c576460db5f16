package lcdgate.api.graphics;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfTest {
  private static final String FONT =
      """
      STARTFONT 2.1
      FONTBOUNDINGBOX 3 4 0 -1
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      CHARS 2
      STARTCHAR A
      ENCODING 65
      DWIDTH 4 0
      BBX 3 3 0 0
      BITMAP
      40
      E0
      A0
      ENDCHAR
      STARTCHAR tail
      ENCODING 182
      DWIDTH 2 0
      BBX 2 2 -1 -1
      BITMAP
      40
      C0
      ENDCHAR
      ENDFONT
      """;
  private static final Bitmap LINE = Bitmap.parse(".#.... ###... #.#.#. ...##.");

  @TempDir Path folder;

  @Test
  void placesGlyphsByTheirBoxesAndAdvances() throws IOException {
    assertThat(FontTest.line("A¶", read(FONT.getBytes(UTF_8)))).isEqualTo(LINE);
  }

  @Test
  void mapsALegacyCharacterSetToUnicode() throws IOException {
    String cyrillic = FONT.replace("ISO10646", "ISO8859").replace("\"1\"", "\"5\"");

    assertThat(FontTest.line("AЖ", read(cyrillic.getBytes(UTF_8)))).isEqualTo(LINE);
  }

  @Test
  void drawsALackingAccentedLetterPlain() throws IOException {
    Font font = read(FONT.getBytes(UTF_8));

    assertThat(font.glyph("Ä")).isEmpty();
    assertThat(FontTest.line("Ä¶", font)).isEqualTo(LINE);
  }

  @Test
  void readsTheFileAsEditorsSaveIt() throws IOException {
    for (byte[] saved :
        List.of(
            ("\ufeff" + FONT.replace("\n", " \r\n\r\n")).getBytes(UTF_8),
            FONT.replace('\n', '\r').strip().getBytes(UTF_8),
            FONT.toLowerCase(Locale.ROOT).replace(' ', '\t').getBytes(UTF_16),
            FONT.getBytes(UTF_16LE))) {
      assertThat(FontTest.line("A¶", read(saved))).isEqualTo(LINE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STARTFONT, FONT, line 1: not a BDF font",
    "BBX 3 3, BBX 3 999, line 9: BBX: 999 is outside",
    "BBX 3 3, BBX 3 4, line 14: only 3 rows",
    "BBX 3 3, BBX 3 2, line 13: more rows",
    "E0, EX, line 12: 'EX' is neither",
    "ENCODING 65, COMMENT, line 10: the glyph has no ENCODING",
    "ENDFONT, STARTCHAR, line 24: the file ends inside"
  })
  void namesTheFileAndTheLineOfAFault(String right, String wrong, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(FONT.replace(right, wrong).getBytes(UTF_8)))
        .withMessageContaining("font.bdf, " + message);
  }

  @Test
  void aDamagedFontIsRefusedOrDraws() {
    Random random = new Random(11);
    for (int i = 0; i < 500; i++) {
      byte[] damaged = FONT.getBytes(UTF_8);
      for (int n = 0; n < 2; n++) {
        damaged[random.nextInt(damaged.length)] =
            (byte) "0129-F \n\u00ff".charAt(random.nextInt(9));
      }
      try {
        Font font = read(damaged);
        assertThat(FontTest.line("A¶?", font).height()).isEqualTo(font.height());
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("font.bdf, line ");
      }
    }
  }

  private Font read(byte[] bytes) throws IOException {
    return Font.readBdf(Files.write(folder.resolve("font.bdf"), bytes));
  }

  @Test
  void aFontWithoutEndfontLoadsIfItHasTheGlyphsThatItDeclares() throws IOException {
    String open = FONT.replace("ENDFONT\n", "");

    assertThat(FontTest.line("A¶", read(open.getBytes(UTF_8)))).isEqualTo(LINE);
    assertThatIOException()
        .isThrownBy(() -> read(open.replace("CHARS 2", "CHARS 3").getBytes(UTF_8)))
        .withMessageContaining("without all the glyphs that CHARS declares");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, \ufeff", "UTF-16, ''", "UTF-16LE, ''", "UTF-16LE, \ufeff"})
  void aFontThatStaysInItsFileFindsEveryGlyph(String charset, String mark) throws IOException {
    StringBuilder bdf =
        new StringBuilder(mark + "STARTFONT 2.1\nFONTBOUNDINGBOX 16 1 0 0\nCHARS 200\n");
    StringBuilder hex = new StringBuilder(mark);
    for (int i = 0; i < 200; i++) {
      int code = 0x4E00 + i * 77 % 200;
      bdf.append(
          "STARTCHAR x\r\nENCODING %d\r\nBITMAP\r\n%04X\r\nENDCHAR\r\n".formatted(code, code));
      hex.append("%04X:%04x%s\r\n".formatted(code, code, "0".repeat(60)));
    }
    for (StringBuilder text : List.of(bdf, hex)) {
      Font font = Font.open(Files.write(folder.resolve("font"), text.toString().getBytes(charset)));
      for (int i = 0; i < 200; i++) {
        int code = 0x4E00 + i;
        assertThat(font.glyph(Character.toString(code)))
            .contains(Bitmap.of(16, font.height(), (x, y) -> y == 0 && (code << x & 0x8000) != 0));
      }
      assertThat(font.glyph("A")).isEmpty();
    }
  }
}
