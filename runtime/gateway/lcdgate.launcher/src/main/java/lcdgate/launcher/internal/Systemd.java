package lcdgate.launcher.internal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;

/** What the gateway tells systemd. Anywhere else, none of this does anything. */
final class Systemd {
  private static final int FEEDS_PER_PERIOD = 4;

  private Systemd() {}

  /** A terminal can inherit the variable, so it counts only if it names the stream in use. */
  static boolean isStdoutTheJournal() {
    String stream = System.getenv("JOURNAL_STREAM");
    try {
      return stream != null
          && stream.endsWith(":" + Files.getAttribute(Path.of("/proc/self/fd/1"), "unix:ino"));
    } catch (IOException e) {
      return false;
    }
  }

  /** The start of a line, from which the journal takes its priority. */
  static String journalPrefix(Level level) {
    return switch (level) {
      case ERROR -> "<3>";
      case WARNING -> "<4>";
      case INFO -> "<6>";
      default -> "<7>";
    };
  }

  /** Says that the gateway is ready, and from then on feeds the watchdog while it is alive. */
  static void announce(Callable<Boolean> alive) throws InterruptedException {
    if (System.getenv("NOTIFY_SOCKET") == null) {
      return;
    }
    send("READY=1");
    String micros = Objects.toString(System.getenv("WATCHDOG_USEC"), "");
    if (micros.matches("[1-9]\\d{3,15}")) {
      long millis = Long.parseLong(micros) / 1000 / FEEDS_PER_PERIOD;
      Thread feeder = new Thread(() -> feed(millis, alive), "lcdgate-systemd");
      feeder.setDaemon(true);
      feeder.start();
    }
  }

  private static void feed(long millis, Callable<Boolean> alive) {
    while (true) {
      try {
        Thread.sleep(millis);
        if (alive.call()) {
          send("WATCHDOG=1");
        } else {
          log()
              .log(
                  Level.ERROR,
                  "core's timer does not answer; if that lasts, systemd restarts the gateway");
        }
      } catch (Exception e) {
        log().log(Level.WARNING, "cannot tell whether the gateway is alive", e);
      }
    }
  }

  /** The message must be a datagram on a Unix socket, which Java cannot send by itself. */
  private static void send(String message) throws InterruptedException {
    try {
      ProcessBuilder notify = new ProcessBuilder("systemd-notify", message);
      notify.redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT).start().waitFor();
    } catch (IOException e) {
      log().log(Level.ERROR, "cannot tell systemd " + message, e);
    }
  }

  /** Not a field, because the loggers themselves use this class while they are being set up. */
  private static Logger log() {
    return System.getLogger("lcdgate.launcher");
  }
}
