package lcdgate.support.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What menus and alarms ask of fields and conditions. */
class FieldTest {
  private final FieldParser parser = FieldParser.of(Settings.of(Map.of("value.a", "1")));

  @ParameterizedTest
  @CsvSource({
    "{v}, 1e3, 1000",
    "{v|scale=0.1}, 22.5, 225",
    "{v|scale=1.8|offset=32}, 212, 100",
    "{v|scale=1/3}, 0.3333333333333333333333333333333333, 1"
  })
  void undoesItsScale(String field, BigDecimal shown, String raw) {
    assertThat(parser.field(field).unscaled(shown)).isEqualTo(raw);
  }

  @Test
  void givesItsWordsInOrderAndItsCodeAsTheMapSpellsIt() {
    Field mode = parser.field("{v|map=1:Auto,0:Hand,*:?}");

    assertThat(mode.words()).containsExactly(Map.entry("1", "Auto"), Map.entry("0", "Hand"));
    assertThat(mode.code((query, age) -> Optional.of("1.0"))).contains("1");
    assertThat(mode.format(BigDecimal.ZERO)).isEqualTo("Hand");
  }

  @ParameterizedTest
  @CsvSource({
    "{mqtt:a/b}, true",
    "{mqtt:a#b}, false",
    "{mqtt:+}, false",
    "{v|word=1}, false",
    "{value:a}, false"
  })
  void onlyAWholeValueCanBeWritten(String field, boolean writable) {
    assertThat(parser.field(field).isWritable()).isEqualTo(writable);
  }

  @ParameterizedTest
  @CsvSource({
    "{v:3} > 5, true",
    "{v:off} > 5, false",
    "{v:unavailable} = 1, false",
    "{v:false} = true, true",
    "{v} = true, false",
    "{v:3} > 5 and {v} > 5, true",
    "{v:3} > 5 or {v} > 5, false"
  })
  void aMissingValueRulesNothingOut(String text, boolean ruledOut) {
    Readings echo = (query, age) -> Optional.of(query.argument()).filter(a -> !a.isEmpty());

    assertThat(parser.condition(text).holds(echo)).isFalse();
    assertThat(parser.condition(text).isRuledOut(echo)).isEqualTo(ruledOut);
  }
}
