package lcdgate.launcher.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import lcdgate.launcher.client.ShellClient;
import org.osgi.framework.BundleException;

/** The example displays and their pages on the emulator, in folders that go when it ends. */
final class Demo {
  private static final List<String> DISPLAYS =
      List.of("small", "wide", "cog", "graphic", "segment");
  private static final int USUAL_PORT = 8780;

  private Demo() {}

  static int run(Folders installation) throws IOException, BundleException, InterruptedException {
    LineLoggers.showProblemsOnly();
    Folders folders = installation.withTemporaryData();
    Path etc = Files.createDirectory(folders.data().resolve("etc"));
    for (Path example :
        Folders.list(folders.home().resolve("examples"), "lcdgate.{display,page}-*.cfg")) {
      Files.copy(example, etc.resolve(example.getFileName()));
    }
    byte[] random = new byte[16];
    new SecureRandom().nextBytes(random);
    String token = HexFormat.of().formatHex(random);
    int port = freePort();
    Files.writeString(
        etc.resolve("lcdgate.http.cfg"), "port = " + port + "\ntoken = " + token + "\n");

    FelixRuntime felix = new FelixRuntime(folders.withEtc(etc), FelixRuntime.Purpose.GATEWAY);
    felix.start().awaitShowing();
    String directory = System.getProperty("user.dir");
    for (String display : DISPLAYS) {
      ShellClient.run(felix.shellFolder(), directory, "lcd:show " + display);
    }
    System.out.println();
    System.out.println("In a browser: http://127.0.0.1:" + port + "/#token=" + token);
    System.out.println(
        "Try: lcd:print wide 'Pump 2' running, then lcd:show wide. 'help' lists the commands; Ctrl-D ends.");
    ShellClient.run(felix.shellFolder(), directory, null);
    return 0;
  }

  private static int freePort() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try (ServerSocket usual = new ServerSocket(USUAL_PORT, 1, loopback)) {
      return usual.getLocalPort();
    } catch (IOException taken) {
      try (ServerSocket any = new ServerSocket(0, 1, loopback)) {
        return any.getLocalPort();
      }
    }
  }
}
