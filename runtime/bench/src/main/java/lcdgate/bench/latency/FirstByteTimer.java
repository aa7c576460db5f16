package lcdgate.bench.latency;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import lcdgate.api.Display;
import lcdgate.testkit.TestGateway;

/** A display named wide, and the time from a message on a socket to the first byte on its bus. */
public final class FirstByteTimer {
  private static final int WARM_UP = 200;
  private static final int SAMPLES = 1000;
  private static final double LIMIT_MILLIS = 5;

  /** Long enough for the bus to fall idle and every thread to go to sleep. */
  private static final long PAUSE_MILLIS = 15;

  private final BlockingQueue<Long> busWrites = new LinkedBlockingQueue<>();
  private final Display display;

  public FirstByteTimer(TestGateway gateway) {
    gateway.withTransport("pcf8574", new WatchedBackpack(() -> busWrites.add(System.nanoTime())));
    display = gateway.display("wide", "module = JHD824B", "transport = pcf8574", "refresh = off");
  }

  public Display display() {
    return display;
  }

  /**
   * Sends numbered messages, and prints the figures.
   *
   * @param message must put its number at the start of the second row
   * @return whether the median is within the limit
   */
  public boolean measure(OutputStream socket, IntFunction<byte[]> message)
      throws IOException, InterruptedException {
    double[] all = new double[WARM_UP + SAMPLES];
    for (int count = 0; count < all.length; count++) {
      byte[] bytes = message.apply(count);
      busWrites.clear();
      long sentAt = System.nanoTime();
      socket.write(bytes);
      Long writtenAt = busWrites.poll(10, TimeUnit.SECONDS);
      all[count] = (Objects.requireNonNull(writtenAt, "nothing reached the bus") - sentAt) / 1e6;
      awaitRow(count + " ");
    }
    double[] millis = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        """
        The display is an emulated 40x2 behind a PCF8574. %d messages, %d ms apart, after %d to warm up.

        median           %6.2f ms (must be under %.0f)
        99th percentile  %6.2f ms
        slowest          %6.2f ms
        """,
        SAMPLES,
        PAUSE_MILLIS,
        WARM_UP,
        millis[SAMPLES / 2],
        LIMIT_MILLIS,
        millis[SAMPLES * 99 / 100],
        millis[SAMPLES - 1]);
    return millis[SAMPLES / 2] < LIMIT_MILLIS;
  }

  /** Waits until the second row starts so, and no more bytes follow. */
  public void awaitRow(String start) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (busWrites.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS) != null
        || !display.glass().orElseThrow().text().get(1).startsWith(start)) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("the glass never showed " + start);
      }
    }
  }
}
