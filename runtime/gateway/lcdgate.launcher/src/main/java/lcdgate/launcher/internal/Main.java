package lcdgate.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.osgi.framework.BundleException;

/** What {@code bin/lcdgate} starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws InterruptedException {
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
    try (FileChannel lock =
        FileChannel.open(
            folders.data().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new IOException("another gateway is already running on " + folders.data());
      }
      LineLoggers.startSpooling();
      Host host = new Host(folders, Host.Purpose.GATEWAY);
      host.start();
      host.run("ready", List.of());
      LineLoggers.print("lcdgate ready");
      host.awaitStop();
      return 0;
    }
  }

  private static int check(Folders folders, List<String> files)
      throws IOException, BundleException, InterruptedException {
    LineLoggers.showProblemsOnly();
    Host host = new Host(folders.withTemporaryData(), Host.Purpose.CHECK);
    host.start();
    return host.run("check", files);
  }
}
