package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes over the wire, and what becomes of devices that misbehave. */
class TcpClientTest {
  private static final String ONCE = "poll = 1h";
  private static final String PATIENT = "timeout = 20s";

  @AutoClose final Plant plant = new Plant();
  @AutoClose FakePlc plc;

  @BeforeEach
  void start() throws IOException {
    plc = new FakePlc();
  }

  @Test
  void oneConnectionReadsOnlyWhatIsInUseAndEndsWithTheLastField() {
    plant.configure("plc", plc.url(), ONCE, PATIENT);
    plant.configure("other", plc.url(), ONCE, PATIENT, "unit = 2");
    plant.reads(
        "plc/holding/10 = 10", "PLC/40013 = 12", "plc/holding/500 = 500", "other/holding/1 = 1");
    assertThat(plc.requests).containsExactlyInAnyOrder("03000a0003", "0301f40001", "0300010001");
    assertThat(plc.connections).hasSize(1);
    assertThat(plant.arrivals).as("a poll arrives as one").hasSize(2);
    assertThat(plant.health("plc").counters())
        .containsEntry("requests", 2L)
        .containsEntry("errors", 0L);

    assertThat(plant.health("plc").lastError()).isEmpty();

    plant.watch();
    Plant.eventually(() -> assertThat(plc.connections).allMatch(Socket::isClosed));
  }

  @Test
  void aSilentDeviceIsMissingWithOneLogLineAndHoldsUpNoOther() throws IOException {
    try (FakePlc mute = new FakePlc()) {
      mute.behaviour = request -> "";
      plant.configure("mute", mute.url(), "timeout = 30s");
      plant.configure("plc", plc.url(), "poll = 10ms", "timeout = 300ms");
      plant.watch("mute/holding/1", "plc/holding/7");
      plant.has("plc/holding/7", "7");
      assertThat(plant.value("mute/holding/1")).isEqualTo("nothing yet");

      plc.behaviour = request -> "";
      plant.has("plc/holding/7", "--no answer within 300ms");
      assertThat(plant.health("plc").up()).isFalse();
      plant.log.clear();
      int before = plc.requests.size();
      Plant.eventually(() -> assertThat(plc.requests).hasSizeGreaterThan(before));
      plc.behaviour = FakePlc::properly;
      plant.has("plc/holding/7", "7");
      assertThat(plant.log).first().isEqualTo("modbus plc: answers again");
      assertThat(plant.health("plc").lastError()).get().asString().contains("no answer");
    }
  }

  @Test
  void oneGarbledAnswerBlanksNothing() {
    AtomicBoolean first = new AtomicBoolean(true);
    plc.behaviour = request -> first.getAndSet(false) ? "0304ffffffff" : FakePlc.properly(request);
    plant.configure("plc", plc.url(), ONCE, PATIENT);
    plant.reads("plc/holding/7 = 7");
    assertThat(plant.log).isEmpty();
    assertThat(plant.health("plc").counters()).containsEntry("errors", 1L);
  }

  @ParameterizedTest
  @CsvSource({
    "8302, holding/7 is refused: illegal data address (exception 2)",
    "8306, server device busy (exception 6)",
    "830b, gateway target device failed to respond (exception 11)",
    "8363, unknown refusal (exception 99)",
    "04020007, does not fit the request",
    "030200, does not fit the request",
    "03, does not fit the request"
  })
  void aBadAnswerIsNamed(String answer, String cause) {
    plc.behaviour = request -> answer;
    plant.configure("plc", plc.url(), ONCE, PATIENT);
    plant.reads("plc/holding/7 = --" + cause);
    assertThat(plant.log).singleElement().asString().contains(cause);
  }

  @Test
  void nothingIsWrittenUnlessWritingIsOnAndTheValueFits() {
    plant.configure("plc", plc.url());
    assertThatThrownBy(() -> plant.source.write("plc/holding/1", "1"))
        .hasMessageContaining("writable is off");
    plant.configure("plc", plc.url(), "writable = on");
    assertThatThrownBy(() -> plant.source.write("plc/holding/1", "65536"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("0 to 65535");
    assertThatThrownBy(() -> plant.source.write("plc/input/1", "1"))
        .hasMessageContaining("cannot be written");
    assertThatThrownBy(() -> plant.source.write("pcl/holding/1", "1"))
        .hasMessageContaining("no device 'pcl'");
    assertThat(plc.connections).isEmpty();
  }

  @Test
  void aWriteGoesOutOnceEvenAfterTheDeviceDroppedAnIdleConnection() throws IOException {
    plant.configure("plc", plc.url(), ONCE, PATIENT, "writable = on", "order = cdab");
    plant.reads("plc/holding/7 = 7");
    plc.dropConnections();
    plant.source.write("plc/holding/10", "225.0");
    plant.source.write("plc/holding/12/float32", "41.5");
    plant.source.write("plc/holding/14/bit2", "1");
    assertThat(plc.writes())
        .containsExactly("06000a00e1", "10000c00020400004226", "16000efffb0004");
  }

  @Test
  void aWriteWithoutAnAnswerIsNeverRepeated() {
    plc.behaviour = request -> request.startsWith("03") ? FakePlc.properly(request) : "";
    plant.configure("plc", plc.url(), "timeout = 300ms", "writable = on");
    assertThatThrownBy(() -> plant.source.write("plc/holding/10", "1"))
        .hasMessageContaining("not confirmed");
    plant.reads("plc/holding/7 = 7");
    Plant.eventually(() -> assertThat(plc.writes()).containsExactly("06000a0001"));
  }

  @Test
  void aBadEditChangesNothingAndADeletedDeviceLeavesNoValue() {
    plant.watch("plc/holding/7", "plc/holdings/7", "typo/holding/1");
    plant.has("plc/holdings/7", "--did you mean holding?");
    plant.configure("plc", plc.url(), "poll = 10ms", PATIENT);
    plant.configure("plc", plc.url(), "poll = often");
    plant.has("plc/holding/7", "7");
    plant.has("typo/holding/1", "--no device 'typo'");
    assertThat(plant.log)
        .anyMatch(line -> line.contains("keeping the last good configuration: poll"));
    plant.delete("plc");
    assertThat(plant.value("plc/holding/7")).startsWith("-- no device 'plc'");
  }
}
