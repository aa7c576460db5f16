package lcdgate.lcdproc.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lcdgate.api.content.Content;
import org.jspecify.annotations.Nullable;

/** What one connection has told the server. */
final class Client {
  /** A generous guess at the heap that an id's map entry and the object behind it take. */
  private static final int BYTES_PER_ITEM = 192;

  private final Port port;
  private final String address;
  private final Consumer<String> replies;
  private final Map<String, ClientScreen> screens = new LinkedHashMap<>();
  private final Keys keys = new Keys(this);
  private final Menu menu = new Menu(this);
  private @Nullable String name;
  private Content.Backlight backlight = Content.Backlight.AUTO;
  private boolean greeted;
  private boolean left;
  private long bytesHeld;

  Client(Port port, String address, Consumer<String> replies) {
    this.port = port;
    this.address = address;
    this.replies = replies;
    port.clients().add(this);
  }

  Port port() {
    return port;
  }

  Keys keys() {
    return keys;
  }

  Menu menu() {
    return menu;
  }

  void send(String line) {
    replies.accept(line);
  }

  void succeed() {
    send("success");
  }

  /** Reports a problem that does not end the command. */
  void complain(String message) {
    send(new Refusal(message).reply());
  }

  boolean greeted() {
    return greeted;
  }

  void greet() {
    greeted = true;
  }

  boolean hasName() {
    return name != null;
  }

  void setName(String word) {
    name = port.label(word);
  }

  String owner() {
    return "lcdproc:" + Objects.requireNonNullElse(name, address);
  }

  Content.Backlight backlight() {
    return backlight;
  }

  void setBacklight(Content.Backlight wish) {
    backlight = wish;
    screens.values().forEach(screen -> screen.setBacklight(Content.Backlight.AUTO));
  }

  Collection<ClientScreen> screens() {
    return screens.values();
  }

  @Nullable ClientScreen screen(String id) {
    return screens.get(id);
  }

  void addScreen(String id) {
    Refusal.unless(!screens.containsKey(id), "Screen already exists");
    Refusal.unlessBelow(screens.size(), Limits.SCREENS_PER_CLIENT, "screens for a client");
    if (!screens.isEmpty()) {
      Refusal.unlessBelow(port.screens().size(), Limits.SCREENS_PER_PORT, "screens on a port");
    }
    hold(costOf(id));
    screens.put(id, new ClientScreen(this, id));
  }

  void removeScreen(ClientScreen screen) {
    screens.remove(screen.id());
    hold(-costOf(screen.id()));
    screen.widgets().clear();
    screen.slot().withdraw();
  }

  static int costOf(String id) {
    return BYTES_PER_ITEM + id.length();
  }

  /** Counts memory that is about to be taken, or with a negative number, given back. */
  void hold(int bytes) {
    if (bytes > 0 && bytesHeld + bytes > Limits.BYTES_ASSURED) {
      int others = (int) (port.bytesHeld() - bytesHeld);
      int mine = (int) (bytesHeld + bytes);
      Refusal.unlessBelow(mine, Limits.BYTES_PER_CLIENT, "bytes for a client");
      Refusal.unlessBelow(mine + others, Limits.BYTES_PER_PORT, "bytes on a port");
    }
    bytesHeld += bytes;
  }

  long bytesHeld() {
    return bytesHeld;
  }

  boolean hasLeft() {
    return left;
  }

  /** Gives up its screens and keys. */
  void leave() {
    left = true;
    List.copyOf(screens.values()).forEach(this::removeScreen);
    port.clients().remove(this);
  }
}
