package lcdgate.console.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The program behind {@code lcdgate shell}. It runs outside OSGi, in the gateway's data folder, and
 * avoids lambdas, which would double its start-up time.
 */
public final class ShellClient {
  private final Connection connection;
  private String cause = "";

  private ShellClient(Connection connection) {
    this.connection = connection;
  }

  /** Takes the caller's directory, then optionally {@code -c} and a command. */
  public static void main(String[] args) {
    System.exit(run(Path.of("shell"), args[0], args.length > 2 ? command(args[2]) : null));
  }

  /** Runs one command, or without one, all of stdin. Returns 1 if any failed. */
  static int run(Path folder, String directory, @Nullable String command) {
    try (Connection connection = connect(folder)) {
      connection.send(Connection.DIRECTORY, directory);
      ShellClient client = new ShellClient(connection);
      return (command == null ? client.converse() : client.report(client.execute(command))) ? 0 : 1;
    } catch (IOException e) {
      System.err.println("lcdgate: " + e.getMessage());
      return 1;
    }
  }

  private static Connection connect(Path folder) throws IOException {
    try {
      return new Connection(
          SocketChannel.open(UnixDomainSocketAddress.of(Connection.socket(folder))));
    } catch (IOException e) {
      throw new IOException(
          Files.exists(folder) && !Files.isExecutable(folder)
              ? "permission denied: only root and the gateway's user may use its shell"
              : "no gateway is running on "
                  + folder.toAbsolutePath().getParent()
                  + ": start one with 'lcdgate run'",
          e);
    }
  }

  /**
   * Where there is no UTF-8 locale, Java has already spoilt the argument; the kernel still has it.
   */
  private static String command(String argument) {
    if (argument.indexOf('\ufffd') < 0) {
      return argument;
    }
    try {
      byte[] all = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      int start = all.length - 1;
      while (start > 0 && all[start - 1] != 0) {
        start--;
      }
      return decode(Arrays.copyOfRange(all, start, all.length - 1));
    } catch (IOException e) {
      return argument;
    }
  }

  /** UTF-8, or else what an older terminal or editor would have sent. */
  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private boolean converse() throws IOException {
    boolean terminal = isTerminal();
    InputStream in = new BufferedInputStream(System.in);
    boolean allWell = true;
    String pending = "";
    while (true) {
      if (terminal) {
        System.out.print(pending.isEmpty() ? "g! " : "> ");
        System.out.flush();
      }
      String line = readLine(in);
      if (line == null || (pending.isEmpty() && List.of("exit", "quit").contains(line.strip()))) {
        if (terminal && line == null) {
          System.out.println();
        }
        return ((pending.isEmpty() || report(Connection.INCOMPLETE)) && allWell) || terminal;
      }
      byte answer = execute(pending + line);
      pending = answer == Connection.INCOMPLETE ? pending + line + "\n" : "";
      allWell &= answer == Connection.INCOMPLETE || report(answer);
    }
  }

  private static boolean isTerminal() {
    try {
      Path input = Files.readSymbolicLink(Path.of("/proc/self/fd/0"));
      return input.startsWith("/dev") && !input.endsWith("null");
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0) {
        if (line.size() == 0) {
          return null;
        }
        break;
      } else if (line.size() >= Connection.MAX_BYTES) {
        throw Connection.tooLong();
      } else if (b != '\r') {
        line.write(b);
      }
    }
    return decode(line.toByteArray()).replace("\ufeff", "");
  }

  private byte execute(String command) throws IOException {
    connection.send(Connection.COMMAND, command);
    while (true) {
      Connection.Message message = connection.receive();
      if (message.kind != Connection.OUT && message.kind != Connection.ERR) {
        cause = message.text();
        return message.kind;
      }
      write(message.kind == Connection.OUT ? System.out : System.err, message.bytes);
    }
  }

  private boolean report(byte answer) {
    if (answer != Connection.DONE) {
      write(System.err, cause.concat("\n").getBytes(StandardCharsets.UTF_8));
    }
    return answer == Connection.DONE;
  }

  private static void write(PrintStream stream, byte[] bytes) {
    stream.writeBytes(bytes);
    stream.flush();
  }
}
