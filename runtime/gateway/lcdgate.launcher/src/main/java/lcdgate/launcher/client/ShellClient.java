package lcdgate.launcher.client;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdgate.launcher.ShellChannel;
import org.jspecify.annotations.Nullable;

/**
 * The program behind {@code lcdgate shell}. It runs outside OSGi, in the gateway's data folder, and
 * avoids lambdas, which would double its start-up time.
 */
public final class ShellClient {
  private final ShellChannel connection;
  private String cause = "";

  private ShellClient(ShellChannel connection) {
    this.connection = connection;
  }

  /** Takes the caller's directory, then optionally {@code -c} and a command. */
  public static void main(String[] args) {
    System.exit(run(Path.of("shell"), args[0], args.length > 2 ? command(args[2]) : null));
  }

  /** Runs one command, or without one, all of stdin. Returns 1 if any failed. */
  public static int run(Path folder, String directory, @Nullable String command) {
    try (ShellChannel connection = GatewaySocket.connect(folder)) {
      connection.send(ShellChannel.DIRECTORY, directory);
      ShellClient client = new ShellClient(connection);
      return (command == null ? client.converse() : client.report(client.execute(command))) ? 0 : 1;
    } catch (IOException e) {
      System.err.println("lcdgate: " + e.getMessage());
      return 1;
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
        return ((pending.isEmpty() || report(ShellChannel.INCOMPLETE)) && allWell) || terminal;
      }
      byte answer = execute(pending + line);
      pending = answer == ShellChannel.INCOMPLETE ? pending + line + "\n" : "";
      allWell &= answer == ShellChannel.INCOMPLETE || report(answer);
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
      } else if (line.size() >= ShellChannel.MAX_BYTES) {
        throw ShellChannel.tooLong();
      } else if (b != '\r') {
        line.write(b);
      }
    }
    return decode(line.toByteArray()).replace("\ufeff", "");
  }

  private byte execute(String command) throws IOException {
    connection.send(ShellChannel.COMMAND, command);
    while (true) {
      ShellChannel.Message message = connection.receive();
      if (message.kind != ShellChannel.OUT && message.kind != ShellChannel.ERR) {
        cause = message.text();
        return message.kind;
      }
      write(message.kind == ShellChannel.OUT ? System.out : System.err, message.bytes);
    }
  }

  private boolean report(byte answer) {
    if (answer != ShellChannel.DONE) {
      write(System.err, cause.concat("\n").getBytes(StandardCharsets.UTF_8));
    }
    return answer == ShellChannel.DONE;
  }

  private static void write(PrintStream stream, byte[] bytes) {
    stream.writeBytes(bytes);
    stream.flush();
  }
}
