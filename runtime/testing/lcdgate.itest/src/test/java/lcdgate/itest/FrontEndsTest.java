package lcdgate.itest;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicReference;
import lcdgate.api.Status;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontEndsTest {
  @RegisterExtension final Host host = new Host();

  @ParameterizedTest
  @ValueSource(strings = {"lcdgate.core", "lcdgate.profiles"})
  void theyPutTheirScreensBackAfterAnUpdate(String bundle) throws Exception {
    for (String id : new String[] {"paged", "served", "posted"}) {
      host.add(id, Host.WIDE);
      host.reaches(id, Status.State.ONLINE);
    }
    host.configure("lcdgate.page", "status", "display=paged row.1=page");
    int lcdprocPort = freePort();
    host.configure("lcdgate.lcdproc", "one", "display=served port=" + lcdprocPort);
    try (Socket lcdproc = connect(lcdprocPort)) {
      send(lcdproc, "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 client\n");
      int httpPort = freePort();
      host.configure("lcdgate.http", "port=" + httpPort + " token=correct-horse-battery");
      try (Socket http = connect(httpPort)) {
        send(
            http,
            "PUT /api/displays/posted/screens/note HTTP/1.1\r\nHost: localhost\r\n"
                + "Authorization: Bearer correct-horse-battery\r\nContent-Length: 4\r\n\r\nnote");
        assertThat(http.getInputStream().readNBytes(10)).asString(US_ASCII).isEqualTo("HTTP/1.1 2");
      }
      assertAllShow();

      host.bundle(bundle).update();
      host.refresh();
      assertAllShow();

      send(lcdproc, "widget_set s w 1 1 connected\n");
      host.shows("served", "connected");
    }
  }

  private void assertAllShow() {
    host.shows("paged", "page");
    host.shows("served", "client");
    host.shows("posted", "note");
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  private static Socket connect(int port) {
    AtomicReference<Socket> socket = new AtomicReference<>();
    Host.eventually(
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
