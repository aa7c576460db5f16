package lcdgate.bench.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lcdgate.bench.latency.FirstByteTimer;
import lcdgate.mqtt.internal.MqttComponent;
import lcdgate.mqtt.internal.values.TopicValues;
import lcdgate.pages.internal.PageComponent;
import lcdgate.support.frontend.internal.NoticeboardComponent;
import lcdgate.support.store.WriteTimer;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.testkit.TestGateway;

/**
 * Times the way from an MQTT message to a page's first byte on the bus. The arguments are the
 * loopback port of a broker, and a scratch folder.
 */
public final class PageLatencyBenchmark {
  private static final int CONNECT = 0x10;
  private static final int PUBLISH = 0x30;
  private static final int RETAIN = 1;

  /** The protocol's name and level, a clean session, no keep-alive, and the client id "p". */
  private static final String LOGIN = "\0\4MQTT\4\2\0\0\0\1p";

  private PageLatencyBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        """
        From just before a publisher writes a JSON message to its socket, through the broker, to the
        first write on the I2C port. The page shows two members of the message.""");
    System.exit(run(Integer.parseInt(arguments[0]), Path.of(arguments[1])) ? 0 : 1);
  }

  private static boolean run(int port, Path scratch) throws IOException, InterruptedException {
    ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    try (TestGateway gateway = TestGateway.inRealTime();
        Socket publisher = new Socket(InetAddress.getLoopbackAddress(), port)) {
      FirstByteTimer timer = new FirstByteTimer(gateway);
      TopicValues topics = new TopicValues();
      FieldEngine engine = new FieldEngine(System::nanoTime, Clock.systemUTC(), thread, thread);
      engine.useSources(Map.of("mqtt", topics));
      var unused = thread.scheduleAtFixedRate(engine::tick, 1, 1, TimeUnit.SECONDS);
      new MqttComponent(new NoticeboardComponent(scratch, WriteTimer.system()), topics)
          .configure(Map.of("url", "tcp://127.0.0.1:" + port, "gateway", "latency"));
      new PageComponent(
              engine,
              Map.of(
                  "display", "wide",
                  "row.1", "Boiler {mqtt:press#celsius|decimals=1}",
                  "row.2", "{mqtt:press#count} parts"))
          .addDisplay(timer.display());

      publisher.setTcpNoDelay(true);
      publisher.getOutputStream().write(packet(CONNECT, LOGIN));
      publisher.getOutputStream().write(reading(RETAIN, -1));
      timer.awaitRow("-1 ");
      return timer.measure(publisher.getOutputStream(), count -> reading(0, count));
    } finally {
      thread.shutdown();
    }
  }

  /** Made by hand, so that no client library's threads are part of the time. */
  private static byte[] reading(int flags, int count) {
    return packet(PUBLISH | flags, "\0\5press{\"celsius\": 41.52, \"count\": " + count + "}");
  }

  private static byte[] packet(int header, String body) {
    byte[] bytes = body.getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(2 + bytes.length)
        .put((byte) header)
        .put((byte) bytes.length)
        .put(bytes)
        .array();
  }
}
