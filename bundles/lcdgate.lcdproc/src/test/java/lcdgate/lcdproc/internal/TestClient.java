package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** An LCDproc client that keeps replies and events apart. */
final class TestClient implements AutoCloseable {
  /** An unknown command is answered in every state, so its answer marks the end of the replies. */
  private static final String MARK = "mark";

  private static final String MARK_REPLY = "huh? Invalid command \"mark\"";

  final Socket socket = new Socket();
  private final BufferedReader in;
  private final List<String> events = new ArrayList<>();
  private boolean showing;

  TestClient(int port) throws IOException {
    socket.setReceiveBufferSize(8192);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    socket.setTcpNoDelay(true);
    socket.setSoTimeout((int) Rig.PATIENCE.toMillis());
    in =
        new BufferedReader(
            new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
  }

  void write(String bytes) throws IOException {
    socket.getOutputStream().write(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** The next line, or null once the server has hung up. */
  String readLine() throws IOException {
    return in.readLine();
  }

  List<String> ask(String lines) throws IOException {
    return askEach(List.of(lines)).get(0);
  }

  /** Sends the commands in one piece, and returns the replies to each. */
  List<List<String>> askEach(List<String> commands) throws IOException {
    write(commands.stream().map(line -> line + "\n" + MARK + "\n").collect(Collectors.joining()));
    List<List<String>> all = new ArrayList<>();
    List<String> replies = new ArrayList<>();
    while (all.size() < commands.size()) {
      String line = Objects.requireNonNull(readLine(), "the server hung up");
      if (line.equals(MARK_REPLY)) {
        all.add(replies);
        replies = new ArrayList<>();
      } else if (!isEvent(line)) {
        replies.add(line);
      }
    }
    return all;
  }

  /** Keeps the line if it is an event. */
  private boolean isEvent(String line) {
    if (line.matches("(?s)(listen|ignore) .*")) {
      showing = line.startsWith("listen");
    }
    return line.matches("(?s)(listen|ignore|menuevent|key) .*") && events.add(line);
  }

  void awaitEvent(String event) throws IOException {
    while (!events.contains(event)) {
      assertThat(isEvent(readLine())).isTrue();
    }
  }

  void awaitShowing(boolean wanted) throws IOException {
    while (showing != wanted) {
      assertThat(isEvent(readLine())).isTrue();
    }
  }

  /** Sends commands that must all succeed. */
  TestClient tell(String... commands) throws IOException {
    assertThat(ask(String.join("\n", commands))).containsOnly("success");
    return this;
  }

  /** Adds a screen whose string {@code w} has this text. */
  TestClient addScreen(String id, String text, String options) throws IOException {
    return tell(
        "screen_add " + id,
        "screen_set " + id + " " + options,
        "widget_add " + id + " w string",
        "widget_set " + id + " w 1 1 {" + text + "}");
  }

  /** Adds a widget to the screen {@code s}; {@code type} may end in {@code -in FRAME}. */
  TestClient add(String id, String type, String values) throws IOException {
    return tell("widget_add s " + id + " " + type, "widget_set s " + id + " " + values);
  }

  /** The events so far. */
  List<String> events() throws IOException {
    ask("");
    return List.copyOf(events);
  }

  /** The key and menu events since the last call, without the word {@code menuevent}. */
  List<String> takeKeyEvents() throws IOException {
    List<String> heard =
        events().stream()
            .filter(line -> line.matches("(?s)(menuevent|key) .*"))
            .map(line -> line.replaceFirst("^menuevent ", ""))
            .collect(Collectors.toCollection(ArrayList::new));
    events.clear();
    return heard;
  }

  void hears(String... wanted) {
    Rig.eventually(() -> assertThat(events()).containsExactly(wanted));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
