package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.config.TextFile;
import lcdgate.mqtt.internal.values.PushedValues;
import lcdgate.mqtt.internal.values.TopicValues;
import lcdgate.support.frontend.internal.NoticeboardComponent;
import lcdgate.support.store.WriteTimer;
import lcdgate.testkit.TestGateway;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** The gateway gw1 with the emulated display front, and all that its MQTT bundle has logged. */
final class Gateway implements AutoCloseable {
  final TestGateway displays = TestGateway.inRealTime();
  final NoticeboardComponent board;
  final Display front;
  final TopicValues values = new TopicValues();
  final PushedValues pushed = new PushedValues();
  MqttComponent mqtt;
  final List<String> log = new CopyOnWriteArrayList<>();

  private final Logger logger = Logger.getLogger("lcdgate.mqtt");
  private final Handler recorder =
      new java.util.logging.ConsoleHandler() {
        @Override
        public synchronized void publish(LogRecord line) {
          log.add(
              line.getMessage() + (line.getThrown() == null ? "" : " THROWN " + line.getThrown()));
        }
      };

  Gateway(Path data) {
    board = new NoticeboardComponent(data, WriteTimer.system());
    front = add("front");
    mqtt = new MqttComponent(board, values);
    logger.addHandler(recorder);
    logger.setUseParentHandlers(false);
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.with()
        .pollInSameThread()
        .pollInterval(10, TimeUnit.MILLISECONDS)
        .timeout(30, TimeUnit.SECONDS)
        .ignoreException(IOException.class)
        .untilAsserted(assertion);
  }

  Display add(String id) {
    Display display = displays.display(id, "module = JHD824B", "transport = pcf8574");
    board.addDisplay(display);
    return display;
  }

  /** Takes the lines of {@code lcdgate.mqtt.cfg}. */
  void configure(String... lines) {
    mqtt.configure(
        new HashMap<>(TextFile.entries("gateway = gw1\n" + String.join("\n", lines), log::add)));
  }

  /** Stops the MQTT bundle and starts it again, without a configuration yet. */
  void restartBundle() {
    mqtt.deactivate();
    mqtt = new MqttComponent(board, values);
  }

  void watch(String... filters) {
    values.watch(Set.of(filters), pushed);
  }

  void has(String filter, String value) {
    eventually(() -> assertThat(pushed.of(filter)).last().isEqualTo(value));
  }

  void shows(String... rows) {
    displays.assertThat(front).showsRows(rows);
  }

  List<String> screens() {
    return front.screens().stream().map(ScreenInfo::name).toList();
  }

  void logs(String part) {
    eventually(() -> assertThat(log).anyMatch(line -> line.contains(part)));
  }

  @Override
  public void close() {
    mqtt.stop();
    displays.close();
    logger.removeHandler(recorder);
    assertThat(log)
        .as("an expected fault is one line")
        .noneMatch(line -> line.contains("THROWN") || line.contains("\n"));
  }
}
