package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gateway as the server that a PLC writes to. */
class ServerTest {
  @AutoClose final Plant plant = new Plant();
  private final List<Socket> sockets = new ArrayList<>();
  private int port;

  @BeforeEach
  void start() throws IOException {
    port = Plant.freePort();
    plant.configure("in", "role = server", "port = " + port, "writable = on");
  }

  @AfterEach
  void closeSockets() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(30_000);
    sockets.add(socket);
    return socket;
  }

  private static void send(Socket socket, String hex) throws IOException {
    socket.getOutputStream().write(HexFormat.of().parseHex(hex));
  }

  private static String frame(String pdu) {
    return "12340000%04xff%s".formatted(pdu.length() / 2 + 1, pdu);
  }

  private static void answers(Socket socket, String request, String answer) throws IOException {
    send(socket, frame(request));
    byte[] bytes = socket.getInputStream().readNBytes(7 + answer.length() / 2);
    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo(frame(answer));
  }

  @Test
  void mbpollWritesAndReadsBack(@TempDir Path folder) throws IOException {
    plant.reads(
        "in/holding/0 = --not been written",
        "in/holding/2/float32 = --not been written",
        "in/coil/9 = --",
        "in/input/0 = --only the tables");
    try (Programs programs = new Programs(folder)) {
      programs.mbpoll(port, "-r 0", "412");
      programs.mbpoll(port, "-r 2 -t 4:float -B", "-12.5");
      programs.mbpoll(port, "-r 1 -t 0", "1 0 0 0 0 0 0 0 1");
      plant.has("in/holding/0", "412");
      plant.has("in/holding/2/float32", "-12.5");
      plant.has("in/coil/9", "1");

      plant.source.write("in/holding/0/bit0", "1");
      assertThat(programs.mbpoll(port, "-r 0 -c 2", "")).contains("[0]: 413 [1]: 0 ");
      assertThat(programs.mbpoll(port, "-r 8 -t 0 -c 2", "")).contains("[8]: 0 [9]: 1 ");
      assertThat(programs.mbpoll(port, "-r 0 -t 3", "")).contains("Illegal function");
    }
  }

  @Test
  void everyWriteIsPushedInOrderAndHalfAValueIsNone() throws IOException {
    plant.watch("in/coil/0", "in/holding/255/uint32");
    Socket plc = connect();
    send(plc, frame("050000ff00") + frame("0500000000"));
    plc.getInputStream().readNBytes(24);
    answers(plc, "0600ff0001", "0600ff0001");
    assertThat(plant.arrivals)
        .map(readings -> readings.get("in/coil/0").text())
        .containsExactly("1", "0");

    long firstHalfBefore = System.nanoTime();
    answers(plc, "16010000000002", "16010000000002");
    Duration atLeast = Duration.ofNanos(System.nanoTime() - firstHalfBefore);
    answers(plc, "1700ff00020100000102" + "0003", "170400010003");
    assertThat(plant.value("in/holding/255/uint32")).isEqualTo("65539");
    assertThat(plant.arrivals.get(3).get("in/holding/255/uint32").age()).isGreaterThan(atLeast);
  }

  @ParameterizedTest
  @CsvSource({
    "0300000000, 8303",
    "030000007e, 8303",
    "03ffff0002, 8302",
    "01000007d1, 8103",
    "0500001234, 8503",
    "100000000202ffff, 9003",
    "10ffff00020400010002, 9002",
    "0f0000000901ff, 8f03",
    "17ffff00020000000102ffff, 9702",
    "0600, 8603",
    "060000000100, 8603",
    "2b0e0100, ab01"
  })
  void aBadRequestGetsItsExceptionAndChangesNothing(String request, String answer)
      throws IOException {
    Socket plc = connect();
    answers(plc, request, answer);
    answers(plc, "0300000001", "03020000");
    assertThat(plant.health("in").counters())
        .containsEntry("requests", 2L)
        .containsEntry("errors", 1L);
  }

  @Test
  void idleAndHalfSentConnectionsShutOutNobody() throws IOException {
    Socket plc = connect();
    answers(plc, "0600000001", "0600000001");
    Socket oldest = connect();
    for (int i = 0; i < 40; i++) {
      send(connect(), "0001000000060103".substring(0, 2 * (i % 8)));
    }
    answers(connect(), "0600000002", "0600000002");
    answers(plc, "0300000001", "03020002");
    assertThat(oldest.getInputStream().read()).isEqualTo(-1);
  }

  @Test
  void anOversizedFrameEndsOnlyItsConnection() throws IOException {
    Socket wrong = connect();
    send(wrong, "0001000000ff01");
    assertThat(wrong.getInputStream().read()).isEqualTo(-1);
    answers(connect(), "0300000001", "03020000");
    assertThat(plant.log).singleElement().asString().contains("does not speak Modbus TCP");
  }

  @Test
  void anEditToATakenPortKeepsTheServerAndItsRegistersUntilThatIsFree() throws IOException {
    answers(connect(), "0600000007", "0600000007");
    int wanted;
    try (ServerSocket taken = Plant.listen()) {
      wanted = taken.getLocalPort();
      plant.configure("in", "role = server", "port = " + wanted);
      Plant.eventually(
          () ->
              assertThat(plant.log)
                  .anyMatch(line -> line.contains("cannot listen on tcp://127.0.0.1:")));
      answers(connect(), "0300000001", "03020007");
    }
    Plant.eventually(() -> assertThat(plant.health("in").up()).isTrue());
    assertThatThrownBy(this::connect).isInstanceOf(ConnectException.class);
    port = wanted;
    answers(connect(), "0300000001", "03020007");
  }
}
