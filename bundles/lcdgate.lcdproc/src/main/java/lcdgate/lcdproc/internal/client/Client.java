package lcdgate.lcdproc.internal.client;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lcdgate.api.content.Content;
import lcdgate.lcdproc.internal.menu.ClientItem;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;
import org.jspecify.annotations.Nullable;

/** What one connection has told the server. */
public final class Client {
  /** A generous guess at the heap that an id's map entry and the object behind it take. */
  private static final int BYTES_PER_ITEM = 192;

  private final PortState port;
  private final String address;
  private final Consumer<String> replies;
  private final Map<String, ClientScreen> screens = new LinkedHashMap<>();
  private final KeyReservations keys = new KeyReservations(this);
  private final ClientMenu menu = new ClientMenu(this);
  private @Nullable String name;
  private Content.Backlight backlight = Content.Backlight.AUTO;
  private boolean greeted;
  private boolean left;
  private long bytesHeld;

  public Client(PortState port, String address, Consumer<String> replies) {
    this.port = port;
    this.address = address;
    this.replies = replies;
    port.clients().add(this);
  }

  public PortState port() {
    return port;
  }

  public KeyReservations keys() {
    return keys;
  }

  public ClientMenu menu() {
    return menu;
  }

  public void send(String line) {
    replies.accept(line);
  }

  /** Sends an event from any thread. */
  void sendSoon(String line) {
    port.serverThread()
        .execute(
            () -> {
              if (!left) {
                send(line);
              }
            });
  }

  public void succeed() {
    send("success");
  }

  /** Reports a problem that does not end the command. */
  public void complain(String message) {
    send(new Refusal(message).reply());
  }

  public boolean greeted() {
    return greeted;
  }

  public void greet() {
    greeted = true;
  }

  public void setName(String word) {
    name = port.label(word);
  }

  /** The name that it gave, or else its address. */
  String name() {
    return Objects.requireNonNullElse(name, address);
  }

  public String owner() {
    return "lcdproc:" + name();
  }

  public Content.Backlight backlight() {
    return backlight;
  }

  public void setBacklight(Content.Backlight wish) {
    backlight = wish;
    screens.values().forEach(screen -> screen.setBacklight(Content.Backlight.AUTO));
  }

  public Collection<ClientScreen> screens() {
    return screens.values();
  }

  public @Nullable ClientScreen screen(String id) {
    return screens.get(id);
  }

  public void addScreen(String id) {
    Refusal.unless(!screens.containsKey(id), "Screen already exists");
    Refusal.unlessBelow(screens.size(), ClientLimits.SCREENS_PER_CLIENT, "screens for a client");
    if (!screens.isEmpty()) {
      Refusal.unlessBelow(
          port.screens().size(), ClientLimits.SCREENS_PER_PORT, "screens on a port");
    }
    hold(costOf(id));
    screens.put(id, new ClientScreen(this, id));
  }

  public void removeScreen(ClientScreen screen) {
    screens.remove(screen.id());
    hold(-costOf(screen.id()));
    screen.widgets().clear();
    screen.placement().withdraw();
  }

  static int costOf(String id) {
    return BYTES_PER_ITEM + id.length();
  }

  /** Counts memory that is about to be taken, or with a negative number, given back. */
  void hold(int bytes) {
    if (bytes > 0 && bytesHeld + bytes > ClientLimits.BYTES_ASSURED) {
      int others = (int) (port.bytesHeld() - bytesHeld);
      int mine = (int) (bytesHeld + bytes);
      Refusal.unlessBelow(mine, ClientLimits.BYTES_PER_CLIENT, "bytes for a client");
      Refusal.unlessBelow(mine + others, ClientLimits.BYTES_PER_PORT, "bytes on a port");
    }
    bytesHeld += bytes;
  }

  public long bytesHeld() {
    return bytesHeld;
  }

  public boolean hasLeft() {
    return left;
  }

  /** Gives up its screens, keys and menu. */
  public void leave() {
    left = true;
    List.copyOf(screens.values()).forEach(this::removeScreen);
    keys.releaseAll();
    ClientItem root = menu.root();
    if (root != null) {
      port.menu().change(() -> menu.delete(root));
    }
    port.clients().remove(this);
  }
}
