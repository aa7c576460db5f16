package lcdgate.bench.lcdproc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Display;
import lcdgate.lcdproc.internal.ServerComponent;
import lcdgate.testkit.TestGateway;

/** Times the way from a client's {@code widget_set} to the first byte on the bus. */
public final class LcdprocBenchmark {
  private static final int WARM_UP = 200;
  private static final int SAMPLES = 1000;
  private static final double LIMIT_MILLIS = 5;

  /** Long enough for the bus to fall idle and every thread to go to sleep. */
  private static final long PAUSE_MILLIS = 15;

  private final BlockingQueue<Long> busWrites = new LinkedBlockingQueue<>();

  private LcdprocBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    double[] millis = new LcdprocBenchmark().run();
    Arrays.sort(millis);
    double median = millis[SAMPLES / 2];
    System.out.printf(
        Locale.ROOT,
        """
        From just before a client writes widget_set to its loopback socket, to the first write on
        the I2C port of an emulated 40x2 behind a PCF8574. The screen has a title, a bar and the
        string that changes. %d commands, %d ms apart, after %d to warm up.

        median           %6.2f ms (must be under %.0f)
        99th percentile  %6.2f ms
        slowest          %6.2f ms
        """,
        SAMPLES,
        PAUSE_MILLIS,
        WARM_UP,
        median,
        LIMIT_MILLIS,
        millis[SAMPLES * 99 / 100],
        millis[SAMPLES - 1]);
    System.exit(median < LIMIT_MILLIS ? 0 : 1);
  }

  private double[] run() throws IOException, InterruptedException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    ServerComponent server = new ServerComponent();
    try (TestGateway gateway = TestGateway.inRealTime()) {
      gateway.withTransport("pcf8574", new WatchedBackpack(() -> busWrites.add(System.nanoTime())));
      Display display =
          gateway.display("wide", "module = JHD824B", "transport = pcf8574", "refresh = off");
      server.addDisplay(display);
      server.configure(Map.of("display", "wide", "port", port));
      try (Socket client = new Socket(loopback, port)) {
        client.setTcpNoDelay(true);
        client
            .getOutputStream()
            .write(
                bytes(
                    """
                hello
                screen_add s
                widget_add s title title
                widget_set s title {Pump 2}
                widget_add s bar hbar
                widget_set s bar 10 2 73
                widget_add s count string
                """));
        double[] millis = new double[WARM_UP + SAMPLES];
        for (int count = 0; count < millis.length; count++) {
          millis[count] = time(client, count);
          awaitGlass(display, count + " ");
        }
        return Arrays.copyOfRange(millis, WARM_UP, millis.length);
      }
    } finally {
      server.stop();
    }
  }

  private double time(Socket client, int count) throws IOException, InterruptedException {
    byte[] command = bytes("widget_set s count 1 2 " + count + "\n");
    client.getInputStream().skipNBytes(client.getInputStream().available());
    busWrites.clear();
    long sentAt = System.nanoTime();
    client.getOutputStream().write(command);
    Long writtenAt = busWrites.poll(10, TimeUnit.SECONDS);
    return (Objects.requireNonNull(writtenAt, "nothing reached the bus") - sentAt) / 1e6;
  }

  /** Makes sure that the bytes that were timed were this command's, and that no more follow. */
  private void awaitGlass(Display display, String start) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (busWrites.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS) != null
        || !display.glass().orElseThrow().text().get(1).startsWith(start)) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("the glass never showed " + start);
      }
    }
  }

  private static byte[] bytes(String lines) {
    return lines.getBytes(StandardCharsets.ISO_8859_1);
  }
}
