package lcdgate.lcdproc.internal.command;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Priority;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.client.ClientScreen;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.Words;

/** The commands that add, change and delete screens. */
final class ScreenCommands {
  private static final String UNKNOWN_SCREEN = "Unknown screen id";
  private static final String SET_USAGE =
      "Usage: screen_set <id> [-name <name>] [-wid <width>] [-hgt <height>] [-priority <prio>]"
          + " [-duration <int>] [-timeout <int>] [-heartbeat <type>] [-backlight <type>]"
          + " [-cursor <type>] [-cursor_x <xpos>] [-cursor_y <ypos>]";

  private static final Map<String, BiConsumer<ClientScreen, String>> OPTIONS =
      Map.ofEntries(
          // The name is for LCDd's menu; the display lists a screen by its id.
          Map.entry("name", (screen, word) -> {}),
          Map.entry("wid", ifPositive(ClientScreen::setWidth)),
          Map.entry("hgt", ifPositive(ClientScreen::setHeight)),
          Map.entry("duration", ifPositive(ClientScreen::setDuration)),
          Map.entry(
              "timeout", ifPositive((screen, frames) -> screen.placement().setTimeout(frames))),
          Map.entry("priority", (screen, word) -> screen.setPriority(priority(word))),
          Map.entry("heartbeat", ScreenCommands::setHeartbeat),
          Map.entry("backlight", ScreenCommands::setBacklight),
          Map.entry("cursor", ScreenCommands::setCursor),
          Map.entry("cursor_x", (screen, word) -> screen.setCursorX(Words.number(word))),
          Map.entry("cursor_y", (screen, word) -> screen.setCursorY(Words.number(word))));

  private ScreenCommands() {}

  static void add(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: screen_add <screenid>");
    client.addScreen(words.get(0));
    client.succeed();
  }

  static void delete(Client client, List<String> words) {
    Refusal.unless(words.size() == 1, "Usage: screen_del <screenid>");
    client.removeScreen(Refusal.unlessFound(client.screen(words.get(0)), UNKNOWN_SCREEN));
    client.succeed();
  }

  /** Gives one reply for each option, which clients count on. */
  static void set(Client client, List<String> words) {
    Refusal.unless(!words.isEmpty(), SET_USAGE);
    Refusal.unless(words.size() > 1, "What do you want to set?");
    ClientScreen screen = Refusal.unlessFound(client.screen(words.get(0)), UNKNOWN_SCREEN);
    Deque<String> rest = new ArrayDeque<>(words.subList(1, words.size()));
    while (!rest.isEmpty()) {
      String option = Words.undashed(rest.remove());
      try {
        Refusal.unlessFound(OPTIONS.get(option), "invalid parameter")
            .accept(
                screen, Refusal.unlessFound(rest.poll(), "-" + option + " requires a parameter"));
        client.succeed();
      } catch (Refusal refusal) {
        client.send(refusal.reply());
      }
    }
    screen.placement().markChanged();
  }

  /** What a word asks of a backlight that is {@code now}; empty for an unknown word. */
  static Optional<Content.Backlight> backlight(String word, Content.Backlight now) {
    return Optional.ofNullable(
        switch (word) {
          case "on" -> Content.Backlight.ON;
          case "off" -> Content.Backlight.OFF;
          case "toggle" ->
              now == Content.Backlight.OFF ? Content.Backlight.ON : Content.Backlight.OFF;
          case "blink", "flash" -> Content.Backlight.BLINK;
          case "open" -> Content.Backlight.AUTO;
          default -> null;
        });
  }

  private static BiConsumer<ClientScreen, String> ifPositive(ObjIntConsumer<ClientScreen> setter) {
    return (screen, word) -> {
      int number = Words.number(word);
      if (number > 0) {
        setter.accept(screen, number);
      }
    };
  }

  private static Priority priority(String word) {
    int number = Words.number(word);
    if (number > 0) {
      return number <= 64
          ? Priority.FOREGROUND
          : number < 192 ? Priority.INFO : Priority.BACKGROUND;
    }
    return Arrays.stream(Priority.values())
        .filter(priority -> priority.toString().equals(word))
        .findFirst()
        .orElseThrow(() -> new Refusal("invalid argument at -priority"));
  }

  private static void setBacklight(ClientScreen screen, String word) {
    screen.setBacklight(
        backlight(word, screen.backlight())
            .orElseThrow(() -> new Refusal("unknown backlight mode")));
  }

  private static void setHeartbeat(ClientScreen screen, String word) {
    switch (word) {
      case "on" -> screen.setHeartbeat(true);
      case "off", "open" -> screen.setHeartbeat(false);
      default -> {} // Clients still send the words of older servers.
    }
  }

  private static void setCursor(ClientScreen screen, String word) {
    switch (word) {
      case "off" -> screen.setCursor(null);
      case "on" -> screen.setCursor(Cursor.Style.BOTH);
      case "under" -> screen.setCursor(Cursor.Style.UNDERLINE);
      case "block" -> screen.setCursor(Cursor.Style.BLINKING_BLOCK);
      default -> {} // LCDd answers any word with success.
    }
  }
}
