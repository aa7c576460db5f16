package lcdgate.api.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<String> MODULES = List.of("JHD824B", "JHB0802A");

  @Test
  void findsANameInAnyCaseWithStraySpaces() {
    assertThat(Names.find(" jhd824b ", MODULES)).contains("JHD824B");
    assertThat(Names.find("JHD824", MODULES)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JHD842B", "JHD824", "JHD8244B", "jhd824a"})
  void suggestsTheNameBehindASlip(String typed) {
    assertThat(Names.unknown("module", typed, MODULES))
        .isEqualTo("unknown module '" + typed + "': did you mean JHD824B?");
  }

  @Test
  void listsAllNamesWhenNoneIsNear() {
    assertThat(Names.unknown("module", "lcd", MODULES))
        .isEqualTo("unknown module 'lcd' (known: JHD824B, JHB0802A)");
    assertThat(Names.unknown("module", "lcd", List.of())).isEqualTo("unknown module 'lcd'");
  }

  @Test
  void oneWrongCharacterIsNoSlipForAnother() {
    assertThat(Names.unknown("value", "7", List.of("0", "6", "8")))
        .isEqualTo("unknown value '7' (known: 0, 6, 8)");
  }

  @Property(seed = "1", tries = 300)
  void aQuoteIsShortAndHasNoControlCharacter(@ForAll String text) {
    assertThat(Names.quote(text + "\n\u001b" + text).codePoints().boxed())
        .hasSizeLessThanOrEqualTo(65)
        .noneMatch(Character::isISOControl);
  }

  @Test
  void suggestsNoOtherChip() {
    List<String> parts = List.of("ST7036", "mcp23017", "JHB0802A", "JHD824B", "HD44780");
    assertThat(Names.nearest("ST7066U", parts)).isEmpty();
    assertThat(Names.nearest("mcp23s17", parts)).isEmpty();
    assertThat(Names.nearest("mpc23017", parts)).contains("mcp23017");
    assertThat(Names.nearest("JHBO802A", parts)).contains("JHB0802A");
    assertThat(Names.nearest("JHD842B", parts)).contains("JHD824B");
    assertThat(Names.nearest("HD4478", parts)).contains("HD44780");
  }
}
