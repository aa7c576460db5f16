package lcdgate.support.values.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import lcdgate.support.values.internal.text.Extract.Kind;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonPathTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pumps[1].flow     | {"pumps": [{}, {"flow": 1.50}]}   | VALUE  | 1.50
          pumps.1.flow      | {"pumps": [{}, {"flow": true}]}   | VALUE  | true
          dust['PM2.5']     | {"dust": {"PM2.5": 1.1}}          | VALUE  | 1.1
          ["Power[W]"]      | {"Power[W]": 7}                   | VALUE  | 7
          ['1-0:1.8.0*255'] | {"1-0:1.8.0*255": "9"}            | VALUE  | 9
          [''].a            | {"": {"a": 2}}                    | VALUE  | 2
          $.dust.PM10       | {"dust": {"PM10": 3.4}}           | VALUE  | 3.4
          $[0]              | [5]                               | VALUE  | 5
          $.a               | {"a": 1, "$": {"a": 2}}           | VALUE  | 2
          $id               | {"$id": 3}                        | VALUE  | 3
          b                 | {"a": NaN, "b": 1}                | VALUE  | 1
          a.b               | {"a": null}                       | NULL   | null
          dust.pm10         | {"dust": {"PM2.5": 1, "PM10": 3}} | ABSENT | 'pm10'; it has 'PM2.5', 'PM10'
          a.b               | {"a": 1}                          | ABSENT | no key 'b'
          a                 | 41.5                              | FAULT  | not JSON
          a                 | {"a": 41                          | FAULT  | not JSON
          a                 | {"a": [1]}                        | FAULT  | not one value
          """)
  void findsAMemberOrSaysWhyNot(String path, String json, Kind kind, String text) {
    Extract found = JsonPath.parse(path).find(json);

    assertThat(found.kind()).isEqualTo(kind);
    assertThat(found.text()).matches(t -> kind == Kind.VALUE ? t.equals(text) : t.contains(text));
  }

  @Test
  void holdsItsLimitAndSurvivesDeepJson() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonPath.parse("a.".repeat(JsonPath.MAX_STEPS + 1)))
        .withMessageContaining("limit of 32 steps");
    assertThat(JsonPath.parse("1").find("[".repeat(60_000)).kind()).isEqualTo(Kind.FAULT);
  }

  @Test
  void aFilterSplitsAtTheFirstColonOutsideQuotes() {
    MessageFilter filter = MessageFilter.parse("['a:b']:00:1A");

    assertThat(filter.accepts("{\"a:b\": \"00:1a\"}")).isTrue();
    assertThat(filter.accepts("{\"a:b\": \"0:1A\"}")).isFalse();
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "a 0 $ . [ ] [' '] [\" \"] \\ : , { } \" null 1e9 é \ud83d / #".split(" ", -1))
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<List<String>> keys() {
    return Arbitraries.oneOf(scraps(), Arbitraries.strings().ofMaxLength(8))
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(seed = "121", tries = 2000)
  void anyKeyCanBeNamedInQuotes(@ForAll("keys") List<String> keys) {
    Object json = "found";
    String path = "";
    for (String key : keys) {
      json = Map.of(key, json, key + "x", "wrong");
      path = "['" + key.replace("\\", "\\\\").replace("'", "\\'") + "']" + path;
    }

    assertThat(JsonPath.parse(path).find(new Gson().toJson(json)))
        .isEqualTo(new Extract(Kind.VALUE, "found"));
  }

  @Property(seed = "122", tries = 5000)
  void anyPathIsRefusedOrGivesAnAnswerForAnyText(
      @ForAll("scraps") String path, @ForAll("scraps") String text) {
    JsonPath parsed;
    try {
      parsed = JsonPath.parse(path);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("expected a path.*|a key in the path has no closing.*");
      return;
    }
    for (String json : List.of(text, "{\"a\":" + text, "[" + text)) {
      Extract found = parsed.find(json);
      assertThat(found.kind() == Kind.VALUE || !found.text().isEmpty()).isTrue();
    }
  }
}
