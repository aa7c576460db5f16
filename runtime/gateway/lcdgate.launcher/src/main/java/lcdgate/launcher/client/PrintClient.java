package lcdgate.launcher.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;

/** The program behind {@code lcdgate print}. The script has already read the command line. */
public final class PrintClient {
  private static final int MAX_BYTES = 64 * 1024;

  private PrintClient() {}

  /** Takes the socket's folder, a display, and names and values of options. Rows are on stdin. */
  public static void main(String[] args) {
    int status;
    try {
      status = print(Path.of(args[0]), List.of(args).subList(1, args.length));
    } catch (IOException e) {
      status = ShellClient.fail(e);
    }
    System.exit(status);
  }

  private static int print(Path folder, List<String> request) throws IOException {
    byte[] text = System.in.readNBytes(MAX_BYTES + 1);
    if (text.length > MAX_BYTES) {
      throw new IOException(
          "the text is longer than the limit of " + MAX_BYTES + " bytes: cut it with head");
    }
    try (ShellChannel channel = GatewaySocket.connect(folder)) {
      channel.send(Kind.PRINT, request);
      channel.send(Kind.TEXT, text);
      Message answer = channel.receive();
      if (answer.kind == Kind.DONE) {
        return 0;
      }
      System.err.println("lcdgate: " + answer.text());
      return answer.kind == Kind.WRONG_CALL ? 2 : 1;
    }
  }
}
