package lcdgate.support.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class TemplateFuzzTest {
  private static final String[] OPTIONS =
      ("width=3 width=160 left right center scale=1e99 scale=1/3 scale=-1e-99 offset=.5 decimals=9"
              + " age=2s bar bar=-1e99..1e99 graph graph=0..1e-99 big scroll blink"
              + " map=0:a,*:b time ago zone=UTC word=2 json=a qr")
          .split(" ", -1);
  private static final String[] SCRAPS =
      "{ } {{ }} | : \" = .. / - 0 é \u0301 \ud83d ' % {gap} {icon:x} {time: {cpu".split(" ", -1);

  /** Sound fields among scraps of syntax, so that both outcomes are common. */
  @Provide
  Arbitrary<String> templates() {
    return Arbitraries.frequencyOf(
            Tuple.of(5, field()),
            Tuple.of(4, Arbitraries.of(SCRAPS)),
            Tuple.of(1, Arbitraries.strings().ofMaxLength(5)))
        .list()
        .ofMaxSize(7)
        .map(pieces -> String.join("", pieces));
  }

  private static Arbitrary<String> field() {
    return Arbitraries.of(OPTIONS)
        .map(option -> "|" + option)
        .list()
        .ofMaxSize(3)
        .map(options -> "{v:x" + String.join("", options) + "}");
  }

  @Provide
  Arbitrary<String> conditions() {
    Arbitrary<String> comparison =
        Combinators.combine(
                field(),
                Arbitraries.of(" > ", "=", "!=", "<=", " is ", "<>"),
                Arbitraries.oneOf(field(), Arbitraries.of("1", "missing"), Arbitraries.of(SCRAPS)))
            .as((left, operator, right) -> left + operator + right);
    return comparison.list().ofMaxSize(3).map(all -> String.join(" or ", all));
  }

  @Provide
  Arbitrary<Optional<String>> values() {
    return Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(160),
            Arbitraries.doubles().map(String::valueOf),
            Arbitraries.of("9".repeat(30) + "e99", "1e-99", "-0", "1e999999999", "1,234"))
        .optional();
  }

  @Property(seed = "51", tries = 3000)
  void aTemplateIsRefusedWithItsColumnOrShowsAnyValue(
      @ForAll("templates") String text,
      @ForAll("values") Optional<String> value,
      @ForAll @IntRange(min = 1, max = 40) int columns) {
    List<RowPart> parts;
    try {
      parts = parser().row(text).parts();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("(?s)column \\d+: .+");
      count(false);
      return;
    }
    assertThat(Content.of(fill(List.of(parts), (query, age) -> value, columns)).widget())
        .isInstanceOf(Widget.Layers.class);
    count(true);
  }

  @Property(seed = "52", tries = 2000)
  void aConditionIsRefusedOrDecidedForAnyValue(
      @ForAll("conditions") String text, @ForAll("values") Optional<String> value) {
    Condition condition;
    try {
      condition = parser().condition(text);
    } catch (IllegalArgumentException e) {
      assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
      count(false);
      return;
    }
    boolean holds = condition.holds((query, age) -> value);
    assertThat(holds && value.isEmpty() && !text.contains("is missing")).isFalse();
    assertThat(condition.isRuledOut((query, age) -> Optional.empty())).isFalse();
    count(true);
  }

  private static FieldParser parser() {
    return FieldParser.of(Settings.of(Map.of()));
  }

  private static void count(boolean accepted) {
    Statistics.collect(accepted);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share > 5);
          seen.check(false).percentage(share -> share > 5);
        });
  }

  @Property(seed = "53", tries = 500)
  void doubledBracesMakeAnyTextLiteral(
      @ForAll("templates") String text, @ForAll @StringLength(min = 1, max = 20) String more) {
    String literal = text.substring(0, Math.min(200, text.length())) + more;

    assertThat(parser().row(literal.replace("{", "{{").replace("}", "}}")).parts())
        .containsExactly(new RowPart.Literal(literal));
  }

  @Property(seed = "54", tries = 500)
  void aValueIsNeverExpanded(@ForAll("templates") String value) {
    List<RowPart> row = parser().row("<{v:x}>").parts();

    assertThat(fill(List.of(row), (query, age) -> Optional.of(value), 4096))
        .isEqualTo(
            new Widget.Layers(new Widget.Box(0, 0, 0, 1, new Widget.Text("<" + value + ">"))));
  }

  @Test
  void theFullestPageStaysWithinAScreensLimits() {
    String row = "{v}".repeat(8) + "x".repeat(TemplateParser.MAX_CHARACTERS - 24);
    List<List<RowPart>> rows = Collections.nCopies(8, parser().row(row).parts());
    Widget page = fill(rows, (query, age) -> Optional.of("y".repeat(160)), 40);

    assertThat(Content.of(page).widget()).isEqualTo(page);
  }

  private static Widget fill(List<List<RowPart>> rows, Readings readings, int columns) {
    return new Template(rows.stream().map(Row::new).toList())
        .fill(readings, field -> List.of(1.0), columns);
  }
}
