package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.Display;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.source.BuiltIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  @RegisterExtension final PageFixture fixture = new PageFixture();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          T {v:x}°C                           ; 41.50        ; |T 41.50°C   |
          {v:x}!                              ; {v:y}        ; |{v:y}!      |
          {{{v:x}}}                           ; a            ; |{a}         |
          T {v:x}°C                           ;              ; |T --°C      |
          {v:x|width=5}!                      ; 42           ; |   42!      |
          {v:x|width=5}!                      ; on           ; |on   !      |
          {v:x|width=5|left}!                 ; 42           ; |42   !      |
          { V : x | Width = 6 | align=centre }!; on          ; |  on  !     |
          {v:x|width=4|right}!                ; running      ; |runn!       |
          {v:x|width=4|decimals=1}!           ;              ; |  --!       |
          {v:x|width=4}!                      ; 12345        ; |----!       |
          {v:x|width=4}!                      ; 12.5 bar     ; |12.5!       |
          {v:x|width=7}!                      ; Temp 1234    ; |Temp --!    |
          {v:x}                               ; Flow today 12345; |Flow today -|
          {v:x|width=20}                      ; 42           ; |          42|
          Pressure {v:x}                      ; 1234         ; |Pressure ---|
          {v:x}                               ; 10.100.100.123; |------------|
          State {v:x}                         ; starting     ; |State starti|
          Up{v:x|right}                       ; 3d           ; |Up        3d|
          {v:x}{gap}ok                        ; A            ; |A         ok|
          {gap}{v:x}%{gap}                    ; 100          ; |    100%    |
          {v:x|scale=0.001}                   ; 41500        ; |41.5        |
          {v:x|scale=1/1024}                  ; 1000         ; |0.977       |
          {v:x|scale=1.8|offset=32|decimals=1}; 100          ; |212.0       |
          {v:x|decimals=2}                    ; 1.005        ; |1.01        |
          {v:x|decimals=1}                    ; -0.04        ; |0.0         |
          {v:x|decimals=1}                    ; 41,56        ; |41.6        |
          {v:x|decimals=0}                    ; 1.5e3        ; |1500        |
          {v:x|decimals=0}                    ; 1,234        ; |--          |
          {v:x|decimals=0}                    ; NaN          ; |--          |
          [{v:x|bar}]                         ; 50           ; |[█████     ]|
          [{v:x|bar=4..20|width=4}]           ; 16           ; |[███ ]      |
          [{v:x|bar=-1..1|width=4}]           ; 9            ; |[████]      |
          [{v:x|bar}]                         ;              ; |[--        ]|
          {v:x|big} litres                    ; 123456       ; |----- litres|
          {v:x|map=0:STOP,1:RUN,*:FAULT}      ; 1.0          ; |RUN         |
          {v:x|map=0:STOP,1:RUN,*:FAULT}      ; 7            ; |FAULT       |
          {v:x|map=0:STOP,1:RUN,*:FAULT}      ;              ; |--          |
          {v:x|map=true:Open, false:Shut}     ; FALSE        ; |Shut        |
          {v:x|map=0:Off|width=5}!            ; 0            ; |Off  !      |
          {v:x|scale=0.1|map=0:Off}           ; 215          ; |21.5        |
          {v:x|word=2}                        ; 0.52 0.41 0.3; |0.41        |
          {v:x|word=1|decimals=0}             ; 230.1 V      ; |230         |
          {v:x|word=3}                        ; 230.1 V      ; |--          |
          {v:x|json=a['b.c'][1]}              ; {"a":{"b.c":[1,2]}}; |2           |
          {v:x|json=v|word=1}                 ; {"v":"7 kW"} ; |7           |
          {v:x|time}                          ; 1700000000   ; |23:13       |
          {v:x|time=HH:mm:ss|zone=asia/tokyo} ; 1700000000999; |07:13:20    |
          {v:x|time=d.M. HH:mm}               ; 2024-03-01T12:00:00Z; |1.3. 13:00  |
          {v:x|time}                          ; 2024-03-01T12:00:00+0300; |10:00       |
          {v:x|time|zone=Asia/Tokyo}          ; 2024-03-01 12:00:00; |12:00       |
          {v:x|time}                          ; noon         ; |--          |
          {v:x|time}                          ; -1           ; |--          |
          {v:x|time|width=4}                  ; 1700000000   ; |----        |
          {v:x|ago}                           ; 2031-02-03T09:04:55Z; |12s         |
          {v:x|ago}                           ; 2031-01-31T05:00:00Z; |3d 4h       |
          {v:x|ago}                           ; 2031-02-03T09:05:09Z; |0s          |
          {v:x|ago}                           ; 2031-02-04T00:00:00Z; |--          |
          {icon:arrow-right}{v:x}             ; go           ; |→go         |
          """)
  void fillsARow(String template, String value, String row) {
    fixture.display("12x2");
    fixture.page("p", "row.1 = " + template, "row.2 = 123456789012");

    fixture.set("x", value).glass().shows(row + "\n|123456789012|");
  }

  @Test
  void theTimeOfAnotherZone() {
    Clock clock = Clock.fixed(PageFixture.NOW, ZoneOffset.ofHours(1));
    fixture.useSources(BuiltIns.create(Path.of("/proc"), clock, () -> 0));
    fixture.display("16x2");
    fixture.page(
        "p", "row.1 = {time} {time|zone=Asia/Tokyo}", "row.2 = {time:d. HH:mm|zone=-10:00}");
    fixture.glass().showsRows("10:05 18:05", "2. 23:05");
  }

  @Test
  void arithmeticIsMissingWithAPartAndAfterADivisionByZero() {
    fixture.display("16x2");
    fixture.page(
        "p",
        "value.rise = {v:out} - {v:in}",
        "value.Share = 100 * {value:rise} / {v:in}",
        "row.1 = {value:rise} bar",
        "row.2 = {value:share|decimals=1}%");

    fixture.set("out", "5.2").set("in", "3.1").glass().showsRows("2.1 bar", "67.7%");
    fixture.set("in", "0").glass().showsRows("5.2 bar", "--%");
    fixture.set("in", "off").glass().showsRows("-- bar", "--%");
  }

  @Test
  void aUsersSourceKeepsThePrefixValue() {
    fixture.useSources(Map.of("value", name -> Optional.of(new Reading("mine " + name))));
    fixture.display("16x2");
    fixture.page("p", "value.sum = 1 + 1", "row.1 = {value:x} {value:sum}");
    fixture.glass().showsRows("mine x 2");
  }

  @Test
  void showsTheFirstLineOfAValueAndLeavesRowsThatAreNotGivenEmpty() {
    fixture.display("16x4");
    fixture.page("p", "row.1 = {v:x}.", "row.3 = \"  third\"");

    fixture.set("x", "\n one \r\ntwo").glass().showsRows("one.", "", "  third");
  }

  @Test
  void scrollsOnWhileOtherValuesChange() {
    fixture.display("8x2");
    fixture.page("p", "row.1 = {v:name|scroll}", "row.2 = {v:n}");
    fixture.set("name", "abcdefghijklmnop").glass().showsRows("cdefghij", "--");

    fixture.set("n", "1").set("n", "2");
    fixture.glass().showsRows("hijklmno", "2");
  }

  @Test
  void blinksAField() {
    fixture.display("8x2");
    fixture.set("x", "HOT").page("p", "row.1 = P2 {v:x|blink}");

    fixture.glass().showsRows("P2 HOT").within(Duration.ofSeconds(1)).showsRows("P2");
  }

  @Test
  void bigDigitsAndGraphsReachDownToTheNextRow() {
    Display display = fixture.display("20x4");
    fixture.page("p", "row.1 = {v:x|big|width=10}{v:x|graph=0..4}", "row.4 = end");
    fixture.set("x", "1").set("x", null).set("x", "4");
    fixture.gateway.advance(Duration.ZERO);
    Bitmap page = display.glass().orElseThrow().dots();

    Widget expected =
        new Widget.Column(
            new Widget.Row(
                new Widget.BigDigits("4", Align.RIGHT),
                new Widget.Sparkline(List.of(1.0, Double.NaN, 4.0), 0, 4)),
            new Widget.Text("end"));
    fixture.remove("p");
    fixture.glass().showsRows();
    display.open("same").show(Content.of(expected).withPriority(Priority.ALERT));
    fixture.glass().showsDots(page);
  }

  @Test
  void aQrCodeHoldsItsValueWholeOrIsMissing() {
    Display display =
        fixture.display(
            "front",
            "module = JHB12232A",
            "transport = gpio",
            "pin.rs = 4",
            "pin.e = 5",
            "pin.e2 = 6",
            "pin.data = 7, 8, 9, 10, 11, 12, 13, 14");
    fixture.page("p", "row.1 = {v:x|qr=http://*/}");
    fixture.set("x", "a".repeat(200)).glass().showsRows("--");
    fixture.set("x", "10.0.0.7").gateway.advance(Duration.ZERO);
    Bitmap page = display.glass().orElseThrow().dots();

    fixture.remove("p");
    fixture.glass().showsRows();
    display.open("same").show(Content.of(new Widget.QrCode("http://10.0.0.7/")));
    fixture.glass().showsDots(page);
  }

  @Test
  void onSegmentsAPointSharesItsDigitAndAMissingValueIsDashes() {
    Display display = fixture.display("front", "module = JHB7019A", "transport = i2c");
    fixture.page("p", "row.1 = {v:x|scale=0.1|decimals=1}");

    fixture.set("x", "12345678").glass().showsRows("1234567.8");
    fixture.set("x", null).gateway.advance(Duration.ZERO);
    assertThat(display.glass().orElseThrow().text().get(0).strip()).isEqualTo("--");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {ip}                ; 2001:db8::1234   ; ------------
          {ip}                ; fd00::ab:cdef    ; ------------
          {ip}                ; fd00::b:cdef     ; fd00::b:cdef
          Day {time}          ; 2031-02-13       ; Day --------
          {time}              ; Mon 3 Feb 09:05  ; ------------
          {time|width=3}      ; Monday           ; Mon
          Running {uptime}    ; 3d 14h           ; Running ----
          """)
  void anAddressOrATimeIsNeverShownInPart(String template, String value, String row) {
    ValueSource source = argument -> Optional.of(new Reading(value));
    fixture.useSources(Map.of("ip", source, "time", source, "uptime", source));
    fixture.display("12x2");
    fixture.page("p", "row.1 = " + template);
    fixture.glass().showsRows(row);
  }
}
