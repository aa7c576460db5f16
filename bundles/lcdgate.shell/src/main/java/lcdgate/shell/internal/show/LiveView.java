package lcdgate.shell.internal.show;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lcdgate.api.Key;

/** Redraws a glass in its place in the terminal, and makes the keyboard the panel's keys. */
public final class LiveView {
  private static final long STEP_MILLIS = 40;
  private static final String ESCAPE = "\u001b";
  private static final String HINT = "Arrows, Enter and Esc are the panel's keys. q ends.";
  private static final List<String> QUIT = List.of("q", "Q", "\u0003", "\u0004");

  /** A whole escape sequence, so that an unknown one is not taken for the Esc key. */
  private static final Pattern STROKE = Pattern.compile("\\e(\\[[0-?]*[@-~]|O.)|\r\n|(?s:.)");

  private static final Map<String, Key> KEYS =
      Map.ofEntries(
          Map.entry(ESCAPE + "[A", Key.UP),
          Map.entry(ESCAPE + "[B", Key.DOWN),
          Map.entry(ESCAPE + "[C", Key.RIGHT),
          Map.entry(ESCAPE + "[D", Key.LEFT),
          Map.entry("\r", Key.ENTER),
          Map.entry("\n", Key.ENTER),
          Map.entry("\r\n", Key.ENTER),
          Map.entry(ESCAPE, Key.BACK),
          Map.entry("\b", Key.BACK),
          Map.entry("\u007f", Key.BACK));

  private final InputStream keyboard;
  private final PrintStream screen;
  private final TerminalSize room;
  private List<String> drawn = List.of();

  public LiveView(InputStream keyboard, PrintStream screen, TerminalSize room) {
    this.keyboard = keyboard;
    this.screen = screen;
    this.room = room;
  }

  /** Returns when the user ends it, with q or Ctrl-C, or the terminal has gone. */
  public void follow(Supplier<List<String>> drawing, Consumer<Key> press) throws IOException {
    try {
      while (!screen.checkError()) {
        for (String stroke : strokes()) {
          if (QUIT.contains(stroke)) {
            return;
          }
          Key key = KEYS.get(stroke.replace(ESCAPE + "O", ESCAPE + "["));
          if (key != null) {
            press.accept(key);
          }
        }
        redraw(drawing.get());
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException | InterruptedIOException ctrlC) {
      Thread.currentThread().interrupt();
    }
  }

  private List<String> strokes() throws IOException, InterruptedException {
    String typed = typed();
    if (typed.endsWith(ESCAPE) || typed.endsWith("[") || typed.endsWith("O")) {
      // The rest of an arrow key may still be on its way.
      Thread.sleep(STEP_MILLIS);
      typed += typed();
    }
    return STROKE.matcher(typed).results().map(MatchResult::group).toList();
  }

  private String typed() throws IOException {
    return new String(keyboard.readNBytes(keyboard.available()), StandardCharsets.ISO_8859_1);
  }

  private void redraw(List<String> drawing) {
    // The cursor cannot go back up to lines that have wrapped or scrolled away.
    List<String> lines = new ArrayList<>(drawing);
    lines.add(HINT);
    lines =
        lines.stream()
            .flatMap(line -> DotArt.folded(List.of(line), room.columns()).stream())
            .limit(room.lines() - 1)
            .toList();
    if (!lines.equals(drawn)) {
      String back = drawn.isEmpty() ? "" : ESCAPE + "[" + drawn.size() + "A";
      screen.print(back + "\r" + ESCAPE + "[J" + String.join("\n", lines) + "\n");
      screen.flush();
      drawn = lines;
    }
  }
}
