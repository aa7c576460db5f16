package lcdgate.modbus.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.linux.internal.LinuxSerialPorts;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** The Modbus bundle with its configurations, and all that it has pushed and logged. */
final class Plant implements Receiver, AutoCloseable {
  final ModbusSource source = new ModbusSource();
  final List<String> log = new CopyOnWriteArrayList<>();
  final List<Map<String, Reading>> arrivals = new CopyOnWriteArrayList<>();

  private final Map<String, DeviceComponent> devices = new HashMap<>();
  private final Map<String, String> values = new ConcurrentHashMap<>();
  private final Logger logger = Logger.getLogger("lcdgate.modbus");
  private final Handler recorder =
      new ConsoleHandler() {
        @Override
        public synchronized void publish(LogRecord line) {
          log.add(line.getMessage());
        }
      };

  Plant() {
    source.serialPorts = new LinuxSerialPorts();
    logger.addHandler(recorder);
    logger.setUseParentHandlers(false);
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.with()
        .pollInSameThread()
        .pollInterval(5, TimeUnit.MILLISECONDS)
        .timeout(30, TimeUnit.SECONDS)
        .untilAsserted(assertion);
  }

  static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  }

  static int freePort() throws IOException {
    try (ServerSocket free = listen()) {
      return free.getLocalPort();
    }
  }

  /** Takes the lines of {@code lcdgate.modbus-NAME.cfg}. */
  void configure(String name, String... lines) {
    Map<String, Object> properties =
        new HashMap<>(TextFile.entries(String.join("\n", lines), log::add));
    properties.put("service.pid", "lcdgate.modbus~" + name);
    if (devices.containsKey(name)) {
      devices.get(name).configure(properties);
    } else {
      devices.put(name, new DeviceComponent(source, properties));
    }
  }

  void delete(String name) {
    devices.remove(name).deactivate();
  }

  SourceHealth.Report health(String name) {
    return devices.get(name).report();
  }

  void watch(String... arguments) {
    source.watch(Set.of(arguments), this);
  }

  /** Watches the fields of lines such as "plc/holding/1 = 5", and waits for those values. */
  void reads(String... lines) {
    watch(Stream.of(lines).map(line -> line.split(" = ", 2)[0]).toArray(String[]::new));
    Stream.of(lines).map(line -> line.split(" = ", 2)).forEach(pair -> has(pair[0], pair[1]));
  }

  /** A missing value is "--" and then a part of its cause. */
  void has(String argument, String value) {
    eventually(
        () -> {
          if (value.startsWith("--")) {
            Assertions.assertThat(value(argument))
                .as(argument)
                .startsWith("--")
                .contains(value.substring(2));
          } else {
            Assertions.assertThat(value(argument)).as(argument).isEqualTo(value);
          }
        });
  }

  String value(String argument) {
    return values.getOrDefault(argument, "nothing yet");
  }

  @Override
  public void arrived(Map<String, Reading> readings) {
    arrivals.add(readings);
    readings.forEach((argument, reading) -> values.put(argument, reading.text()));
  }

  @Override
  public void missing(Set<String> arguments, String why) {
    arguments.forEach(argument -> values.put(argument, "-- " + why));
  }

  @Override
  public void close() {
    devices.values().forEach(DeviceComponent::deactivate);
    source.deactivate();
    logger.removeHandler(recorder);
    eventually(
        () ->
            Assertions.assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("lcdgate-modbus")));
  }
}
