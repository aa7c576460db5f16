package lcdgate.lcdproc.internal.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;
import org.jspecify.annotations.Nullable;

/** A client's menu. Without keys it is never shown, so it keeps only what decides the replies. */
public final class ClientMenu {
  private static final String ROOT = "";
  private static final String NO_MENU = "Cannot find menu id";
  private static final Set<String> BUILT_IN_TARGETS = Set.of("_quit_", "_close_", "_none_");

  private final Client client;

  /** In the order of adding, so that an item comes after its parent. */
  private final Map<String, Item> items = new LinkedHashMap<>();

  private record Item(String id, String type, @Nullable Item parent) {}

  ClientMenu(Client client) {
    this.client = client;
  }

  public void add(List<String> words) {
    Refusal.unless(client.hasName(), "You need to give your client a name first");
    Refusal.unless(
        words.size() >= 3, "Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
    Item parent = words.get(0).equals(ROOT) ? null : find(words.get(0), NO_MENU);
    String id = words.get(1);
    Refusal.unless(!items.containsKey(id), "Item id already in use");
    Refusal.unless(MenuOptions.isType(words.get(2)), "Invalid menuitem type");
    Refusal.unlessBelow(
        items.size(), ClientLimits.MENU_ITEMS_PER_CLIENT, "menu items for a client");
    client.hold(Client.costOf(id));
    Item item = new Item(id, words.get(2), parent);
    items.put(id, item);
    boolean hasText = words.size() > 3 && !words.get(3).startsWith("-");
    checkOptions(item, words.subList(hasText ? 4 : 3, words.size()));
  }

  public void set(List<String> words) {
    Refusal.unless(words.size() >= 3, "Usage: menu_set_item <menuid> <itemid> {<option>}+");
    checkOptions(findIn(words.get(0), words.get(1)), words.subList(2, words.size()));
  }

  public void delete(List<String> words) {
    Refusal.unless(words.size() == 2, "Usage: menu_del_item <menuid> <itemid>");
    Refusal.unless(!items.isEmpty(), "Client has no menu");
    Set<String> gone = new HashSet<>(Set.of(findIn(words.get(0), words.get(1)).id()));
    for (Item item : items.values()) {
      if (item.parent() != null && gone.contains(item.parent().id())) {
        gone.add(item.id());
      }
    }
    for (String id : gone) {
      items.remove(id);
      client.hold(-Client.costOf(id));
    }
    client.succeed();
  }

  public void goTo(List<String> words) {
    Refusal.unless(
        words.size() == 1 || words.size() == 2, "Usage: menu_goto <menuid> [<predecessor_id>]");
    requireMenu(words.get(0));
    if (words.size() == 2) {
      checkTarget("predecessor", words.get(1), words.get(0));
    }
    client.succeed();
  }

  public void setMain(List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: menu_set_main <menuid>");
    if (!words.get(0).equals(ROOT) && !words.get(0).equals("_main_")) {
      requireMenu(words.get(0));
    }
    client.succeed();
  }

  private void requireMenu(String id) {
    Refusal.unless(id.equals(ROOT) ? !items.isEmpty() : items.containsKey(id), NO_MENU);
  }

  private Item find(String id, String otherwise) {
    return Refusal.unlessFound(items.get(id), otherwise);
  }

  /** LCDd wants the menu to exist, but not the item to be in it. */
  private Item findIn(String menu, String id) {
    requireMenu(menu);
    return find(id, "Cannot find item");
  }

  /** Complains of each bad option, and then succeeds all the same, as LCDd does. */
  private void checkOptions(Item item, List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String option = rest.remove();
      try {
        Predicate<String> values = MenuOptions.valuesOf(item.type(), option);
        String value =
            Refusal.unlessFound(rest.poll(), "Missing value at option: \"" + option + '"');
        Refusal.unless(
            values.test(value), "Could not interpret value at option: \"" + option + '"');
        if (option.equals("-prev")) {
          checkTarget("predecessor", value, item.id());
        } else if (option.equals("-next") && checkTarget("successor", value, item.id())) {
          Refusal.unless(
              !item.type().equals("menu"),
              "Cannot set successor of '" + item.id() + "': wrong type 'menu'");
        }
      } catch (Refusal refusal) {
        client.send(refusal.reply());
      }
    }
    client.succeed();
  }

  private boolean checkTarget(String role, String target, String id) {
    boolean found = BUILT_IN_TARGETS.contains(target) || items.containsKey(target);
    if (!found) {
      client.complain("Cannot find " + role + " '" + target + "' for item '" + id + "'");
    }
    return found;
  }
}
