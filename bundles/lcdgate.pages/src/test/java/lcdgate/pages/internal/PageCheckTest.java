package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lcdgate.api.config.Settings;
import lcdgate.api.source.ValueSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageCheckTest {
  private final PageCheck check = new PageCheck();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          row.2 = ab {cpu                ; row.2: column 4: the field has no closing }
          row.2 = {cpu {memory}          ; row.2: column 1: the field has no closing }
          row.2 = {}                     ; row.2: column 1: '' is not the name of a source
          row.2 = {cpu|widht=3}          ; unknown option 'widht': did you mean width?
          row.2 = {cpu|width=0}          ; width: 0 is outside 1 to 160
          row.2 = {cpu|width=1|width=2}  ; width: given twice
          row.2 = {cpu|left|right}       ; aligned already
          row.2 = {cpu|bar|big}          ; only one of
          row.2 = {cpu|big=2}            ; big: takes no value
          row.2 = {cpu|bar=9..1}         ; from low to high
          row.2 = {cpu|bar=100}          ; not a range such as 0..100
          row.2 = {cpu|scale=1/0}        ; zero is no scale
          row.2 = {cpu|scale=1,000}      ; '1,000' is not a number
          row.2 = {cpu|age=30}           ; not a time with a unit
          row.2 = {cpu:1}                ; cpu takes nothing
          row.2 = {file}                 ; file needs a path
          row.2 = {file:"a}              ; no closing quote
          row.2 = {time:%H:%M}           ; no % codes
          row.2 = {time:HH:MM}           ; MM is the month
          row.2 = {time:YYYY-MM-dd}      ; YYYY goes by weeks
          row.2 = {time:HH o clock}      ; single quotes
          row.2 = {icon}                 ; {icon:bell}
          row.2 = {hostnme}              ; unknown source 'hostnme': did you mean hostname?
          row.9 = x                      ; row.9: rows are row.1 to row.8
          row2 = x                       ; did you mean row.2?
          priority = urgent              ; priority: unknown value 'urgent'
          when = cpu > 80                ; when: a comparison starts with a field
          when = {cpu} => 80             ; in place of '=>'
          when = {cpu} >                 ; a comparison ends with a value
          when = {cpu} > 80%             ; '80%' is not a number
          when = {cpu} > 8 0             ; expected one of and or
          until = {cpu} < 80             ; until: needs a when
          """)
  void namesTheKeyThePlaceAndTheCause(String line, String problem) {
    assertThat(problems("display = a", "row.1 = x", line))
        .singleElement()
        .asString()
        .contains(problem);
  }

  @Test
  void findsEveryProblemAndHoldsTheLimits() {
    assertThat(problems("")).containsExactly("display: missing", "row.1: missing");
    assertThat(
            problems("display = a", "row.1 = " + "x".repeat(513), "row.2 = " + "{ip}".repeat(65)))
        .containsExactly(
            "row.1: longer than the limit of 512 characters",
            "row: 65 fields are past the limit of 64 a page");
  }

  @Test
  void takesTheSourcesOfOtherBundles() {
    check.addSource(Map.of(ValueSource.PREFIX, "tide"));

    assertThat(problems("display = a", "row.1 = {tide} {modbus:1} {mqtt:a/b#c} {file:\"a|{b}\"}"))
        .isEmpty();
  }

  private List<String> problems(String... lines) {
    Settings settings = PageFixture.settings(lines);
    check.check("status", settings);
    return settings.problems();
  }
}
