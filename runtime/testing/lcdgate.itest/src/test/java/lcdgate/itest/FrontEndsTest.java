package lcdgate.itest;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static lcdgate.itest.Waits.eventually;
import static lcdgate.itest.Waits.reaches;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicReference;
import lcdgate.api.Status;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontEndsTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @ParameterizedTest
  @ValueSource(strings = {"lcdgate.core", "lcdgate.profiles"})
  void theyPutTheirScreensBackAfterAnUpdate(String bundle) throws Exception {
    for (String id : new String[] {"paged", "served", "posted"}) {
      gateway.display(id, Wirings.WIDE);
      reaches(gateway, id, Status.State.ONLINE);
    }
    gateway.configure("lcdgate.page-status", "display=paged", "row.1=page");
    int lcdprocPort = freePort();
    gateway.configure("lcdgate.lcdproc-one", "display=served", "port=" + lcdprocPort);
    try (Socket lcdproc = connect(lcdprocPort)) {
      send(lcdproc, "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 client\n");
      int httpPort = freePort();
      gateway.configure("lcdgate.http", "port=" + httpPort, "token=correct-horse-battery");
      try (Socket http = connect(httpPort)) {
        send(
            http,
            "PUT /api/displays/posted/screens/note HTTP/1.1\r\nHost: localhost\r\n"
                + "Authorization: Bearer correct-horse-battery\r\nContent-Length: 4\r\n\r\nnote");
        assertThat(http.getInputStream().readNBytes(10)).asString(US_ASCII).isEqualTo("HTTP/1.1 2");
      }
      assertAllShow();

      gateway.update(bundle);
      assertAllShow();

      send(lcdproc, "widget_set s w 1 1 connected\n");
      gateway.assertThat("served").showsRows("connected");
    }
  }

  private void assertAllShow() {
    gateway.assertThat("paged").showsRows("page");
    gateway.assertThat("served").showsRows("client");
    gateway.assertThat("posted").showsRows("note");
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  private static Socket connect(int port) {
    AtomicReference<Socket> socket = new AtomicReference<>();
    eventually(
        () -> {
          try {
            socket.set(new Socket(InetAddress.getLoopbackAddress(), port));
          } catch (IOException e) {
            throw new AssertionError("nothing listens on " + port, e);
          }
        });
    return socket.get();
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(US_ASCII));
  }
}
