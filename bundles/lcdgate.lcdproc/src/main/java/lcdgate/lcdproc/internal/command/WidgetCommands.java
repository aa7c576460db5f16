package lcdgate.lcdproc.internal.command;

import java.util.List;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.client.ClientScreen;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.WidgetType;
import lcdgate.lcdproc.internal.protocol.Words;

/** The commands that add, change and delete widgets. */
final class WidgetCommands {
  private static final String INVALID_SCREEN = "Invalid screen id";

  private WidgetCommands() {}

  static void add(Client client, List<String> words) {
    Refusal.unless(
        words.size() >= 3 && words.size() <= 5,
        "Usage: widget_add <screenid> <widgetid> <widgettype> [-in <id>]");
    ClientScreen screen = Refusal.unlessFound(client.screen(words.get(0)), INVALID_SCREEN);
    WidgetType type = WidgetType.named(words.get(2));
    String frame = null;
    if (words.size() > 3 && Words.undashed(words.get(3)).equals("in")) {
      Refusal.unless(words.size() == 5, "Specify a frame to place widget in");
      frame = words.get(4);
    }
    screen.widgets().add(words.get(1), type, frame);
    client.succeed();
  }

  static void delete(Client client, List<String> words) {
    Refusal.unless(words.size() == 2, "Usage: widget_del <screenid> <widgetid>");
    ClientScreen screen = Refusal.unlessFound(client.screen(words.get(0)), INVALID_SCREEN);
    screen.widgets().delete(words.get(1));
    screen.placement().markChanged();
    client.succeed();
  }

  static void set(Client client, List<String> words) {
    Refusal.unless(
        words.size() >= 3, "Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
    ClientScreen screen = Refusal.unlessFound(client.screen(words.get(0)), "Unknown screen id");
    screen.widgets().set(words.get(1), words.subList(2, words.size()));
    screen.placement().markChanged();
    client.succeed();
  }
}
