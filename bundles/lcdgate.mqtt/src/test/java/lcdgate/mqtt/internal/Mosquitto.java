package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Debian's broker on free loopback ports: one for the gateway, and an open one on which Debian's
 * clients publish and listen for the test.
 */
final class Mosquitto implements AutoCloseable {
  private static final String BROKER = "/usr/sbin/mosquitto";

  private final Path folder;
  private final int port;
  private final int openPort;
  private Process broker;
  private Process listener;

  Mosquitto(Path folder) throws IOException {
    if (!"true".equals(System.getenv("CI"))) {
      assumeTrue(
          Stream.of(BROKER, "/usr/bin/mosquitto_pub", "/usr/bin/openssl")
              .allMatch(program -> new File(program).canExecute()),
          "needs Debian's mosquitto, mosquitto-clients and openssl");
    }
    this.folder = folder;
    try (ServerSocket one = Relay.listenOnLoopback();
        ServerSocket other = Relay.listenOnLoopback()) {
      port = one.getLocalPort();
      openPort = other.getLocalPort();
    }
  }

  int port() {
    return port;
  }

  /** Starts it, with these lines for the gateway's listener; without any, anyone may connect. */
  void start(String... lines) throws IOException {
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        """
        per_listener_settings true
        user %s
        persistence true
        persistence_location %s/
        listener %d 127.0.0.1
        %s
        listener %d 127.0.0.1
        allow_anonymous true
        """
            .formatted(
                System.getProperty("user.name"),
                folder,
                port,
                lines.length == 0 ? "allow_anonymous true" : String.join("\n", lines),
                openPort));
    broker = launch("broker.log", BROKER, "-c", "mosquitto.conf");
    Gateway.eventually(
        () -> assertThat(folder.resolve("broker.log")).content().contains("running"));
    listener =
        launch(
            "heard",
            "mosquitto_sub",
            "-h",
            "127.0.0.1",
            "-p",
            "" + openPort,
            "-v",
            "-t",
            "lcdgate/+/status",
            "-t",
            "lcdgate/+/+/status",
            "-t",
            "lcdgate/+/error",
            "-t",
            "lcdgate/+/alarms/+/state",
            "-t",
            "set/#");
  }

  /** Stops it in good order, so that it keeps its retained messages. */
  void stop() {
    for (Process process : new Process[] {listener, broker}) {
      if (process != null) {
        process.destroy();
        process.onExit().join();
      }
    }
  }

  void forgetRetained() throws IOException {
    Files.delete(folder.resolve("mosquitto.db"));
  }

  void publish(String topic, String payload) throws IOException {
    publish(topic, payload.getBytes(StandardCharsets.UTF_8));
  }

  void retain(String topic, String payload) throws IOException {
    publish(topic, payload.getBytes(StandardCharsets.UTF_8), "-r");
  }

  /** Returns once the broker has it. */
  void publish(String topic, byte[] payload, String... options) throws IOException {
    Files.write(folder.resolve("payload"), payload);
    List<String> rest = new ArrayList<>(List.of(options));
    rest.addAll(payload.length == 0 ? List.of("-n") : List.of("-f", "payload"));
    // The topic goes through a file, as an argument would depend on the locale.
    Files.writeString(folder.resolve("topic"), topic);
    run(
        "sh",
        "-c",
        "mosquitto_pub -h 127.0.0.1 -p "
            + openPort
            + " -q 1 -t \"$(cat topic)\" "
            + String.join(" ", rest));
  }

  /** Publishes a message a line, as fast as the client can. */
  void publishEach(String topic, Stream<String> payloads) throws IOException {
    Files.write(folder.resolve("payload"), payloads.toList());
    run(
        "sh",
        "-c",
        "mosquitto_pub -h 127.0.0.1 -p " + openPort + " -q 1 -l -t " + topic + " <payload");
  }

  /**
   * The payloads on one of the gateway's own topics, or under set/, since the start; an empty one
   * reads "(null)".
   */
  List<String> heard(String topic) throws IOException {
    return new String(Files.readAllBytes(folder.resolve("heard")), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith(topic + " "))
        .map(line -> line.substring(topic.length() + 1))
        .toList();
  }

  void awaitLast(String topic, String part) {
    Gateway.eventually(() -> assertThat(heard(topic)).last().asString().contains(part));
  }

  /** Runs a program in the broker's folder. */
  void run(String... command) throws IOException {
    int status = launch("output", command).onExit().join().exitValue();
    assertThat(status).as(Files.readString(folder.resolve("output"))).isZero();
  }

  private Process launch(String output, String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(output).toFile())
        .start();
  }

  @Override
  public void close() {
    stop();
  }
}
