package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.spi.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people write, and what they are told when it is wrong. */
class KeysTest {
  private static final Map<String, Bus> BUSES =
      Map.of(
          "16x2", Setup.CHARACTERS,
          "40x4", Setup.TWO_ENABLES,
          "dots", Setup.DOTS,
          "serial", Setup.SERIAL,
          "segments", Setup.SEGMENTS);
  private static final String GPIO = "pin.rs=8; pin.e=9; pin.data=4,5,6,7;";

  @ParameterizedTest(name = "{0}: {2}")
  @CsvFileSource(resources = "mistakes.txt", delimiter = '|', quoteCharacter = '"')
  void aMistakeGetsOneProblem(String transport, String bus, String keys, String problem) {
    String base = transport.equals("gpio") ? GPIO : "";
    assertThat(Setup.of(transport, BUSES.get(bus), base + keys).problems())
        .containsExactly(problem);
  }

  @Test
  void everyProblemIsNamedAtOnce() {
    String keys = "device=; address=0x50; bus.clock=fast; pin.rs=9; pin.e=4; read.back=maybe; rw=1";
    assertThat(Setup.of("pcf8574", Setup.CHARACTERS, keys).problems())
        .extracting(problem -> problem.replaceFirst(":.*", ""))
        .containsExactly(
            "device",
            "address",
            "bus.clock",
            "pin.rs",
            "pin.data",
            "read.back",
            "unknown key 'rw'");
  }

  @ParameterizedTest
  @CsvSource({
    "gpio, dots, pin.rs pin.e pin.e2 pin.data",
    "mcp23017, 16x2, pin.rs pin.e pin.data",
    "spi, serial, gpio pin.rs",
    "soft-spi, serial, pin.cs pin.clock pin.data pin.rs"
  })
  void everyMissingKeyIsNamed(String transport, String bus, String keys) {
    assertThat(Setup.of(transport, BUSES.get(bus), "").problems())
        .extracting(problem -> problem.replaceFirst(": missing.*", ""))
        .containsExactly(keys.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, gpio pcf8574 mcp23008 mcp23017",
    "dots, gpio mcp23017",
    "serial, spi soft-spi",
    "segments, i2c"
  })
  void aTransportCarriesAModuleWithoutPinsOnTheEmulatorOrNamesThoseThatDo(String bus, String fit) {
    List<String> fitting = List.of(fit.split(" "));
    for (String transport : "gpio pcf8574 mcp23008 mcp23017 spi soft-spi i2c".split(" ", -1)) {
      if (fitting.contains(transport)) {
        assertThat(Setup.of(transport, BUSES.get(bus), "device=Emulator").problems()).isEmpty();
      } else {
        Setup setup = Setup.of(transport, BUSES.get(bus), GPIO + "address=0x27");
        assertThat(setup.result()).isEmpty();
        assertThat(setup.problems())
            .singleElement()
            .asString()
            .startsWith("transport: " + transport + " cannot carry this module")
            .contains(fitting);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"address=0x27", "Address=0X27", "address=39", "address=0x27 # front", ""})
  void anAddressHasSeveralSpellings(String keys) {
    assertThat(Setup.of("pcf8574", Setup.CHARACTERS, keys).wiring().circuit().address())
        .hasValue(0x27);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000000", "1000k", "1000 kHz", "1MHz", "1000000 Hz"})
  void aClockHasSeveralSpellings(String clock) {
    assertThat(
            Setup.of("mcp23008", Setup.CHARACTERS, "bus.clock=" + clock).wiring().circuit().hertz())
        .hasValue(1_000_000);
  }

  @Test
  void expanderPinsHaveTheirDatasheetsNames() {
    String keys = "pin.rs=GPB7; pin.e=b5; pin.data=GPA0, A1, 2, 11; pin.rw=None";
    assertThat(Setup.of("mcp23017", Setup.CHARACTERS, keys).wiring().circuit().pins())
        .isEqualTo(Map.of("rs", "15", "e", "13", "db4", "0", "db5", "1", "db6", "2", "db7", "11"));
  }

  @Test
  void aSecondEnableTakesTheBackpacksRwPin() {
    assertThat(Setup.of("pcf8574", Setup.TWO_ENABLES, "pin.e2=1").wiring().circuit().pins())
        .containsEntry("e2", "1")
        .doesNotContainKey("rw");
    assertThat(Setup.of("pcf8574", Setup.CHARACTERS, "pin.e2=none").wiring().circuit().pins())
        .containsEntry("rw", "1");
  }

  @Test
  void aDeviceNameMustFitOneLineOfALog() {
    for (String name : List.of("/dev/" + "x".repeat(251), "/dev/a\u001b[2Jb")) {
      assertThat(
              Setup.of("spi", Setup.SERIAL, "pin.rs=1; gpio=" + name + "; device=" + name)
                  .problems())
          .hasSize(2)
          .allMatch(problem -> problem.matches("[ -~]{1,120} up to 255 printable characters"));
    }
  }

  @Test
  void eachWiringClaimsWhatItUses() {
    assertThat(claims("gpio", Setup.CHARACTERS, GPIO + "pin.rs=GPIO8; pin.backlight=0x10"))
        .containsExactlyInAnyOrder(
            "/dev/x LINE GPIO8",
            "/dev/x LINE 9",
            "/dev/x LINE 4",
            "/dev/x LINE 5",
            "/dev/x LINE 6",
            "/dev/x LINE 7",
            "/dev/x LINE 16");
    assertThat(claims("pcf8574", Setup.CHARACTERS, "address=63"))
        .containsExactly("/dev/x ADDRESS 0x3f");
    assertThat(claims("spi", Setup.SERIAL, "gpio=soc; pin.rs=5"))
        .containsExactly("/dev/x DEVICE ", "soc LINE 5");
    assertThat(claims("soft-spi", Setup.SERIAL, "pin.cs=0; pin.clock=1; pin.data=2; pin.rs=3"))
        .containsExactly("/dev/x LINE 0", "/dev/x LINE 1", "/dev/x LINE 2", "/dev/x LINE 3");
    assertThat(claims("i2c", new Bus.I2c(List.of(0x38), List.of(2, 3), 100_000), ""))
        .containsExactly("/dev/x ADDRESS 0x38/2", "/dev/x ADDRESS 0x38/3");
  }

  private static Stream<String> claims(String transport, Bus bus, String keys) {
    return Setup.of(transport, bus, keys).wiring().claims().stream()
        .map(
            claim ->
                "%s %s %s".formatted(claim.device(), claim.kind(), claim.name())
                    + (claim.part().isPresent() ? "/" + claim.part().getAsInt() : ""));
  }
}
