package lcdgate.launcher.client;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;
import org.jspecify.annotations.Nullable;

/** A session in the gateway's shell. If the connection is lost, the next request opens another. */
final class RemoteShell implements Closeable {
  /** Where a command's keys come from. */
  interface Keys {
    /** Sends what is typed, as {@link Kind#KEYS}, until {@link #stop}. */
    void start(ShellChannel channel) throws IOException;

    /** Does nothing unless it was started. */
    void stop() throws IOException;
  }

  private final Path folder;
  private final String directory;
  private volatile @Nullable ShellChannel channel;

  RemoteShell(Path folder, String directory) {
    this.folder = folder;
    this.directory = directory;
  }

  ShellChannel connect() throws IOException {
    ShellChannel open = channel;
    if (open == null) {
      open = GatewaySocket.connect(folder);
      open.send(Kind.DIRECTORY, directory);
      channel = open;
    }
    return open;
  }

  /**
   * Runs a command, prints its output, and returns the message that ends it.
   *
   * @param size as {@code stty size} prints it; empty if the output is no terminal
   */
  Message execute(String command, String size, @Nullable Keys keys) throws IOException {
    try {
      ShellChannel open = connect();
      if (!size.isEmpty()) {
        open.send(Kind.SIZE, size);
      }
      open.send(Kind.COMMAND, command);
      while (true) {
        Message message = open.receive();
        if (message.kind == Kind.OUT || message.kind == Kind.ERR) {
          write(message.kind == Kind.OUT ? System.out : System.err, message.bytes);
        } else if (message.kind != Kind.KEYS) {
          return message;
        } else if (keys == null) {
          open.send(Kind.KEYS, "");
        } else {
          keys.start(open);
        }
      }
    } catch (IOException e) {
      close();
      throw e;
    } finally {
      if (keys != null) {
        keys.stop();
      }
    }
  }

  /** What the last word could become. */
  List<String> complete(List<String> words) {
    try {
      ShellChannel open = connect();
      open.send(Kind.COMPLETE, words);
      Message message = open.receive();
      while (message.kind == Kind.OUT || message.kind == Kind.ERR) {
        message = open.receive(); // from a command in the background
      }
      return message.kind == Kind.DONE && message.bytes.length > 0 ? message.words() : List.of();
    } catch (IOException e) {
      return List.of(); // the next command reports it
    }
  }

  void interrupt() {
    try {
      ShellChannel open = channel;
      if (open != null) {
        open.send(Kind.INTERRUPT, "");
      }
    } catch (IOException e) {
      // The command has ended with the connection.
    }
  }

  /** Prints the cause of a failure. Returns whether it was a success. */
  static boolean report(Message answer) {
    if (answer.kind != Kind.DONE) {
      write(System.err, answer.text().concat("\n").getBytes(StandardCharsets.UTF_8));
    }
    return answer.kind == Kind.DONE;
  }

  private static void write(PrintStream stream, byte[] bytes) {
    stream.writeBytes(bytes);
    stream.flush();
  }

  @Override
  public void close() throws IOException {
    ShellChannel open = channel;
    channel = null;
    if (open != null) {
      open.close();
    }
  }
}
