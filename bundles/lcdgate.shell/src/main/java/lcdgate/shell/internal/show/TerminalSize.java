package lcdgate.shell.internal.show;

import java.util.Optional;
import org.apache.felix.service.command.CommandSession;

/** The room for a drawing, in characters. */
public record TerminalSize(int columns, int lines) {
  /** For a pipe or a file. */
  public static final TerminalSize UNLIMITED = new TerminalSize(10_000, 10_000);

  /** From the variables that lcdgate's console and Karaf's set. Empty without a terminal. */
  public static Optional<TerminalSize> of(CommandSession session) {
    if (session.get("COLUMNS") instanceof Integer columns && columns > 0) {
      int lines = session.get("LINES") instanceof Integer given && given > 0 ? given : 24;
      return Optional.of(new TerminalSize(columns, lines));
    }
    return Optional.empty();
  }

  /** Whether this many characters fit inside a frame, below a title and above a prompt. */
  boolean frames(int across, int down) {
    return across + 2 <= columns && down + 5 <= lines;
  }
}
