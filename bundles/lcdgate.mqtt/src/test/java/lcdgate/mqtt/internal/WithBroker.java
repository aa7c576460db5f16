package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A gateway and a broker for each test, neither of them started. */
abstract class WithBroker {
  static final String STATUS = "lcdgate/gw1/status";
  static final String ERROR = "lcdgate/gw1/error";
  static final String SCREEN = "lcdgate/gw1/front/screen/";
  static final String FLEET_SCREEN = "lcdgate/all/front/screen/";

  @TempDir Path folder;
  @AutoClose Gateway gateway;
  @AutoClose Mosquitto broker;

  @BeforeEach
  void prepare() throws IOException {
    broker = new Mosquitto(folder);
    gateway = new Gateway(folder);
  }

  static String alert(String text, String ttl) {
    return "{\"rows\": [\"%s\"], \"priority\": \"alert\", \"ttl\": \"%s\"}".formatted(text, ttl);
  }

  String url() {
    return "url = tcp://127.0.0.1:" + broker.port();
  }

  void connect() {
    gateway.configure(url());
    broker.awaitLast(STATUS, "online");
  }

  void startBoth() throws IOException {
    broker.start();
    connect();
  }

  /** Returns once the gateway has dealt with all that the broker has sent it so far. */
  void catchUp() throws IOException {
    broker.publish(SCREEN + "mark", "{\"rows\": [], \"priority\": \"hidden\"}");
    Gateway.eventually(() -> assertThat(gateway.screens()).contains("mark"));
    broker.publish(SCREEN + "mark", "");
    Gateway.eventually(() -> assertThat(gateway.screens()).doesNotContain("mark"));
  }
}
