package lcdgate.api.source.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class OneWireTest {
  private static final String BYTES = "81 01 4b 46 7f ff 0f 10 71 ";

  private static String read(String bytes, String verdict, String temperature) throws IOException {
    return OneWire.temperatureOrText(
        bytes + ": crc=71 " + verdict + "\n" + bytes + "t=" + temperature + "\n");
  }

  @Test
  void givesThousandthsAndLeavesOtherTextAlone() throws IOException {
    assertThat(read(BYTES, "YES", "24062")).isEqualTo("24062");
    assertThat(read(BYTES, "YES", "-1250")).isEqualTo("-1250");
    assertThat(OneWire.temperatureOrText("t=5 YES\n")).isEqualTo("t=5 YES\n");
  }

  @Test
  void anUnsoundAnswerIsNoTemperature() {
    assertThatIOException()
        .isThrownBy(() -> read(BYTES, "NO", "24062"))
        .withMessageContaining("checksum");
    assertThatIOException().isThrownBy(() -> read(BYTES, "YES", ""));
    assertThatIOException().isThrownBy(() -> read("00 ".repeat(9), "YES", "0"));
  }
}
