package lcdgate.core.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RomTest {
  @TempDir Path folder;

  @Test
  void everyRussianUkrainianSerbianAndGreekLetterHasALatinForm() {
    Easel easel = Easel.characters(8, 2, "glyph.slots = 0");
    IntStream.concat(
            IntStream.rangeClosed(0x386, 0x3CE),
            IntStream.concat(IntStream.rangeClosed(0x400, 0x45F), "ҐґӘәҒғҚқҢңӨөҰұҮүҺһ".chars()))
        .filter(Character::isLetter)
        .mapToObj(Character::toString)
        .forEach(letter -> assertThat(easel.print(letter).reads()).as(letter).matches("[\\p{L}']"));
  }

  @Test
  void lettersThatWouldOnlyBeSpeltGetTheSlotsFirst() {
    Easel easel = Easel.characters(20, 2).print("Давление в норме", "Фильтр нужно чистить");

    assertThat(easel.rendering().text())
        .as("н, м and т give way, since the ROM's H, M and T look like them")
        .containsExactly("ДавлеHие в HорMе    ", "ФильTр HужHо чисTиTь");
  }

  @Test
  void theCyrillicRomNeedsNoSlotsForRussian() {
    Easel easel = Easel.characters(20, 2, "rom = cyrillic").print("Давление Щ");

    assertThat(easel.codes()).isEqualTo("E0 61 B3 BB 65 BD B8 65 20 E2");
    assertThat(easel.frame().glyphs()).isEmpty();
    assertThat(easel.print("{").frame().glyphs()).as("this ROM has no brace").hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aUsersTableGivesTheCodes(String charset) throws IOException {
    Path table =
        Files.write(
            folder.resolve("mine.rom"), "# mine\r\n 0x24\t¤ \r\nc0 Ж -- 水\r\n".getBytes(charset));
    Easel easel = Easel.characters(8, 2, "rom.file = " + table);

    assertThat(easel.print("Ж水¤a~$").codes()).isEqualTo("C0 C2 24 61 7E 00");
  }

  @ParameterizedTest
  @CsvSource({
    "G0 a, line 1: 'G0' is not a code",
    "A0 ab, 'ab' is not one character",
    "FF a b, past code FF",
    "30 O, code 30 must be 0",
    "'', has no line"
  })
  void aBadTableNamesItsFault(String line, String fault) throws IOException {
    Path table = Files.writeString(folder.resolve("mine.rom"), line);

    assertThat(Easel.problems(Geometry.characters(8, 2, 8), "rom.file = " + table))
        .singleElement()
        .asString()
        .contains("mine.rom", fault);
  }
}
