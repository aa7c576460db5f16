package lcdgate.console.internal;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.launcher.Gateway;
import lcdgate.launcher.Launcher;
import lcdgate.launcher.ShellChannel;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** One client's Gogo session. */
final class ShellSession {
  private static final Pattern NO_SUCH_METHOD =
      Pattern.compile("Cannot coerce _?(\\w+)\\(.*", Pattern.DOTALL);

  private final ShellChannel connection;
  private final CommandSession session;
  private final PrintStream out;

  ShellSession(BundleContext context, ShellChannel connection, String directory)
      throws InterruptedException {
    this.connection = connection;
    awaitReady(context);
    out = new PrintStream(connection.stream(ShellChannel.OUT), true, StandardCharsets.UTF_8);
    session =
        gogo(context)
            .createSession(InputStream.nullInputStream(), out, connection.stream(ShellChannel.ERR));
    session.put("SCOPE", "gogo:felix:*");
    try {
      session.currentDir(Path.of(directory));
    } catch (InvalidPathException e) {
      session.currentDir(Path.of("/"));
    }
    new BundleCommands(context).addTo(session);
  }

  /** The socket opens before the gateway is ready, and a script may just have saved a file. */
  private static void awaitReady(BundleContext context) throws InterruptedException {
    Launcher.of(context).awaitBundles();
    ServiceReference<Gateway> reference = context.getServiceReference(Gateway.class);
    Gateway gateway = reference == null ? null : context.getService(reference);
    if (gateway != null) {
      gateway.awaitReady();
    }
  }

  /** Gogo stays unloaded until somebody asks for a shell. */
  private static synchronized CommandProcessor gogo(BundleContext context) {
    for (String part : List.of("runtime", "command", "shell")) {
      for (Bundle bundle : context.getBundles()) {
        if (("org.apache.felix.gogo." + part).equals(bundle.getSymbolicName())) {
          if (part.equals("runtime") && bundle.getState() != Bundle.ACTIVE) {
            // A command that stops Gogo leaves Gogo's stream here, and Gogo then refuses to start.
            System.setOut(
                new PrintStream(
                    new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
          }
          try {
            bundle.start(Bundle.START_TRANSIENT);
          } catch (BundleException e) {
            throw new IllegalStateException("the Gogo shell does not start: " + e.getMessage(), e);
          }
        }
      }
    }
    ServiceReference<CommandProcessor> processor =
        context.getServiceReference(CommandProcessor.class);
    if (processor == null) {
      throw new IllegalStateException("the Gogo shell is not installed");
    }
    return context.getService(processor);
  }

  /** Keeps reading while a command runs, so that a client that leaves takes its command along. */
  void serve() throws IOException {
    try (session) {
      while (true) {
        String command = connection.receive().text();
        ShellServer.spawn("lcdgate-console-command", () -> answer(command));
      }
    }
  }

  private void answer(String command) {
    byte outcome = ShellChannel.DONE;
    String cause = "";
    try {
      print(session.execute(LiteralWords.protect(command, session, this::print)));
    } catch (Exception | LinkageError | StackOverflowError e) {
      boolean incomplete = e instanceof EOFException && isSyntax(e);
      outcome = incomplete ? ShellChannel.INCOMPLETE : ShellChannel.FAILED;
      cause = describe(e);
      session.put("exception", e);
    }
    try {
      connection.send(outcome, cause);
    } catch (IOException clientLeft) {
      session.close();
    }
  }

  private static boolean isSyntax(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null && cause.getClass().getSimpleName().equals("EOFError");
  }

  private void print(@Nullable Object result) {
    String text = result == null ? "" : session.format(result, Converter.INSPECT).toString();
    out.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    out.flush();
  }

  private static String describe(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    if (cause != null && (message == null || message.equals(cause.toString()))) {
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
