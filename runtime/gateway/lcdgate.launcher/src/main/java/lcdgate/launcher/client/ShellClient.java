package lcdgate.launcher.client;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;
import org.jspecify.annotations.Nullable;

/**
 * The program behind {@code lcdgate shell}. It works in the gateway's data folder. For scripts it
 * loads neither JLine nor lambdas, which would double its start-up time.
 */
public final class ShellClient {
  static final String PROMPT = "g! ";
  static final String CONTINUATION = "> ";
  static final List<String> EXITS = List.of("exit", "quit");

  /** What the script found with {@code stty size}; empty unless the output is a terminal. */
  private static final String SIZE = System.getProperty("lcdgate.terminal", "");

  private ShellClient() {}

  /** Takes the caller's directory, then optionally {@code -c} and a command. */
  public static void main(String[] args) {
    Path folder = Path.of("shell");
    System.exit(
        args.length > 2
            ? run(folder, args[0], command(args[2]), SIZE)
            : converse(folder, args[0], true));
  }

  /** Runs one command, for a terminal of this size. Returns the exit status. */
  public static int run(Path folder, String directory, String command, String size) {
    try (RemoteShell shell = new RemoteShell(folder, directory)) {
      return RemoteShell.report(shell.execute(command, size, hasTerminal() ? new RawKeys() : null))
          ? 0
          : 1;
    } catch (IOException e) {
      return fail(e);
    }
  }

  /** Runs what is typed or piped, and returns the exit status. */
  public static int converse(Path folder, String directory, boolean keepHistory) {
    try (RemoteShell shell = new RemoteShell(folder, directory)) {
      shell.connect();
      if (hasTerminal()) {
        LineEditor.converse(shell, keepHistory);
        return 0;
      }
      return runLines(shell) ? 0 : 1;
    } catch (IOException e) {
      return fail(e);
    }
  }

  static int fail(IOException cause) {
    System.err.println("lcdgate: " + cause.getMessage());
    return 1;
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

  /** Returns whether all went well. Somebody may be typing them, with the output in a pipe. */
  private static boolean runLines(RemoteShell shell) throws IOException {
    boolean typed = isInputATerminal();
    InputStream in = new BufferedInputStream(System.in);
    boolean allWell = true;
    String pending = "";
    Message answer = null;
    while (true) {
      if (typed) {
        System.out.print(pending.isEmpty() ? PROMPT : CONTINUATION);
        System.out.flush();
      }
      String line = readLine(in);
      if (line == null || (pending.isEmpty() && EXITS.contains(line.strip()))) {
        if (answer != null && answer.kind == Kind.INCOMPLETE) {
          allWell &= RemoteShell.report(answer);
        }
        return allWell || typed;
      }
      answer = shell.execute(pending + line, "", null);
      pending = answer.kind == Kind.INCOMPLETE ? pending + line + "\n" : "";
      allWell &= answer.kind == Kind.INCOMPLETE || RemoteShell.report(answer);
    }
  }

  private static boolean hasTerminal() {
    return !SIZE.isEmpty() && isInputATerminal();
  }

  private static boolean isInputATerminal() {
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
}
