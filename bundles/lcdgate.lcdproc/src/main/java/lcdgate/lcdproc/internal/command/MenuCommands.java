package lcdgate.lcdproc.internal.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.menu.ClientItem;
import lcdgate.lcdproc.internal.menu.ItemType;
import lcdgate.lcdproc.internal.protocol.Refusal;

/** The commands that add, change, delete and open menu items. */
final class MenuCommands {
  private static final String NO_MENU = "Cannot find menu id";
  private static final Set<String> BUILT_IN_TARGETS = Set.of("_quit_", "_close_", "_none_");

  private MenuCommands() {}

  static void add(Client client, List<String> words) {
    Refusal.unless(
        words.size() >= 3, "Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
    ClientItem parent = words.get(0).isEmpty() ? null : menu(client, words.get(0));
    boolean hasText = words.size() > 3 && !words.get(3).startsWith("-");
    Deque<String> options = new ArrayDeque<>(words.subList(3, words.size()));
    if (hasText) {
      options.addFirst("-text");
    }
    change(
        client,
        () -> setOptions(client, client.menu().add(parent, words.get(1), words.get(2)), options));
  }

  static void set(Client client, List<String> words) {
    Refusal.unless(words.size() >= 3, "Usage: menu_set_item <menuid> <itemid> {<option>}+");
    ClientItem item = item(client, words.get(0), words.get(1));
    change(
        client, () -> setOptions(client, item, new ArrayDeque<>(words.subList(2, words.size()))));
  }

  static void delete(Client client, List<String> words) {
    Refusal.unless(words.size() == 2, "Usage: menu_del_item <menuid> <itemid>");
    Refusal.unless(client.menu().root() != null, "Client has no menu");
    ClientItem item = item(client, words.get(0), words.get(1));
    change(client, () -> client.menu().delete(item));
  }

  static void goTo(Client client, List<String> words) {
    Refusal.unless(
        words.size() == 1 || words.size() == 2, "Usage: menu_goto <menuid> [<predecessor_id>]");
    ClientItem item = menu(client, words.get(0));
    if (words.size() == 2 && isTarget(client, "predecessor", words.get(1), item)) {
      client.port().menu().change(() -> client.menu().set(item, "-prev", words.get(1)));
    }
    client.port().menu().goTo(item);
    client.succeed();
  }

  static void setMain(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: menu_set_main <menuid>");
    ClientItem main =
        switch (words.get(0)) {
          case "" -> client.menu().root();
          case "_main_" -> null;
          default -> menu(client, words.get(0));
        };
    client.port().menu().setMain(main);
    client.succeed();
  }

  private static void change(Client client, Runnable change) {
    client.port().menu().change(change);
    client.succeed();
  }

  private static ClientItem menu(Client client, String id) {
    return Refusal.unlessFound(
        id.isEmpty() ? client.menu().root() : client.menu().item(id), NO_MENU);
  }

  /** LCDd wants the menu to exist, but does not ask whether the item is in it. */
  private static ClientItem item(Client client, String menuId, String id) {
    menu(client, menuId);
    return Refusal.unlessFound(client.menu().item(id), "Cannot find item");
  }

  /** Complains of each bad option and sets the others. The command then succeeds, as in LCDd. */
  private static void setOptions(Client client, ClientItem item, Deque<String> rest) {
    while (!rest.isEmpty()) {
      String option = rest.remove();
      try {
        Predicate<String> values = item.type().valuesOf(option);
        String value =
            Refusal.unlessFound(rest.poll(), "Missing value at option: \"" + option + '"');
        Refusal.unless(
            values.test(value), "Could not interpret value at option: \"" + option + '"');
        boolean next = option.equals("-next");
        if ((next || option.equals("-prev"))
            && !isTarget(client, next ? "successor" : "predecessor", value, item)) {
          continue;
        }
        Refusal.unless(
            !next || item.type() != ItemType.MENU,
            "Cannot set successor of '" + item.id() + "': wrong type 'menu'");
        client.menu().set(item, option, value);
      } catch (Refusal refusal) {
        client.send(refusal.reply());
      }
    }
  }

  private static boolean isTarget(Client client, String role, String target, ClientItem item) {
    boolean found = BUILT_IN_TARGETS.contains(target) || client.menu().item(target) != null;
    if (!found) {
      client.complain("Cannot find " + role + " '" + target + "' for item '" + item.id() + "'");
    }
    return found;
  }
}
