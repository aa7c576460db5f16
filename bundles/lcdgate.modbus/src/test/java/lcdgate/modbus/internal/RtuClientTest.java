package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import lcdgate.spi.serial.SerialPort;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A serial line with noise and late answers. The frames are the specification's CRC-16 in hex. */
class RtuClientTest {
  private static final String READ_0 = "010300000001840a";
  private static final String HOLDS_1 = "01030200017984";
  private static final String HOLDS_2 = "01030200023985";

  @AutoClose final Plant plant = new Plant();
  private final List<String> sent = new CopyOnWriteArrayList<>();

  /** Each request is followed by the next of these, a byte at a time. */
  private void lineAnswers(String... answers) {
    Queue<String> script = new ArrayDeque<>(List.of(answers));
    Queue<Byte> arrived = new ArrayDeque<>();
    SerialPort port =
        new SerialPort() {
          @Override
          public void send(byte[] bytes) {
            sent.add(HexFormat.of().formatHex(bytes));
            arrived.clear();
            for (byte each : HexFormat.of().parseHex(Objects.toString(script.poll(), ""))) {
              arrived.add(each);
            }
          }

          @Override
          public byte[] receive() {
            LockSupport.parkNanos(arrived.isEmpty() ? 1_000_000 : 0);
            return arrived.isEmpty() ? new byte[0] : new byte[] {arrived.remove()};
          }

          @Override
          public void close() {}
        };
    plant.source.serialPorts = (path, baud, parity, stopBits) -> port;
    plant.configure("plc", "url = rtu:/no/port", "timeout = 400ms", "poll = 1h");
  }

  @Test
  void strayBytesBeforeAnAnswerAreSkipped() {
    lineAnswers("00ff" + HOLDS_1);
    plant.reads("plc/holding/0 = 1");
    assertThat(sent).containsExactly(READ_0);
  }

  @Test
  void aWrongCrcOrEndlessNoiseIsNoValue() {
    lineAnswers("01030200097984", "0103ff".repeat(200));
    plant.reads("plc/holding/0 = --a garbled answer");
    assertThat(plant.arrivals).isEmpty();
  }

  @Test
  void theFirstAnswerAfterATimeOutIsNotTrusted() {
    lineAnswers("", HOLDS_2, HOLDS_1);
    plant.reads("plc/holding/0 = 1");
    assertThat(plant.arrivals).hasSize(1);
  }

  @Test
  void theMissingBundleIsNamed() {
    plant.source.serialPorts = null;
    plant.configure("plc", "url = rtu:/no/port");
    plant.reads("plc/holding/0 = --lcdgate.linux");
  }
}
