package lcdgate.console.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** One client's Gogo session. */
final class ShellSession {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,4}) (\\d{1,4})");
  private static final Pattern NO_SUCH_METHOD =
      Pattern.compile("Cannot coerce _?(\\w+)\\(.*", Pattern.DOTALL);

  private final BundleContext context;
  private final ShellChannel channel;
  private final String directory;
  private final Keyboard keyboard;
  private final PrintStream out;
  private @Nullable CommandProcessor processor;
  private @Nullable CommandSession session;

  ShellSession(BundleContext context, ShellChannel channel, String directory) {
    this.context = context;
    this.channel = channel;
    this.directory = directory;
    keyboard = new Keyboard(channel);
    out = new PrintStream(channel.stream(Kind.OUT), true, StandardCharsets.UTF_8);
  }

  /** Keeps reading while a command runs, so that a client that leaves takes its command along. */
  void serve() throws IOException {
    try {
      while (true) {
        Message message = channel.receive();
        try {
          take(message);
        } catch (IllegalStateException noGogo) {
          if (message.kind != Kind.SIZE) {
            channel.send(Kind.FAILED, describe(noGogo));
          }
        }
      }
    } finally {
      keyboard.close();
      if (session != null) {
        session.close();
      }
    }
  }

  private void take(Message message) throws IOException {
    switch (message.kind) {
      case COMMAND -> {
        CommandSession current = session();
        keyboard.beginCommand();
        ShellServer.spawn("lcdgate-console-command", () -> answer(current, message.text()));
      }
      case COMPLETE ->
          channel.send(Kind.DONE, new Guidance(context, session()).candidates(message.words()));
      case SIZE -> resize(message.text());
      case KEYS -> keyboard.type(message.bytes);
      case INTERRUPT -> {
        Job running = session == null ? null : session.foregroundJob();
        if (running != null) {
          running.interrupt();
        }
      }
      default -> throw new IOException("unexpected " + message.kind);
    }
  }

  /** A serial console reports 0 by 0, and then has the usual size. */
  private void resize(String text) {
    Matcher size = SIZE.matcher(text);
    boolean known = size.matches() && Integer.parseInt(size.group(2)) > 0;
    session().put("LINES", known ? Integer.parseInt(size.group(1)) : 24);
    session().put("COLUMNS", known ? Integer.parseInt(size.group(2)) : 80);
  }

  /** Opens a new one if Gogo has been stopped, which closes its sessions. */
  private CommandSession session() {
    CommandProcessor gogo = Services.gogo(context);
    if (session != null && gogo.equals(processor)) {
      return session;
    }
    CommandSession opened = gogo.createSession(keyboard, out, channel.stream(Kind.ERR));
    opened.put("SCOPE", "gogo:felix:*");
    try {
      opened.currentDir(Path.of(directory));
    } catch (InvalidPathException e) {
      opened.currentDir(Path.of("/"));
    }
    new BundleCommands(context).addTo(opened);
    Function help = (caller, arguments) -> new Guidance(context, caller).help(arguments);
    opened.put("help", help);
    processor = gogo;
    session = opened;
    return opened;
  }

  private void answer(CommandSession current, String command) {
    Kind outcome = Kind.DONE;
    String cause = "";
    try {
      print(
          current, current.execute(LiteralWords.protect(command, current, r -> print(current, r))));
    } catch (Exception | LinkageError | StackOverflowError e) {
      outcome = e instanceof EOFException && isSyntax(e) ? Kind.INCOMPLETE : Kind.FAILED;
      cause = describe(e);
      current.put("exception", e);
    }
    keyboard.close();
    try {
      channel.send(outcome, cause);
    } catch (IOException clientLeft) {
      current.close();
    }
  }

  private static boolean isSyntax(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null && cause.getClass().getSimpleName().equals("EOFError");
  }

  private void print(CommandSession current, @Nullable Object result) {
    String text = result == null ? "" : current.format(result, Converter.INSPECT).toString();
    out.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    out.flush();
  }

  private static String describe(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    if (failure instanceof InterruptedException) {
      return "interrupted";
    } else if (cause != null && (message == null || message.equals(cause.toString()))) {
      return describe(cause);
    } else if (failure instanceof NoSuchFileException) {
      return message + " does not exist";
    } else if (message == null
        || failure instanceof FileSystemException
        || failure instanceof Error) {
      return failure.toString();
    }
    Matcher mismatch = NO_SUCH_METHOD.matcher(message);
    return mismatch.matches()
        ? mismatch.group(1)
            + " cannot take these arguments; 'help "
            + mismatch.group(1)
            + "' describes it"
        : message;
  }
}
