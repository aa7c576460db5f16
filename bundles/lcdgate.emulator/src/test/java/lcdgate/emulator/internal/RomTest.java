package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import lcdgate.emulator.internal.controller.character.CharacterRom;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RomTest {
  @ParameterizedTest
  @CsvSource({
    "A00, 0x5C, ¥",
    "A00, 0x7F, ←",
    "A00, 0xB1, ｱ",
    "A00, 0xDF, °",
    "A00, 0xE9, ⁻¹",
    "A00, 0xFF, █",
    "A02, 0x10, ▶",
    "A02, 0x5C, \\",
    "A02, 0x80, Б",
    "A02, 0xD8, Φ",
    "A02, 0xFF, ÿ",
    "CYRILLIC, 0xA0, Б",
    "CYRILLIC, 0xC7, я",
    "CYRILLIC, 0xE6, щ",
    "st7036-0a, 0, ⌠",
    "ST7036-0A, 0x9F, ¿",
    "ST7036-0A, 0xDF, ﾟ",
    "ST7036-0A, 0xFF, ‾"
  })
  void codesReadAsTheirCharacters(String rom, int code, String text) {
    assertThat(CharacterRom.named(rom).orElseThrow().text(code)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A00", "A02", "ST7036-0A"})
  void everyCodeSentOverThePinsDrawsItsGlyph(String name) throws PortException {
    boolean sitronix = name.startsWith("ST");
    ParallelBench lcd =
        new ParallelBench(
            "size=8x1 glyph.slots=0 rom="
                + name
                + " controller="
                + (sitronix ? "ST7036" : "HD44780"),
            false);
    lcd.pause(40_000_000);
    if (sitronix) {
      lcd.command(0x31, 0x55, 0x6D, 0x78);
      lcd.pause(200_000_000);
    }
    lcd.command(0x30, 0x0C);
    for (int code = sitronix ? 0 : 0x10; code < 0x100; code++) {
      lcd.command(0x80);
      lcd.data(code);
      String text = CharacterRom.named(name).orElseThrow().text(code);
      Bitmap cell = lcd.dots(0, 0, 5, 8);
      assertThat(lcd.text().get(0)).startsWith(text);
      assertThat(cell.toString().contains("#")).as(text).isEqualTo(!text.isBlank());
      if (text.codePointCount(0, text.length()) == 1) {
        assertThat(Font.small().glyph(text)).as(text).contains(cell);
      }
    }
    assertThat(lcd.board.breaches()).isEmpty();
  }
}
