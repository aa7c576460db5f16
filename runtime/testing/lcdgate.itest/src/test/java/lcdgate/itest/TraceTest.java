package lcdgate.itest;

import static lcdgate.itest.Waits.reaches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import lcdgate.api.Status;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** sigrok, which knows nothing of lcdgate, reads the bytes sent out of a trace. */
class TraceTest {
  private static final Path SIGROK = Path.of("/usr/bin/sigrok-cli");
  private static final String TEXT = "Pump#2ok";
  private static final String BYTES =
      HexFormat.of().formatHex(TEXT.getBytes(StandardCharsets.US_ASCII));

  @RegisterExtension final FelixGateway gateway = new FelixGateway();
  @TempDir Path folder;

  @BeforeAll
  static void needsSigrok() {
    assumeTrue(
        Files.isExecutable(SIGROK) || "true".equals(System.getenv("CI")),
        "needs Debian's sigrok-cli");
  }

  @ParameterizedTest
  @ValueSource(strings = {Wirings.SMALL, Wirings.WIDE})
  void aParallelBusDecodesToTheResetAndTheText(String wiring) throws Exception {
    String nibbles =
        decode(
            wiring + "\nread.back=off",
            "lcd:print front '" + TEXT + "'",
            "parallel:clk=e:d0=d4:d1=d5:d2=d6:d3=d7:clock_edge=falling",
            "parallel=items");
    assertThat(nibbles).containsSubsequence("333", "228", BYTES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Wirings.COG,
        "module=JHG1202A\ntransport=soft-spi\npin.cs=0\npin.clock=1\npin.data=2\npin.rs=3"
      })
  void aSerialBusDecodesToTheText(String wiring) throws Exception {
    assertThat(
            decode(
                wiring,
                "lcd:print front '" + TEXT + "'",
                "spi:clk=clock:mosi=data:cs=cs:cpol=1:cpha=1",
                "spi=mosi-data"))
        .containsSubsequence("39", BYTES);
  }

  @Test
  void anI2cBusDecodesToTheSegments() throws Exception {
    assertThat(
            decode(
                Wirings.SEGMENT,
                "lcd:segments front S0.0 S1.3 S2.1 S3.2",
                "i2c:scl=scl:sda=sda",
                "i2c=data-write"))
        .contains("8142" + "00".repeat(18));
  }

  /** All values that the decoder found, in lower-case hex without gaps. */
  private String decode(String wiring, String command, String decoder, String row)
      throws Exception {
    gateway.display("front", wiring, "refresh=off");
    reaches(gateway, "front", Status.State.ONLINE);
    gateway.shell(command);
    Path trace = folder.resolve("front.vcd");
    gateway.shell("lcd:trace front '" + trace + "' 10ms");
    Process sigrok =
        new ProcessBuilder(SIGROK.toString(), "-i", trace.toString(), "-P", decoder, "-A", row)
            .redirectError(folder.resolve("sigrok.log").toFile())
            .start();
    return sigrok
        .inputReader()
        .lines()
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .collect(Collectors.joining())
        .toLowerCase(Locale.ROOT);
  }
}
