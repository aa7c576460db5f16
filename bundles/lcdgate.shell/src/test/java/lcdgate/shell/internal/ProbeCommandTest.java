package lcdgate.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdgate.api.ModuleProfile;
import lcdgate.spi.port.ScanResult;
import org.junit.jupiter.api.Test;

class ProbeCommandTest {
  private static final List<ProbeHint> HINTS =
      Stream.of(
              new ModuleProfile(
                  "TEXT",
                  Map.of(
                      "probe.pcf8574", "0x27, 0x20..0x26, 0x3c",
                      "probe.mcp23008", "0x20..0x27",
                      "probe.keys", "size = 16x2")),
              new ModuleProfile("NARROW", Map.of("probe.i2c", "0x3c, 0x3d")),
              new ModuleProfile("MARKED", Map.of("probe.i2c", "0x3c, 0x3d", "probe.status", "8")),
              new ModuleProfile("BROKEN", Map.of("probe.i2c", "0..0x7fffffff")))
          .flatMap(ProbeHint::of)
          .toList();

  private static ScanResult answers(int address, int value) {
    return new ScanResult(address, ScanResult.Kind.ANSWERS, OptionalInt.of(value));
  }

  private static List<String> report(ScanResult... results) {
    return ProbeCommand.report("bus", HINTS, List.of(results)).lines().toList();
  }

  @Test
  void theLikeliestModuleGetsAConfiguration() {
    assertThat(report(answers(0x20, 0xFF), answers(0x27, 0xFF)))
        .startsWith(
            "# 0x20 answers: TEXT on mcp23008, or TEXT on pcf8574",
            "# 0x27 answers: TEXT on pcf8574, or TEXT on mcp23008")
        .endsWith(
            "module = TEXT",
            "size = 16x2",
            "transport = pcf8574",
            "device = bus",
            "address = 0x27");
  }

  @Test
  void theStatusByteTellsTwoModulesApart() {
    assertThat(report(answers(0x3C, 0x48))).contains("module = MARKED");
    assertThat(report(answers(0x3C, 0x43))).contains("module = NARROW");
  }

  @Test
  void addressesThatCouldNotBeTriedAreNamed() {
    assertThat(
            report(
                new ScanResult(0x21, ScanResult.Kind.IN_USE, OptionalInt.empty()),
                new ScanResult(0x3C, ScanResult.Kind.UNTESTED, OptionalInt.empty())))
        .containsExactly(
            "# nothing answers at 0x20 or 0x22 to 0x27 or 0x3d on bus: check power, SDA and SCL",
            "# in use by a kernel driver, and left alone: 0x21",
            "# this adapter cannot test 0x3c: a module that takes only writes may still be there");
  }
}
