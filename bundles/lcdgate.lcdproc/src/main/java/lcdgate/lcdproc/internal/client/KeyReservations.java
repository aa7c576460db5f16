package lcdgate.lcdproc.internal.client;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Subscription;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;

/**
 * The keys that a client has asked for. It gets a shared key while one of its screens is on top,
 * and an exclusive key always. Any name can be reserved, but only those of a panel's keys occur.
 */
public final class KeyReservations {
  private static final Logger LOG = System.getLogger(KeyReservations.class.getName());
  private static final Map<String, Key> KEYS =
      Map.of(
          "Up", Key.UP,
          "Down", Key.DOWN,
          "Left", Key.LEFT,
          "Right", Key.RIGHT,
          "Enter", Key.ENTER,
          "Escape", Key.BACK);

  private final Client client;
  private final Map<String, Boolean> exclusive = new HashMap<>();
  private final Map<String, Subscription> heldOnDisplay = new HashMap<>();

  KeyReservations(Client client) {
    this.client = client;
  }

  public void add(List<String> words) {
    Refusal.unless(!words.isEmpty(), "Usage: client_add_key [-exclusively|-shared] {<key>}+");
    String option = words.get(0).startsWith("-") ? words.get(0) : "";
    boolean alone = option.equals("-exclusively");
    if (!alone && !option.isEmpty() && !option.equals("-shared")) {
      client.complain("Invalid option: " + option);
    }
    for (String name : words.subList(option.isEmpty() ? 0 : 1, words.size())) {
      boolean free =
          client.port().clients().stream().noneMatch(other -> other.keys().bars(name, alone));
      if (!free || !reserve(name, alone)) {
        client.complain("Could not reserve key \"" + name + '"');
      }
    }
    client.succeed();
  }

  private boolean reserve(String name, boolean alone) {
    if (exclusive.containsKey(name)) {
      return true;
    }
    Refusal.unlessBelow(exclusive.size(), ClientLimits.KEYS_PER_CLIENT, "keys for a client");
    client.hold(Client.costOf(name));
    exclusive.put(name, alone);
    if (alone && !holdOnDisplay(name)) {
      release(name);
      return false;
    }
    client.screens().forEach(screen -> screen.placement().takeKeys());
    return true;
  }

  public void delete(List<String> words) {
    Refusal.unless(!words.isEmpty(), "Usage: client_del_key {<key>}+");
    words.forEach(this::release);
    client.succeed();
  }

  void releaseAll() {
    List.copyOf(exclusive.keySet()).forEach(this::release);
  }

  private void release(String name) {
    if (exclusive.remove(name) != null) {
      client.hold(-Client.costOf(name));
      client.screens().forEach(screen -> screen.placement().takeKeys());
    }
    Subscription held = heldOnDisplay.remove(name);
    if (held != null) {
      held.close();
    }
  }

  /** Takes the exclusive keys along to the port's new display. */
  void displayChanged() {
    heldOnDisplay.values().forEach(Subscription::close);
    heldOnDisplay.clear();
    exclusive.forEach(
        (name, alone) -> {
          if (alone && !holdOnDisplay(name)) {
            LOG.log(
                Level.WARNING, () -> client.owner() + " has lost the key " + name + " to another");
          }
        });
  }

  /** False if a bundle, or a client on another port, has reserved the key on the display. */
  private boolean holdOnDisplay(String name) {
    Display display = client.port().display();
    Key key = KEYS.get(name);
    try {
      if (display != null && key != null) {
        heldOnDisplay.put(name, display.reserveKeys(Set.of(key), this::deliver));
      }
      return true;
    } catch (IllegalStateException reserved) {
      return false;
    }
  }

  /** The keys that its screens take while they are on top. */
  Set<Key> shared() {
    return KEYS.entrySet().stream()
        .filter(key -> !exclusive.getOrDefault(key.getKey(), true))
        .map(Map.Entry::getValue)
        .collect(Collectors.toSet());
  }

  /** May be called from any thread. */
  void deliver(KeyEvent event) {
    KEYS.forEach(
        (name, key) -> {
          if (key == event.key()) {
            client.sendSoon("key " + name);
          }
        });
  }

  private boolean bars(String name, boolean wantedAlone) {
    Boolean heldAlone = exclusive.get(name);
    return heldAlone != null && (heldAlone || wantedAlone);
  }
}
