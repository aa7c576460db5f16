package lcdgate.launcher.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import lcdgate.launcher.client.ShellClient;
import org.osgi.framework.BundleException;

/** The example displays, pages, alarm and menu on the emulator, in folders that go when it ends. */
final class Demo {
  private static final String EXAMPLES =
      "{lcdgate.display-*,lcdgate.page-*,lcdgate.alarm-*,lcdgate.menu-*,lcdgate.files.cfg,demo-*}";
  private static final int USUAL_PORT = 8780;

  private static final String SUGGESTIONS =
      """
      Try:  lcd:show graphic live            Enter opens the menu; q leaves
            lcd:print wide 'Pump 2' running  then lcd:show wide
            help                             Tab completes; Ctrl-D ends the demo\
      """;

  private Demo() {}

  static int run(Folders installation) throws IOException, BundleException, InterruptedException {
    LineLoggers.showProblemsOnly();
    Folders folders = installation.withTemporaryData();
    Path etc = Files.createDirectory(folders.data().resolve("etc"));
    for (Path example : Folders.list(folders.home().resolve("examples"), EXAMPLES)) {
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
    ShellClient.run(felix.shellFolder(), directory, "lcd:show", "24 80");
    System.out.println("In a browser: http://127.0.0.1:" + port + "/#token=" + token);
    System.out.println(SUGGESTIONS);
    ShellClient.converse(felix.shellFolder(), directory, false);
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
