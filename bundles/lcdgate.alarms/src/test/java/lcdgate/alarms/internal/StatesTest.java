package lcdgate.alarms.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lcdgate.api.config.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatesTest extends WithAlarms {
  /**
   * Steps are values of {@code t}, {@code lost}, {@code ack}, {@code shelve}, or a time to pass.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
                           ; 90                        ; normal
                           ; 91                        ; unacknowledged
                           ; 91 ack                    ; acknowledged
                           ; 91 20                     ; returned-unacknowledged
                           ; 91 20 91                  ; unacknowledged
                           ; 91 20 ack                 ; normal
                           ; 91 ack 20                 ; normal
                           ; 91 ack 20 91              ; unacknowledged
                           ; 91 lost 9000ms            ; unacknowledged
                           ; 91 ack lost error 9000ms  ; acknowledged
          age = 2s         ; 91 ack 9000ms             ; acknowledged
          until = {v:t}<85 ; 91 ack 87                 ; acknowledged
          until = {v:t}<85 ; 91 ack 87 91              ; acknowledged
          until = {v:t}<85 ; 91 ack 84                 ; normal
          until = {v:u}<85 ; 91 ack lost               ; acknowledged
          delay = 3s       ; 91 2000ms 20 91 2000ms    ; normal
          delay = 3s       ; 91 3000ms                 ; unacknowledged
          delay = 3s       ; 91 lost 9000ms            ; normal
          delay = 3s       ; 91 2000ms lost 1000ms 91  ; unacknowledged
          delay = 300ms    ; 91 200ms 20               ; normal
          delay = 300ms    ; 91 400ms 20               ; returned-unacknowledged
                           ; 91 shelve 20 91 9000ms    ; shelved
                           ; 91 shelve 10000ms         ; unacknowledged
                           ; shelve 91 20 10000ms      ; normal
          """)
  void followsIsa182(String key, String steps, String state) {
    site.alarm("hot", "when = {v:t} > 90", key == null ? "" : key);
    site.push("u", "0");
    for (String step : steps.split(" ", -1)) {
      switch (step) {
        case "ack" -> site.alarms.acknowledge("HOT", "test");
        case "shelve" -> site.alarms.shelve("hot", Duration.ofSeconds(10), "test");
        case "lost" -> site.push("t", (String) null);
        default -> {
          if (step.endsWith("ms")) {
            site.pass(Long.parseLong(step.replace("ms", "")));
          } else {
            site.push("t", step);
          }
        }
      }
    }
    assertThat(site.state("hot")).isEqualTo(state);
  }

  @Test
  void anEditKeepsTheState() {
    alarm("a");
    site.push("a", "1", "0");
    alarm("a", "severity = high");

    assertThat(site.state("a")).isEqualTo("returned-unacknowledged");
  }

  @Test
  void listenersHearOfStatesAndDeletionsButNotOfAStop() {
    List<String> heard = new ArrayList<>();
    alarm("a");
    alarm("b");
    site.alarms.listen(
        all -> heard.add(all.stream().map(a -> a.name() + " " + a.state()).toList().toString()));

    site.push("b", "1", "1").pass(2000);
    site.alarms.remove("a", true);
    site.stopAndStart();

    assertThat(heard)
        .containsExactly(
            "[a normal, b normal]", "[b unacknowledged, a normal]", "[b unacknowledged]");
  }

  @Test
  void theCommandsListAcknowledgeAndShelve() {
    AlarmCommands commands = new AlarmCommands(site.engine);
    assertThat(commands.alarms()).startsWith("no alarm is configured");
    commands.service = site.alarms;
    alarm("leak", "row.1 = WATER {v:leak}", "row.2 = cellar", "severity = High");
    alarm("door");
    site.push("leak", "1", "0").pass(2000);

    assertThat(commands.alarms().lines())
        .containsExactly(
            "leak  returned-unacknowledged  high      2031-02-03 03:12:00  WATER 1 cellar",
            "door  normal                   medium");
    assertThat(commands.ack("all")).isEqualTo("leak  normal                   high");
    assertThat(commands.shelve("door", "2h"))
        .endsWith("shelved                  medium    until 2031-02-03 05:12:02");
    assertThat(commands.shelve("door", "off")).contains("normal");
    assertThat(commands.alarms("--history").lines())
        .containsExactly(
            "leak  2031-02-03 03:12:00  raised        WATER 1 cellar",
            "leak  2031-02-03 03:12:00  cleared",
            "leak  2031-02-03 03:12:02  acknowledged  shell",
            "door  2031-02-03 03:12:02  shelved       shell",
            "door  2031-02-03 03:12:02  unshelved     shell");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> commands.ack("leek"))
        .withMessageContaining("did you mean leak?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> commands.shelve("leak", "8d"))
        .withMessageContaining("at most 7d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a   ; row.1 = x                      ; when: missing
          a   ; when = {v} >                   ; when: a comparison ends
          a   ; when = {v} > 1/severity = huge ; severity: unknown value 'huge'
          a   ; when = {v} > 1/delay = 5       ; delay: '5' is not a time
          a   ; when = {v} > 1/priority = info ; unknown key 'priority'
          All ; when = {v} > 1                 ; 'all' cannot name an alarm
          a{+ ; when = {v} > 1                 ; cannot name an alarm
          """)
  void aBadFileNamesItsKeyAndCause(String name, String lines, String problem) {
    Settings settings = AlarmFixture.settings(lines.split("/", -1));
    new AlarmCheck((parser, same) -> {}).check(name, settings);

    assertThat(settings.problems()).singleElement().asString().contains(problem);
  }
}
