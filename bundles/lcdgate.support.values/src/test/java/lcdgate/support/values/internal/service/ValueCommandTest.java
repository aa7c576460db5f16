package lcdgate.support.values.internal.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.source.Reading;
import lcdgate.api.source.host.SourceHealth.Report;
import lcdgate.support.values.internal.engine.FieldEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCommandTest {
  private static Optional<Reading> read(String argument) throws IOException {
    if (argument.startsWith("plc/")) {
      throw new IOException("no answer");
    }
    return Optional.of(
        new Reading(argument.replace('(', '{').replace(')', '}'), Duration.ofSeconds(12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          `{v:215|scale=0.1}`  = 21.5/age: 12s
          v:a\033b             = a?b/age: 12s
          `{v:1|age=5s}`       = --/missing: it is 12s old, past the field's age of 5s
          `{v:on|decimals=1}`  = --/missing: 'on' is not a number
          `{v:("a":1)|json=b}` = --/missing: the JSON has no key 'b'; it has 'a'
          {exec:date}          = --/missing: no installed bundle offers it: unknown source 'exec' (known: v)
          {v:plc/1}            = --/missing: no answer/v plc: down, errors 2, requests 9; last error: timeout
          """)
  void printsTheValueAndItsAgeOrWhyItIsMissing(String field, String lines) throws Exception {
    FieldEngine engine = new FieldEngine(() -> 0, Clock.systemUTC(), Runnable::run, Runnable::run);
    engine.useSources(Map.of("v", ValueCommandTest::read));
    Report plc =
        new Report("v", "plc", false, Map.of("requests", 9L, "errors", 2L), Optional.of("timeout"));

    assertThat(new ValueCommand(engine, List.of(() -> plc)).value(field))
        .isEqualTo(lines.replace('/', '\n'));
  }
}
