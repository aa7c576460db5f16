package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import lcdgate.api.Display;
import lcdgate.api.Glass;
import lcdgate.api.Status;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.http.internal.routes.Routes;
import lcdgate.http.internal.routes.Services;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Router;
import lcdgate.http.internal.server.Token;
import lcdgate.http.internal.server.WebServer;
import lcdgate.support.frontend.Noticeboard;
import lcdgate.support.frontend.internal.NoticeboardComponent;
import lcdgate.support.store.WriteTimer;
import lcdgate.testkit.TestGateway;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server on a free loopback port, over emulated displays. */
final class Site implements AfterEachCallback, Services {
  static final String TOKEN = "correct-horse+battery/staple";
  static final String SMALL = "module = JHB0802A\ntransport = pcf8574";
  static final String WIDE = "module = JHD824B\ntransport = pcf8574";
  static final String COG = "module = JHG1202A\ntransport = spi\ngpio = emulator\npin.rs = 5";
  static final String SEGMENT = "module = JHB7019A\ntransport = i2c";
  static final String OLED = "module = SSD1306\ntransport = i2c";
  static final String GROVE = "module = GROVE-RGB\ntransport = i2c";
  static final String GRAPHIC =
      "module = JHB12232A\ntransport = gpio\npin.rs = 10\npin.e = 8\npin.e2 = 9\n"
          + "pin.data = 0,1,2,3,4,5,6,7";
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final TestGateway gateway = TestGateway.inRealTime();
  final Path state = Path.of("target", "state", UUID.randomUUID().toString());
  final NoticeboardComponent board = new NoticeboardComponent(state, WriteTimer.system());
  final List<SourceHealth> sources = new CopyOnWriteArrayList<>();
  volatile int configuredDisplays;
  volatile int configuredAlarms;
  volatile Alarms alarms;

  private final List<Socket> sockets = new ArrayList<>();
  private WebServer server;
  private int port;

  /** A reply. */
  record Answer(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    String text() {
      return new String(response.body(), UTF_8);
    }

    JsonElement json() {
      return JsonParser.parseString(text());
    }

    JsonObject object() {
      return json().getAsJsonObject();
    }

    String field(String name) {
      return object().get(name).getAsString();
    }
  }

  Site() {
    restart(TOKEN, Limits.USUAL);
  }

  @Override
  public Noticeboard board() {
    return board;
  }

  @Override
  public int configured(String factoryPid) {
    return factoryPid.equals("lcdgate.display") ? configuredDisplays : configuredAlarms;
  }

  @Override
  public List<SourceHealth> sources() {
    return sources;
  }

  @Override
  public Optional<Alarms> alarms() {
    return Optional.ofNullable(alarms);
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .atMost(PATIENCE)
        .ignoreExceptions()
        .untilAsserted(assertion);
  }

  /** On the same port as before. */
  void restart(String token, Limits limits) {
    stop();
    Router router = Routes.handler(this, new Token(token), limits);
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    eventually(() -> server = new WebServer(address, Optional.empty(), limits, router));
    port = server.port();
  }

  void stop() {
    if (server != null) {
      server.close();
    }
    server = null;
  }

  Display display(String id, String... lines) {
    Display display = gateway.display(id, lines);
    board.addDisplay(display);
    return display;
  }

  Display online(String id, String... lines) {
    Display display = display(id, lines);
    gateway.assertThat(display).is(Status.State.ONLINE);
    return display;
  }

  /** An emulated display that tells the server that it is a real one. */
  Display posingAsReal(String id, String... lines) {
    Display display = online(id, lines);
    Object real =
        Proxy.newProxyInstance(
            Display.class.getClassLoader(),
            new Class<?>[] {Display.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "equals" -> proxy == arguments[0];
                  case "emulation" -> Optional.empty();
                  case "glass" -> display.glass().map(Site::asLastWritten);
                  default -> method.invoke(display, arguments);
                });
    board.addDisplay((Display) real);
    return display;
  }

  private static Glass asLastWritten(Glass glass) {
    return new Glass(glass.dots(), glass.blinkDots(), glass.text(), glass.backlight(), false);
  }

  void remove(Display display) {
    gateway.remove(display.id());
    board.removeDisplay(display);
  }

  String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  Answer get(String path) {
    return call("GET", path);
  }

  Answer call(String method, String path) {
    return send(method, path, new byte[0], "Authorization", "Bearer " + TOKEN);
  }

  Answer put(String path, String text) {
    return put(path, "", text.getBytes(UTF_8));
  }

  Answer put(String path, String type, byte[] body) {
    return send("PUT", path, body, "Authorization", "Bearer " + TOKEN, "Content-Type", type);
  }

  /** With only these headers, as name, value, name, value. An empty value leaves one out. */
  Answer send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url(path)))
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    for (int i = 0; i < headers.length; i += 2) {
      if (!headers[i + 1].isEmpty()) {
        request.header(headers[i], headers[i + 1]);
      }
    }
    return new Answer(
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join());
  }

  /** A connection on which this much has been sent. */
  Socket open(String sent) {
    try {
      Socket socket = new Socket();
      sockets.add(socket);
      socket.setReceiveBufferSize(1024);
      socket.setSoTimeout((int) PATIENCE.toMillis());
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      socket.getOutputStream().write(sent.getBytes(ISO_8859_1));
      return socket;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A request's line and headers, with the token. */
  static String head(String line, String... headers) {
    List<String> lines = new ArrayList<>(List.of(line, "Authorization: Bearer " + TOKEN));
    lines.addAll(List.of(headers));
    return String.join("\r\n", lines) + "\r\n\r\n";
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    stop();
    for (Socket socket : sockets) {
      socket.close();
    }
    gateway.close();
  }
}
