package lcdgate.distribution;

import java.nio.file.Path;
import java.util.List;

/** A command in a terminal of 80 by 24. */
final class Tmux implements AutoCloseable {
  private final List<String> tmux;

  Tmux(Path socket, ProcessBuilder command) throws Exception {
    Program.needs("tmux", "tmux");
    tmux = List.of("tmux", "-u", "-f", "/dev/null", "-S", socket.toString());
    command.command().addAll(0, List.of("new-session", "-d", "-x", "80", "-y", "24"));
    command.command().addAll(0, tmux);
    Program.run(command, "").success();
  }

  /** Each is a key's name, such as {@code Tab}, or else text. */
  void type(String... keys) throws Exception {
    for (String key : keys) {
      call("send-keys", key).success();
    }
  }

  /** Returns the screen, with wrapped lines joined, once it holds the text. */
  String await(String wanted) throws Exception {
    return Program.until(() -> call("capture-pane", "-p", "-J").out(), wanted);
  }

  /** Waits for the prompt on a cleared screen. */
  void clear() throws Exception {
    Program.until(
        () -> {
          type("C-l");
          return "<" + call("capture-pane", "-p").out().strip() + ">";
        },
        "<g!>");
  }

  private Program.Result call(String... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder(arguments);
    command.command().addAll(0, tmux);
    return Program.run(command, "");
  }

  @Override
  public void close() throws Exception {
    call("kill-server");
  }
}
