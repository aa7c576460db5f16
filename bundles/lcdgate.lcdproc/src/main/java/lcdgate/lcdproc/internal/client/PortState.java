package lcdgate.lcdproc.internal.client;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import org.jspecify.annotations.Nullable;

/** What the clients of one port share. Only the server's thread uses it. */
public final class PortState {
  /** What a client is told while the display's size has never been known. */
  static final Geometry USUAL_SIZE = Geometry.characters(20, 4, 8);

  private final LongSupplier clock;
  private final List<Client> clients = new ArrayList<>();
  private final Executor serverThread;
  private final PortMenu menu = new PortMenu();
  private @Nullable Display display;

  /** The menu engine's threads decode text too. */
  private volatile Charset charset = StandardCharsets.ISO_8859_1;

  private @Nullable Geometry geometry;
  private long tickets;

  public PortState(LongSupplier clock, Executor serverThread) {
    this.clock = clock;
    this.serverThread = serverThread;
  }

  /** Runs tasks from any thread on the server's, in order. */
  Executor serverThread() {
    return serverThread;
  }

  public PortMenu menu() {
    return menu;
  }

  @Nullable Display display() {
    return display;
  }

  void setDisplay(@Nullable Display display) {
    this.display = display;
    clients.forEach(client -> client.keys().displayChanged());
  }

  /** Monotonic time in nanoseconds. */
  public long now() {
    return clock.getAsLong();
  }

  public List<Client> clients() {
    return clients;
  }

  public List<ClientScreen> screens() {
    List<ClientScreen> screens = new ArrayList<>();
    for (Client client : clients) {
      screens.addAll(client.screens());
    }
    return screens;
  }

  public long bytesHeld() {
    long bytes = 0;
    for (Client client : clients) {
      bytes += client.bytesHeld();
    }
    return bytes;
  }

  /** A rising number, by which screens are ordered that took on the same priority. */
  long nextTicket() {
    return ++tickets;
  }

  public boolean knowsGeometry() {
    return geometry != null;
  }

  /** The glass as it was last known. */
  public Geometry geometry() {
    return Objects.requireNonNullElse(geometry, USUAL_SIZE);
  }

  public void setGeometry(@Nullable Geometry geometry) {
    this.geometry = geometry;
  }

  public void setCharset(Charset charset) {
    this.charset = charset;
  }

  /** A word's bytes as text, with a space for each control character. */
  String decode(String word) {
    char[] text = new String(word.getBytes(StandardCharsets.ISO_8859_1), charset).toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (Character.isISOControl(text[i])) {
        text[i] = ' ';
      }
    }
    return new String(text);
  }

  /** Text as the bytes that a client expects, one in each character. */
  String encode(String text) {
    return new String(text.getBytes(charset), StandardCharsets.ISO_8859_1);
  }

  /** A word as a name in the display's list of screens. */
  String label(String word) {
    return decode(word.substring(0, Math.min(word.length(), 128)));
  }
}
