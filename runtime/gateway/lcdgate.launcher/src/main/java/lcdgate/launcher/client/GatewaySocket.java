package lcdgate.launcher.client;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import lcdgate.launcher.ShellChannel;

/** Connects to the gateway whose state folder is the working directory. */
final class GatewaySocket {
  private static final long START_SECONDS = 600;

  /** How long a console that was stopped or is being updated may take to return. */
  private static final long RETURN_SECONDS = 5;

  private GatewaySocket() {}

  /** Waits for a gateway that is starting. */
  static ShellChannel connect(Path folder) throws IOException {
    long began = System.nanoTime();
    while (true) {
      try {
        return new ShellChannel(
            SocketChannel.open(UnixDomainSocketAddress.of(ShellChannel.socket(folder))));
      } catch (IOException e) {
        long waited = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
        if (Files.exists(folder) && !Files.isExecutable(folder)) {
          throw new IOException(
              "permission denied: only root and the gateway's user may use "
                  + folder.toAbsolutePath(),
              e);
        } else if (isRunning("starting")) {
          if (waited >= START_SECONDS) {
            throw new IOException("the gateway is still starting after " + waited + " s", e);
          }
        } else if (isRunning("pid")) {
          if (waited >= RETURN_SECONDS) {
            throw new IOException(
                "the gateway runs, but its bundle lcdgate.console does not: restart the gateway",
                e);
          }
        } else if (waited >= Integer.getInteger("lcdgate.wait", 1)) {
          throw new IOException(
              "no gateway is running on "
                  + Path.of("").toAbsolutePath()
                  + ": start one with 'lcdgate run'",
              e);
        }
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  /** After a crash the id may be another program's, which does not work in this folder. */
  private static boolean isRunning(String pidFile) {
    try {
      long pid = Long.parseLong(Files.readString(Path.of(pidFile)).strip());
      return pid != ProcessHandle.current().pid()
          && Files.isSameFile(Path.of("/proc/" + pid + "/cwd"), Path.of("."));
    } catch (IOException | NumberFormatException e) {
      return false;
    }
  }
}
