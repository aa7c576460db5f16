package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import lcdgate.api.Display;
import lcdgate.api.content.Content;
import lcdgate.api.source.Reading;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
  @RegisterExtension final PageFixture fixture = new PageFixture();
  private Display display;

  @BeforeEach
  void showSomethingElse() {
    display = fixture.display("8x2");
    display.open("main").show(Content.text("normal"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {v:x} > 80                              ; 80      ; false
          {v:x}>=80                               ; 80.0    ; true
          {v:x} > 80                              ; 100     ; true
          {v:x} < -5.5                            ; -6      ; true
          {v:x} <= {v:ten}                        ; 9       ; true
          {v:x|scale=0.001|decimals=0} > 80       ; 80001   ; true
          {v:x} > 80                              ; error   ; false
          {v:x} < 80                              ;         ; false
          {v:x} != ok                             ;         ; false
          {v:x} != ok                             ; OK      ; false
          {v:x} = "dry or hot"                    ; Dry or hot; true
          {v:x} == 1                              ; 1.0     ; true
          {v:x|map=2:FAULT} = fault               ; 2       ; true
          {v:x|map=2:FAULT} = 2                   ; 2       ; true
          {v:x|ago} > 600                         ; 2031-02-03T08:00:00Z; true
          {v:x} = La\u0308uft                     ; läuft   ; true
          {v:x} is missing                        ;         ; true
          {v:x} IS PRESENT                        ; 0       ; true
          {v:x} > 1 and {v:x} < 5                 ; 7       ; false
          {v:x} = 7 or {v:x} > 1 and {v:x} < 5    ; 7       ; true
          {v:x} > 1 and {v:x} < 5 or {v:ten} = 10 ; 7       ; true
          """)
  void raisesThePageWhileItsConditionHolds(String condition, String value, boolean raised) {
    fixture.page("p", "row.1 = ALERT", "priority = alert", "when = " + condition);

    fixture
        .set("ten", "10")
        .set("x", value)
        .seconds(3)
        .glass()
        .showsRows(raised ? "ALERT" : "normal");
  }

  @Test
  void anAlertComesAndGoesWithItsValue() {
    fixture.page("p", "row.1 = HOT {v:t}", "priority = alert", "when = {v:t} > 80");

    fixture.set("t", "81").glass().showsRows("HOT 81");
    fixture.set("t", "80").glass().showsRows("normal");
    assertThat(display.screens()).hasSize(1);
    fixture.set("t", "95").glass().showsRows("HOT 95");
  }

  @Test
  void untilHoldsAnAlertBelowItsThresholdAndThroughALostSensor() {
    fixture.page(
        "p", "row.1 = HOT {v:t}", "priority = alert", "when = {v:t} > 80", "until = {v:t} < 70");

    fixture.set("t", "75").glass().showsRows("normal");
    fixture.set("t", "81").set("t", "75").glass().showsRows("HOT 75");
    fixture.set("t", null).glass().showsRows("HOT --");
    fixture.set("t", "69").glass().showsRows("normal");
  }

  @Test
  void aValueIsNotMissingBeforeItsSourceHadTimeToStart() {
    fixture.page("p", "row.1 = LOST", "priority = alert", "when = {v:t} is missing");

    fixture.seconds(2).glass().showsRows("normal");
    fixture.seconds(1).glass().showsRows("LOST");
  }

  @Test
  void aValuePastItsAgeShowsAsDashesAndCountsAsMissing() {
    fixture.values.put("t", new Reading("41", Duration.ofSeconds(31)));
    fixture.page(
        "p",
        "age = 30s",
        "priority = alert",
        "when = {v:t} is missing",
        "row.1 = {v:t} {v:t|age=1m}",
        "row.2 = {v:t|age=off}");

    fixture.glass().showsRows("-- 41", "41");
    fixture.set("t", "42").glass().showsRows("normal");
  }
}
