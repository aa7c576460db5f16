package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Glass;
import lcdgate.api.Key;
import lcdgate.support.menu.internal.MenuHost;
import lcdgate.testkit.GlassAssert;
import lcdgate.testkit.TestGateway;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** A server on a free loopback port, in front of an emulated display, and what it has logged. */
final class Rig implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(20);
  static final String[] SIZE_8X2 = {"module = JHB0802A", "transport = pcf8574"};
  static final String[] SIZE_40X2 = {"module = JHD824B", "transport = pcf8574"};
  static final String[] SIZE_20X4 = {"module = HD44780", "size = 20x4", "transport = pcf8574"};
  static final String[] SIZE_122X32 = {
    "module = JHB12232A",
    "transport = gpio",
    "pin.rs = 10",
    "pin.e = 8",
    "pin.e2 = 9",
    "pin.data = 0,1,2,3,4,5,6,7"
  };

  final TestGateway gateway;
  final ServerComponent server;
  final MenuHost menus = new MenuHost();
  final int port = freePort();
  final List<String> log = new CopyOnWriteArrayList<>();
  Display display;

  private final List<TestClient> clients = new ArrayList<>();
  private final Logger logger = Logger.getLogger("lcdgate.lcdproc");

  Rig() {
    this(TestGateway.inRealTime());
  }

  /** The server goes by the gateway's clock. */
  Rig(TestGateway gateway) {
    this.gateway = gateway;
    server = new ServerComponent(gateway.ticker()::nanoTime);
    server.setMenus(menus);
    logger.setUseParentHandlers(false);
    logger.addHandler(
        new java.util.logging.StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            log.add(line.getMessage());
          }
        });
  }

  static int freePort() {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(5))
        .pollInSameThread()
        .untilAsserted(assertion);
  }

  /** The path of a program from Debian's lcdproc package; without it the test is skipped. */
  static String installed(String program) {
    assumeTrue(
        Files.isExecutable(Path.of(program)) || "true".equals(System.getenv("CI")),
        program + " is missing: install Debian's lcdproc");
    return program;
  }

  Rig start(String... module) throws IOException {
    plugIn(module);
    configure(Map.of());
    return this;
  }

  void plugIn(String... module) {
    display = gateway.display("front", module);
    server.addDisplay(display);
    menus.addDisplay(display);
  }

  /** Presses keys, such as {@code "back down enter"}, and waits until each has been handled. */
  void press(String keys) {
    for (String key : keys.split(" ", -1)) {
      display.press(Key.named(key)).toCompletableFuture().join();
    }
  }

  void configure(Map<String, Object> more) throws IOException {
    Map<String, Object> keys = new HashMap<>(Map.of("display", "front", "port", port));
    keys.putAll(more);
    server.configure(keys);
  }

  /** A connection that has said nothing yet. */
  TestClient connect() throws IOException {
    TestClient client = new TestClient(port);
    clients.add(client);
    return client;
  }

  TestClient client() throws IOException {
    TestClient client = connect();
    assertThat(client.ask("hello")).singleElement().asString().startsWith("connect LCDproc");
    return client;
  }

  /** A client with the screen {@code s}, whose string {@code w} has this text. */
  TestClient clientShowing(String text) throws IOException {
    return client().addScreen("s", text, "-priority info");
  }

  GlassAssert glass() {
    return gateway.assertThat(display);
  }

  Glass look() {
    return display.glass().orElseThrow();
  }

  @Override
  public void close() throws IOException {
    for (TestClient client : clients) {
      client.close();
    }
    server.stop();
    menus.stop();
    gateway.close();
    Stream.of(logger.getHandlers()).forEach(logger::removeHandler);
    assertThat(log).noneMatch(line -> line.contains("unexpected error"));
  }
}
