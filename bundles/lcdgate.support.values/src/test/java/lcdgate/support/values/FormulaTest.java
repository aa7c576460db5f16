package lcdgate.support.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Settings;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  /** Each field gives its own argument. */
  private static final Readings ECHO = (query, age) -> Optional.of(query.argument());

  /** The value {@code a}, or the problems. */
  private static String result(Map<String, String> keys) {
    Settings settings = Settings.of(keys);
    FieldParser parser = FieldParser.of(settings);
    return settings.problems().isEmpty()
        ? parser.row("{value:a}").text(ECHO)
        : String.join("\n", settings.problems());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.1 + 0.2                   ; 0.3
          2 + 3 * 4 - 10 / 4          ; 11.5
          10 - 3 - 2                  ; 5
          24 / 4 / 2                  ; 3
          -(1 + 2) * -{v:-2}          ; -6
          1 / 3 * 3                   ; 1
          1,5*2e1−1                   ; 29
          {v:215|scale=0.1|decimals=0}; 21.5
          1 / (2 - 2)                 ; --
          0 * {v:off}                 ; --
          1e99 * 1e99                 ; --
          1e-99 * 1e-99               ; 0
          """)
  void computes(String formula, String shown) {
    assertThat(result(Map.of("value.a", formula))).isEqualTo(shown);
  }

  @Test
  void theAgeOfAUseGoesToThePartsThatStateNone() {
    List<Duration> ages = new ArrayList<>();
    FieldParser.of(Settings.of(Map.of("age", "9s", "value.a", "{v:1} + {v:2|age=7s}")))
        .row("{value:a}{value:a|age=5s}")
        .text((query, age) -> Optional.of(String.valueOf(ages.add(age) ? 1 : 0)));

    assertThat(ages).extracting(Duration::toSeconds).containsExactly(9L, 7L, 5L, 7L);
  }

  @Test
  void holdsItsLimits() {
    assertThat(result(Map.of("value.a", "(".repeat(16) + 1 + ")".repeat(16)))).isEqualTo("1");
    assertThat(result(Map.of("value.a", "(".repeat(200) + 1))).contains("limit of 16 levels");
    assertThat(result(Map.of("value.a", "1+".repeat(256) + 1))).contains("limit of 512 characters");
    assertThat(result(Map.of("value.a", "{value:b}", "value.b", "{value:a}")))
        .contains("uses itself");
    assertThat(result(chain(5, "{value:%1$s}+{value:%1$s}"))).isEqualTo("32");
    assertThat(result(chain(7, "{value:%1$s}+{value:%1$s}"))).contains("limit of 64 fields");
    assertThat(result(chain(20, "{value:%s}"))).contains("limit of 8 levels");
    assertThat(result(chain(64, "1"))).contains("limit of 64 values");
  }

  private static Map<String, String> chain(int links, String formula) {
    Map<String, String> keys = new HashMap<>();
    for (int i = 1; i <= links + 1; i++) {
      keys.put("value." + "a".repeat(i), i > links ? "1" : formula.formatted("a".repeat(i + 1)));
    }
    return keys;
  }

  /** An expression with no more brackets than it needs, and its exact value. */
  record Sample(String text, BigDecimal value, boolean isSum) {
    String factor() {
      return isSum ? "(" + text + ")" : text;
    }

    Sample with(char sign, Sample other) {
      return switch (sign) {
        case '+' -> new Sample(text + " + " + other.text, value.add(other.value), true);
        case '-' -> new Sample(text + "-" + other.factor(), value.subtract(other.value), true);
        default -> new Sample(factor() + "*" + other.factor(), value.multiply(other.value), false);
      };
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    Arbitrary<Sample> leaves =
        Combinators.combine(
                Arbitraries.integers().between(-999, 999), Arbitraries.of("%s", "{v:%s}"))
            .as(
                (n, form) ->
                    new Sample(
                        form.formatted(BigDecimal.valueOf(n, 1)), BigDecimal.valueOf(n, 1), false));
    return Arbitraries.recursive(
        () -> leaves,
        inner -> Combinators.combine(inner, Arbitraries.of('+', '-', '*'), inner).as(Sample::with),
        0,
        3);
  }

  @Property(seed = "123", tries = 1500)
  void agreesWithExactArithmetic(@ForAll("samples") Sample sample) {
    Field field = FieldParser.of(Settings.of(Map.of("value.a", sample.text))).field("{value:a}");

    assertThat(field.value(ECHO).orElseThrow().number().orElseThrow())
        .isEqualByComparingTo(sample.value);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "1 0 .5 1e99 1e-99 e , + - * / ( ) {v:2} {v:x} {gap} {value:a} { é".split(" ", -1))
        .list()
        .ofMinSize(1)
        .ofMaxSize(9)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "124", tries = 5000)
  void anyTextIsRefusedOrIsANumberOrMissing(@ForAll("scraps") String text) {
    assertThat(result(Map.of("value.a", text)))
        .matches("value\\.a: (expected|column) .*|--|-?\\d{1,30}(\\.\\d{1,3})?");
  }
}
