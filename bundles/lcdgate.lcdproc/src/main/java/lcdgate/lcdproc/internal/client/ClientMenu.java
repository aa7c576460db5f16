package lcdgate.lcdproc.internal.client;

import java.util.HashMap;
import java.util.Map;
import lcdgate.lcdproc.internal.menu.ClientItem;
import lcdgate.lcdproc.internal.menu.ItemType;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;
import org.jspecify.annotations.Nullable;

/** A client's menu items by id. Change it only within {@link PortMenu#change}. */
public final class ClientMenu implements ClientItem.Owner {
  /** What LCDd calls a client's own menu in events. In commands, the empty id also names it. */
  private static final String ROOT = "_client_menu_";

  private final Client client;
  private final Map<String, ClientItem> items = new HashMap<>();

  /** For each item's id, the bytes that each of its options holds. */
  private final Map<String, Map<String, Integer>> optionBytes = new HashMap<>();

  ClientMenu(Client client) {
    this.client = client;
  }

  /** The client's own menu; null while it has no items. */
  public @Nullable ClientItem root() {
    return items.get(ROOT);
  }

  /** Adds an item to a parent, or if that is null, to the client's own menu. */
  public ClientItem add(@Nullable ClientItem parent, String id, String typeName) {
    Refusal.unless(!items.containsKey(id) && !id.equals(ROOT), "Item id already in use");
    ItemType type = ItemType.named(typeName);
    Refusal.unlessBelow(
        items.size() - 1, ClientLimits.MENU_ITEMS_PER_CLIENT, "menu items for a client");
    if (parent != null) {
      Refusal.unlessBelow(parent.depth(), ClientLimits.MENU_DEPTH, "levels of menus");
    }
    client.hold(Client.costOf(id));
    ClientItem into = parent != null ? parent : items.computeIfAbsent(ROOT, this::makeRoot);
    ClientItem item = new ClientItem(this, id, type, into);
    items.put(id, item);
    return item;
  }

  private ClientItem makeRoot(String id) {
    ClientItem root = new ClientItem(this, id, ItemType.MENU, null);
    root.set("-text", encode(client.name()));
    client.port().menu().children().add(root);
    return root;
  }

  public void set(ClientItem item, String option, String value) {
    Map<String, Integer> held = optionBytes.computeIfAbsent(item.id(), id -> new HashMap<>());
    int bytes = ClientLimits.BYTES_PER_OPTION + value.length();
    client.hold(bytes - held.getOrDefault(option, 0));
    held.put(option, bytes);
    item.set(option, value);
  }

  /** Deletes an item and those in it. The client's own menu goes with its last item. */
  public void delete(ClientItem item) {
    item.leaveParent();
    forget(item);
    client.port().menu().children().remove(item);
    ClientItem root = root();
    if (root != null && root.children().isEmpty()) {
      delete(root);
    }
  }

  private void forget(ClientItem item) {
    items.remove(item.id());
    client.port().menu().forget(item);
    Map<String, Integer> held = optionBytes.remove(item.id());
    if (held != null) {
      held.values().forEach(bytes -> client.hold(-bytes));
    }
    if (!item.id().equals(ROOT)) {
      client.hold(-Client.costOf(item.id()));
    }
    item.children().forEach(this::forget);
  }

  @Override
  public void event(String rest) {
    client.sendSoon("menuevent " + rest);
  }

  @Override
  public @Nullable ClientItem item(String id) {
    return items.get(id);
  }

  @Override
  public String decode(String word) {
    return client.port().decode(word);
  }

  @Override
  public String encode(String text) {
    return client.port().encode(text);
  }
}
