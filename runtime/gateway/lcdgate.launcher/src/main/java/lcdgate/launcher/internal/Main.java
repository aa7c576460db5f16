package lcdgate.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.launcher.Gateway;
import org.osgi.framework.BundleException;

/** What {@code bin/lcdgate} starts. */
public final class Main {
  /** They apply to every HTTP server in the JVM, so a bundle in another host must not set them. */
  private static final Map<String, String> HTTP_SERVER =
      Map.of(
          "sun.net.httpserver.nodelay", "true",
          "sun.net.httpserver.maxReqHeaderSize", "8192",
          "jdk.httpserver.maxConnections", "128");

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    HTTP_SERVER.forEach(System.getProperties()::putIfAbsent);
    Folders folders = Folders.fromSystemProperties();
    int status;
    try {
      status =
          switch (args[0]) {
            case "run" -> run(folders);
            case "demo" -> Demo.run(folders);
            case "check" -> check(folders, List.of(args).subList(1, args.length));
            default -> throw new IOException("unknown command " + args[0]);
          };
    } catch (IOException | BundleException e) {
      System.err.println("lcdgate: " + LineLoggers.describe(e));
      status = 1;
    }
    System.exit(status);
  }

  private static int run(Folders folders)
      throws IOException, BundleException, InterruptedException {
    Path data = folders.data();
    try (FileChannel lock =
        FileChannel.open(
            data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new IOException("another gateway is already running on " + data);
      }
      LineLoggers.startQueue();
      FelixRuntime felix = new FelixRuntime(folders, FelixRuntime.Purpose.GATEWAY);
      felix.start().awaitReady();
      // The script wrote this process's id there. Its name tells clients whether to wait.
      var unused = data.resolve("starting").toFile().renameTo(data.resolve("pid").toFile());
      LineLoggers.print("lcdgate ready");
      Systemd.announce(
          () -> {
            Optional<Gateway> gateway = felix.gateway();
            return gateway.isEmpty() || gateway.get().isAlive();
          });
      felix.awaitStop();
      return 0;
    }
  }

  private static int check(Folders folders, List<String> paths)
      throws IOException, BundleException, InterruptedException {
    LineLoggers.showProblemsOnly();
    return new FelixRuntime(folders.withTemporaryData(), FelixRuntime.Purpose.CHECK)
        .start()
        .check(paths);
  }
}
