package lcdgate.launcher.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;

/** The shell in a terminal: editing, history and Tab. */
final class LineEditor {
  private static final int HISTORY_LINES = 1000;

  private LineEditor() {}

  static void converse(RemoteShell shell, boolean keepHistory) throws IOException {
    RawKeys keys = new RawKeys();
    try (Terminal terminal = keys.terminal()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .completer((unused, line, candidates) -> complete(shell, line, candidates))
              // Otherwise '!' and backslashes would be changed before the gateway sees them.
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, false)
              .option(LineReader.Option.HISTORY_TIMESTAMPED, true)
              // Tab must not turn a word that matches nothing into one that looks a little like it.
              .variable(LineReader.ERRORS, 0)
              .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_LINES)
              .build();
      if (keepHistory) {
        keepHistory(reader);
      }
      terminal.handle(Terminal.Signal.INT, signal -> shell.interrupt());
      readAndRun(shell, reader, keys);
    }
  }

  private static void readAndRun(RemoteShell shell, LineReader reader, RawKeys keys) {
    String pending = "";
    while (true) {
      String before = pending;
      pending = "";
      try {
        String line =
            reader.readLine(before.isEmpty() ? ShellClient.PROMPT : ShellClient.CONTINUATION);
        if (before.isEmpty() && ShellClient.EXITS.contains(line.strip())) {
          return;
        }
        Size size = reader.getTerminal().getSize();
        Message answer =
            shell.execute(before + line, size.getRows() + " " + size.getColumns(), keys);
        if (answer.kind == Kind.INCOMPLETE) {
          pending = before + line + "\n";
        } else {
          RemoteShell.report(answer);
        }
      } catch (UserInterruptException e) {
        // Ctrl-C drops what was typed.
      } catch (EndOfFileException e) {
        return;
      } catch (IOException e) {
        ShellClient.fail(e);
      }
    }
  }

  /** Without a home that can be written, the history lasts for this session only. */
  private static void keepHistory(LineReader reader) {
    String home = Objects.toString(System.getenv("HOME"), System.getProperty("user.home"));
    Path file = Path.of(home, ".lcdgate_history");
    try {
      if (!Files.exists(file)) {
        Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      if (Files.isWritable(file)) {
        reader.setVariable(LineReader.HISTORY_FILE, file);
      }
    } catch (IOException e) {
      System.err.println("lcdgate: the history is not kept, as " + file + " cannot be written");
    }
  }

  private static void complete(RemoteShell shell, ParsedLine line, List<Candidate> candidates) {
    List<String> statement = new ArrayList<>();
    for (String word : line.words().subList(0, line.wordIndex())) {
      statement.add(word);
      if (word.endsWith(";") || word.endsWith("|") || word.equals("&&")) {
        statement.clear();
      }
    }
    statement.add(line.word());
    shell.complete(statement).forEach(word -> candidates.add(new Candidate(word)));
  }
}
