package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.service.SourceCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageCheckTest {
  private final Map<String, ValueSource> offered = new HashMap<>();
  private final PageCheck check =
      new PageCheck((parser, settings) -> SourceCheck.check(parser, settings, offered));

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
          row.2 = {cpu|map=0}            ; map: '0' is not CODE:WORD
          row.2 = {cpu|map=1:a,1.0:b}    ; '1.0' has two words
          row.2 = {cpu|map=1:a|ago}      ; only one of map, time and ago
          row.2 = {cpu|zone=UTC}         ; zone: needs time or ago
          row.2 = {time|zone=Asia/Tokio} ; did you mean Asia/Tokyo?
          row.2 = {cpu|time=HH:MM}       ; MM is the month
          row.2 = {cpu|json=a['b}        ; no closing ']
          row.2 = {cpu|json}             ; json: expected a path
          row.2 = {cpu|where=id}         ; not PATH:VALUE
          row.2 = {cpu|word=0}           ; word: 0 is outside
          value.a = {cpu} +              ; value.a: expected a number or a field at the end
          value.a = (1 + 2               ; expected a closing )
          value.a = 2 {cpu}              ; expected one of + - * / before a {
          value.a = sqrt(2)              ; in place of 'sqrt'
          value.a = {value:a} + 1        ; uses itself
          row.2 = {ip|qr=http://}        ; qr: one * stands for the value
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
    offered.put("tide", argument -> Optional.empty());

    assertThat(problems("display = a", "row.1 = {tide} {modbus:1} {mqtt:a/b#c} {file:\"a|{b}\"}"))
        .isEmpty();
  }

  @Test
  void hasASourceCheckItsArgumentAndNamesAValueThatIsNotDefined() {
    offered.put(
        "mqtt",
        new ValueSource() {
          @Override
          public Optional<Reading> read(String argument) {
            throw new AssertionError("a check reads nothing");
          }

          @Override
          public void check(String topic) {
            if (!topic.equals("a/+")) {
              throw new IllegalArgumentException("no such topic");
            }
          }
        });

    assertThat(
            problems(
                "display = a",
                "value.rise = {mqtt:b} - {mqtt:a/+#x}",
                "row.1 = {value:rise} {mqtt:a/#} {value:rize}"))
        .containsExactly(
            "'{mqtt:b}': no such topic",
            "'{mqtt:a/#}': a JSON path must follow #; of the wildcards, use +",
            "'{value:rize}': unknown value 'rize': did you mean rise?");
  }

  @Test
  void warnsOfASourceThatNoBundleOffers() {
    Settings settings = PageFixture.settings("display = a", "row.1 = {exec:date} {cpu}");
    check.check("status", settings);

    assertThat(settings.problems()).isEmpty();
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .startsWith("'{exec:date}': no installed bundle offers it");
  }

  private List<String> problems(String... lines) {
    Settings settings = PageFixture.settings(lines);
    check.check("status", settings);
    return settings.problems();
  }
}
