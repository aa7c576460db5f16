package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a link tells a probe is enough to decode the bytes that it sent. */
class ProbeTest {
  private final Map<String, Boolean> levels = new HashMap<>();
  private final StringBuilder bits = new StringBuilder();
  private final List<Long> times = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gpio     | pin.rs=8; pin.e=9; pin.data=4,5,6,7
          pcf8574  | pinmap=mjkdz
          mcp23008 | address=0x21
          mcp23017 | pin.rs=B7; pin.e=A5; pin.data=B4,B3,B2,B1
          """)
  void onAParallelBus(String transport, String keys) throws PortException {
    trace(Setup.of(transport, Setup.CHARACTERS, keys), "e", false, "rs", "d7", "d6", "d5", "d4");
    assertThat(bits).hasToString("0" + "1100" + "0" + "0101" + "1" + "0100" + "1" + "0001");
  }

  @ParameterizedTest
  @CsvSource({"spi, gpio=soc; pin.rs=3", "soft-spi, pin.cs=0; pin.clock=1; pin.data=2; pin.rs=3"})
  void onASerialBus(String transport, String keys) throws PortException {
    trace(Setup.of(transport, Setup.SERIAL, keys), "clock", true, "data");
    assertThat(bits).hasToString("11000101" + "01000001");
    assertThat(levels).containsEntry("cs", true).containsEntry("rs", true);
  }

  @Test
  void onI2c() throws PortException {
    trace(Setup.of("i2c", Setup.SEGMENTS, "bus.clock=100k"), "scl", true, "sda");
    String stop = "0";
    assertThat(bits).hasToString("01110000" + "0" + "11000101" + "0" + "01000001" + "0" + stop);
  }

  /** Sends two bytes, and samples some pins at each edge of another. */
  private void trace(Setup setup, String strobe, boolean rising, String... sampled)
      throws PortException {
    try (Link link = setup.open(new RecordingBoard())) {
      link.probe(
          (time, pin, high) -> {
            times.add(time);
            if (levels.put(pin, high) != null && pin.equals(strobe) && high == rising) {
              Stream.of(sampled).forEach(name -> bits.append(levels.get(name) ? '1' : '0'));
            }
          });
      link.send(Setup.batch(62_000, "cc5 d41"));
      link.probe(null);
      link.send(Setup.batch(0, "cff"));
    }
    assertThat(times.stream().map(time -> time - times.get(0)).toList()).isSorted();
  }
}
