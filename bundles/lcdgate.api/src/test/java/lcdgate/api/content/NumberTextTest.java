package lcdgate.api.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Temp 1234      | 7 | Temp --
      Temp 1234      | 9 | Temp 1234
      T 41.5         | 4 | T --
      T 41.5         | 5 | T ---
      T -8           | 3 | T -
      41.5°C         | 4 | 41.5
      at 7. Then     | 4 | at 7
      12:30:45       | 5 | -----
      12 345         | 2 | --
      12 34          | 2 | 12
      1e6            | 1 | -
      10.0.0.17      | 8 | --------
      a sentence     | 5 | a sen
      🔔🔔 12        | 4 | 🔔🔔 -
      """)
  void aCutNeverLeavesPartOfANumber(String text, int length, String cut) {
    assertThat(NumberText.cut(text, length)).isEqualTo(cut);
  }
}
