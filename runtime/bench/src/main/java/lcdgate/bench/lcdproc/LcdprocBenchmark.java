package lcdgate.bench.lcdproc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import lcdgate.bench.latency.FirstByteTimer;
import lcdgate.lcdproc.internal.ServerComponent;
import lcdgate.testkit.TestGateway;

/** Times the way from a client's {@code widget_set} to the first byte on the bus. */
public final class LcdprocBenchmark {
  private static final String SCREEN =
      """
      hello
      screen_add s
      widget_add s title title
      widget_set s title {Pump 2}
      widget_add s bar hbar
      widget_set s bar 10 2 73
      widget_add s count string
      """;

  private LcdprocBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        """
        From just before a client writes widget_set to its loopback socket, to the first write on
        the I2C port. The screen has a title, a bar and the string that changes.""");
    System.exit(run() ? 0 : 1);
  }

  private static boolean run() throws IOException, InterruptedException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    ServerComponent server = new ServerComponent();
    try (TestGateway gateway = TestGateway.inRealTime()) {
      FirstByteTimer timer = new FirstByteTimer(gateway);
      server.addDisplay(timer.display());
      server.configure(Map.of("display", "wide", "port", port));
      // The replies are not read: together they take 10 kB, which the socket holds.
      try (Socket client = new Socket(loopback, port)) {
        client.setTcpNoDelay(true);
        client.getOutputStream().write(bytes(SCREEN));
        return timer.measure(
            client.getOutputStream(), count -> bytes("widget_set s count 1 2 " + count + "\n"));
      }
    } finally {
      server.stop();
    }
  }

  private static byte[] bytes(String lines) {
    return lines.getBytes(StandardCharsets.ISO_8859_1);
  }
}
