package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  @Test
  void everyProblemIsNamedInOnePass() {
    Display display =
        gateway.display(
            "typo", "module = JHD842B", "transport = pfc8574", "adress = 0x27", "refresh = soon");
    gateway.assertThat(display).is(Status.State.INVALID);
    assertThat(display.status().reason())
        .contains(
            "did you mean JHD824B?",
            "did you mean pcf8574?",
            "did you mean address?",
            "refresh: 'soon'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "module = JHB0802A; transport = carrier-pigeon | unknown transport",
        "module = JHG1202A; transport = pcf8574 | transport",
        "module = JHB0802A; transport = pcf8574; address = 0x80 | address",
        "module = JHB0802A; transport = pcf8574; address = 27 | 0x27",
        "module = JHB0802A; transport = gpio; pin.rs = 1; pin.e = 1; pin.data = 2,3,4,5 | pin.e",
        "module = HD44780; transport = pcf8574 | size",
        "module = JHG1202A; transport = spi; pin.rs = 1; contrast = 101 | contrast",
        "transport = gpio | module: missing",
        "modul = JHB0802A; transport = pcf8574 | modul: unknown key: did you mean module?",
        "module = JHB0802A; transprot = pcf8574 | did you mean transport?",
        "module = none; transport = pcf8574; adress = 0x27 | did you mean address?",
      })
  void aBadConfigurationIsInvalidAndSaysWhy(String lines, String cause) {
    Display display = gateway.display("bad", lines.split(";", -1));
    gateway.assertThat(display).is(Status.State.INVALID);
    assertThat(display.status().reason()).contains(cause);
  }

  @Test
  void theKeysOfAnUnknownModuleAreNotCalledUnknown() {
    Display display =
        gateway.display("bad", "module = none", "transport = spi", "pin.rs = 1", "bias = 1/4");
    assertThat(display.status().reason()).contains("unknown module").doesNotContain("unknown key");
  }

  @Test
  void letterCaseAndSpacesDoNotMatter() {
    Display display =
        gateway.display(
            "front",
            "MODULE = jhb0802a  ",
            "Transport=PCF8574",
            "Device = Emulator",
            "ADDRESS = 0X27 # the backpack",
            "Refresh = 5000MS");
    display.open("main").show(Content.text("fine"));
    gateway.assertThat(display).is(Status.State.ONLINE).showsRows("fine");
  }

  @Test
  void anInvalidEditLeavesTheLastGoodWiringRunning() {
    Display display = gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    gateway.display("front", "module = JHB08");
    display.open("main").show(Content.text("running"));
    gateway.assertThat(display).is(Status.State.ONLINE).showsRows("running");
    assertThat(display.status().reason()).contains("last good", "transport: missing");
    long frames = display.status().counters().frames();
    gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    assertThat(display.status().reason()).isEmpty();
    assertThat(display.status().counters().frames()).isEqualTo(frames);
  }

  @Test
  void aDisplayStartsWhenItsProfileArrivesAndOutlivesABrokenEditOfIt() {
    Display display = gateway.display("front", "module = Mine", "transport = pcf8574");
    display.open("main").show(Content.text("abcdefghij"));
    gateway.assertThat(display).is(Status.State.INVALID);
    gateway.withModule("mine", "controller = HD44780\nsize = 8x1");
    gateway.assertThat(display).shows("|abcdefgh|");
    gateway.withModule("mine", "controller = HD44780\nsize = 8y1");
    gateway.assertThat(display).is(Status.State.ONLINE).shows("|abcdefgh|");
    assertThat(display.status().reason()).contains("size:", "in the profile mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"controller = HD4478\nsize = 8x1", "controller = HD"})
  void aMisspeltControllerInAProfileLeavesItsDisplayRunning(String edit) {
    gateway.withModule("mine", "controller = HD44780\nsize = 8x1");
    Display display = gateway.display("front", "module = mine", "transport = pcf8574");
    gateway.withModule("mine", edit);
    display.open("main").show(Content.text("goes on!"));
    gateway.assertThat(display).is(Status.State.ONLINE).shows("|goes on!|");
    assertThat(display.status().reason()).contains("last good", "named in the profile mine");
  }

  @Test
  void aChangeToAModuleWhoseDriverIsMissingWaitsForIt() {
    gateway.withModule("other", "controller = KS0108");
    Display display = gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    gateway.display("front", "module = other", "transport = pcf8574");
    gateway.assertThat(display).is(Status.State.WAITING);
  }

  @Test
  void aMissingDriverIsAwaitedByName() {
    gateway.withModule("other", "controller = KS0108");
    Display display = gateway.display("front", "module = other", "transport = gpio");
    gateway.assertThat(display).is(Status.State.WAITING);
    assertThat(display.status().reason()).contains("KS0108");
  }
}
