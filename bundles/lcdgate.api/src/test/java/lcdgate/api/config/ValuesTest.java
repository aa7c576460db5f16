package lcdgate.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"39", "0x27", "0X27", "039", "+39", "\u00a039 "})
  void readsWholeNumbers(String text) {
    assertThat(Values.integer(text, 0, 127)).isEqualTo(39);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "128", "-1", "27h", "3.0", "0x", "4294967335", "99999999999999999999"})
  void refusesOtherWholeNumbersWithTheRange(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Values.integer(text, 0, 127))
        .withMessageContaining("0 to 127");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3.3|3.3", "3,3|3.3", ".5|0.5", "-2|-2", "1.234|1.234"})
  void readsDecimals(String text, double value) {
    assertThat(Values.decimal(text, -5, 5)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,234", "NaN", "Infinity", "3.3V", "1d", "9999"})
  void refusesAmbiguousAndOtherDecimals(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Values.decimal(text, 0, 5000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"500ms|PT0.5S", "1,5 S|PT1.5S", "10min|PT10M", "2h|PT2H", "1d|P1D"})
  void readsTimes(String text, Duration time) {
    assertThat(Values.duration(text)).isEqualTo(time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "-1s", "1,000ms", "s", "3651d", "999999999999d"})
  void refusesOtherTimes(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Values.duration(text))
        .withMessageContaining(text);
  }

  @Test
  void readsFlags() {
    assertThat(Values.flag(" Yes")).isTrue();
    assertThat(Values.flag("OFF")).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> Values.flag("maybe"));
  }

  @Property(seed = "2", tries = 300)
  void readsBackTheTimesThatItWrites(@ForAll @LongRange(max = 86_400_000L * 30) long millis) {
    Duration time = Duration.ofMillis(millis);

    assertThat(Values.duration(Values.format(time))).isEqualTo(time);
  }
}
