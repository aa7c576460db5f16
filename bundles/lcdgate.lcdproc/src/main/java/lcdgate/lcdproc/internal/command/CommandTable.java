package lcdgate.lcdproc.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import lcdgate.api.Geometry;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.Words;

/** Carries out a client's lines, with the replies of LCDd 0.5.9. */
public final class CommandTable {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final Pattern HTTP_REQUEST = Pattern.compile("[A-Z]{3,7} /.*", Pattern.DOTALL);
  private static final int LONGEST_SLEEP = 60;

  private static final Map<String, BiConsumer<Client, List<String>>> ALL =
      Map.ofEntries(
          Map.entry("hello", CommandTable::hello),
          Map.entry("bye", (client, words) -> client.leave()),
          Map.entry("noop", (client, words) -> client.send("noop complete")),
          Map.entry("info", CommandTable::info),
          Map.entry("sleep", CommandTable::sleep),
          Map.entry("output", CommandTable::output),
          Map.entry("backlight", CommandTable::backlight),
          Map.entry("test_func", CommandTable::echo),
          Map.entry("client_set", CommandTable::clientSet),
          Map.entry("client_add_key", (client, words) -> client.keys().add(words)),
          Map.entry("client_del_key", (client, words) -> client.keys().delete(words)),
          Map.entry("screen_add", ScreenCommands::add),
          Map.entry("screen_del", ScreenCommands::delete),
          Map.entry("screen_set", ScreenCommands::set),
          Map.entry("widget_add", WidgetCommands::add),
          Map.entry("widget_del", WidgetCommands::delete),
          Map.entry("widget_set", WidgetCommands::set),
          Map.entry("menu_add_item", MenuCommands::add),
          Map.entry("menu_del_item", MenuCommands::delete),
          Map.entry("menu_set_item", MenuCommands::set),
          Map.entry("menu_goto", MenuCommands::goTo),
          Map.entry("menu_set_main", MenuCommands::setMain));

  private static final Set<String> WITHOUT_GREETING = Set.of("hello", "bye", "test_func");

  private CommandTable() {}

  /** A web page could otherwise reach a loopback port, with commands in a request's body. */
  private static boolean turnsAwayHttp(Client client, String line) {
    boolean http = !client.greeted() && HTTP_REQUEST.matcher(line).matches();
    if (http) {
      client.complain("This port speaks the LCDproc protocol, not HTTP");
      client.leave();
    }
    return http;
  }

  /** Answers a line that is past the limit, of which this is the start. */
  public static void refuseLong(Client client, String start) {
    if (!turnsAwayHttp(client, start)) {
      client.complain("Limit reached: at most " + ClientLimits.LINE_BYTES + " bytes in a line");
    }
  }

  public static void run(Client client, String line) {
    if (turnsAwayHttp(client, line)) {
      return;
    }
    try {
      List<String> words =
          Words.split(
              line.startsWith(BYTE_ORDER_MARK) ? line.substring(BYTE_ORDER_MARK.length()) : line);
      if (!words.isEmpty()) {
        dispatch(client, words.get(0), words.subList(1, words.size()));
      }
    } catch (Refusal refusal) {
      client.send(refusal.reply());
    }
  }

  private static void dispatch(Client client, String name, List<String> arguments) {
    BiConsumer<Client, List<String>> command = ALL.get(name);
    if (command == null) {
      throw new Refusal(
          "Invalid command \"" + name.substring(0, Math.min(name.length(), 40)) + '"');
    }
    if (!client.greeted() && !WITHOUT_GREETING.contains(name)) {
      throw new Refusal("Function returned error \"" + name + '"');
    }
    command.accept(client, arguments);
  }

  private static void hello(Client client, List<String> words) {
    if (!words.isEmpty()) {
      client.complain("extra parameters ignored");
    }
    Geometry glass = client.port().geometry();
    client.greet();
    client.send(
        "connect LCDproc 0.5.9 protocol 0.3 lcd"
            + (" wid " + glass.columns() + " hgt " + glass.rows())
            + (" cellwid " + glass.cellWidth() + " cellhgt " + glass.cellHeight()));
  }

  private static void info(Client client, List<String> words) {
    if (!words.isEmpty()) {
      client.complain("Extra arguments ignored...");
    }
    client.send("lcdgate");
  }

  private static void sleep(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: sleep <secs>");
    Refusal.unless(Words.isInteger(words.get(0)), "invalid parameter...");
    int seconds = Math.max(1, Math.min(LONGEST_SLEEP, Words.number(words.get(0))));
    client.send("sleeping " + seconds + " seconds");
    client.complain("ignored (not fully implemented)");
  }

  private static void output(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: output {on|off|<num>}");
    String state = words.get(0);
    Refusal.unless(
        state.equals("on") || state.equals("off") || Words.isInteger(state),
        "invalid parameter...");
    client.succeed();
  }

  private static void backlight(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: backlight {on|off|toggle|blink|flash}");
    ScreenCommands.backlight(words.get(0), client.backlight()).ifPresent(client::setBacklight);
    client.succeed();
  }

  private static void echo(Client client, List<String> words) {
    client.send("test_func_func:  0 -> test_func");
    for (int i = 0; i < words.size(); i++) {
      client.send("test_func_func:  " + (i + 1) + " -> " + words.get(i));
    }
  }

  private static void clientSet(Client client, List<String> words) {
    Refusal.unless(words.size() == 2, "Usage: client_set -name <name>");
    String option = Words.undashed(words.get(0));
    Refusal.unless(option.equals("name"), "invalid parameter (" + option + ")");
    client.setName(words.get(1));
    client.succeed();
  }
}
