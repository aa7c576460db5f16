package lcdgate.launcher.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.text.MessageFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Prints each log record as one line, which spares the gateway java.util.logging. */
public final class LineLoggers extends System.LoggerFinder {
  private static final int LONGEST_MESSAGE = 4000;
  private static final int DEEPEST_CAUSE = 5;
  private static final boolean JOURNAL = Systemd.isStdoutTheJournal();

  // Not System.out: Gogo diverts that to whichever shell session started the thread.
  private static volatile PrintStream out = open(FileDescriptor.out);
  private static volatile @Nullable LogQueue queue;
  private static volatile Level threshold = configuredLevel();
  private static volatile boolean displaysMuted;

  /** Keeps stdout free for a command's own output. */
  static void showProblemsOnly() {
    out = open(FileDescriptor.err);
    if (threshold == Level.INFO) {
      threshold = Level.WARNING;
    }
  }

  /** While the gateway stops, core would log that each display has lost its bundles. */
  static void muteDisplays() {
    displaysMuted = true;
  }

  /** From now on, whoever logs does not wait for the log's reader. */
  static void startQueue() {
    queue = LogQueue.start(out);
  }

  static void drain() {
    try {
      if (queue != null) {
        queue.drain();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static void print(String line) {
    if (queue != null) {
      queue.add(line + "\n");
    } else {
      out.print(line + "\n");
    }
  }

  /** A failure and its causes, without saying anything twice. */
  static String describe(Throwable failure) {
    StringBuilder text = new StringBuilder();
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
      String message = cause.getMessage();
      if (message == null
          || cause instanceof FileSystemException
          || cause instanceof LinkageError) {
        message = cause.toString();
      }
      if (text.indexOf(message) < 0) {
        text.append(text.isEmpty() ? "" : ": ").append(message);
      }
    }
    return text.toString();
  }

  /** Nobody's text may forge a log line or steer a terminal. */
  static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_MESSAGE); i++) {
      char c = text.charAt(i);
      boolean breaks = c == '\n' || c == '\r' || c == '\t' || c == '\u2028' || c == '\u2029';
      line.append(breaks ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return line.append(text.length() > LONGEST_MESSAGE ? "..." : "").toString();
  }

  @Override
  public Logger getLogger(String name, Module module) {
    return new LineLogger(name);
  }

  private static PrintStream open(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  private static Level configuredLevel() {
    for (Level level : Level.values()) {
      if (level.name().equalsIgnoreCase(System.getProperty("lcdgate.log"))) {
        return level;
      }
    }
    return Level.INFO;
  }

  private static final class LineLogger implements Logger {
    private final String name;

    LineLogger(String name) {
      this.name = name;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public boolean isLoggable(Level level) {
      return level.getSeverity() >= threshold.getSeverity()
          && !(displaysMuted && name.equals("lcdgate.core"));
    }

    @Override
    public void log(
        Level level,
        @Nullable ResourceBundle bundle,
        @Nullable String message,
        @Nullable Throwable thrown) {
      if (!isLoggable(level)) {
        return;
      }
      String text = message + (thrown == null ? "" : ": " + describe(thrown) + origin(thrown));
      print(
          (JOURNAL ? Systemd.journalPrefix(level) : "")
              + now()
              + " "
              + level
              + " "
              + oneLine(text));
      if (thrown != null && isLoggable(Level.DEBUG)) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        print(trace.toString().stripTrailing());
      }
    }

    @Override
    public void log(
        Level level,
        @Nullable ResourceBundle bundle,
        @Nullable String format,
        @Nullable Object @Nullable ... values) {
      if (isLoggable(level)) {
        boolean plain = format == null || values == null || values.length == 0;
        log(level, bundle, plain ? format : MessageFormat.format(format, values), (Throwable) null);
      }
    }

    /**
     * UTC, without loading a formatter. LocalDateTime prints 12:00:00 as 12:00, unless it has a
     * fraction of a second; hence the nanosecond.
     */
    private static String now() {
      long second = System.currentTimeMillis() / 1000;
      return LocalDateTime.ofEpochSecond(second, 1, ZoneOffset.UTC).toString().substring(0, 19)
          + "Z";
    }

    /** Where an unchecked exception came from: enough to find a bug, on one line. */
    private static String origin(Throwable thrown) {
      StackTraceElement[] stack = thrown.getStackTrace();
      boolean unexpected = thrown instanceof RuntimeException && stack.length > 0;
      return unexpected ? " (" + thrown.getClass().getSimpleName() + " at " + stack[0] + ")" : "";
    }
  }
}
