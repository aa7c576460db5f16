package lcdgate.console.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** One client's Gogo session. */
final class ShellSession {
  private static final long START_SECONDS = 20;
  private static final Pattern NO_SUCH_METHOD =
      Pattern.compile("Cannot coerce _?(\\w+)\\(.*", Pattern.DOTALL);

  private final Connection connection;
  private final CommandSession session;
  private final PrintStream out;

  ShellSession(BundleContext context, Connection connection, String directory) {
    this.connection = connection;
    awaitStart(context.getBundle(0));
    awaitFirstAttempts(context);
    out = new PrintStream(connection.stream(Connection.OUT), true, StandardCharsets.UTF_8);
    session =
        gogo(context)
            .createSession(InputStream.nullInputStream(), out, connection.stream(Connection.ERR));
    session.put("SCOPE", "gogo:felix:*");
    try {
      session.currentDir(Path.of(directory));
    } catch (InvalidPathException e) {
      session.currentDir(Path.of("/"));
    }
    new BundleCommands(context).addTo(session);
  }

  /** The socket opens before the framework has finished starting. */
  private static void awaitStart(Bundle framework) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
    while (framework.getState() == Bundle.STARTING && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Has the commands started, and keeps a script from finding the displays still starting. */
  private static void awaitFirstAttempts(BundleContext context) {
    try {
      ServiceReference<?>[] tasks =
          context.getServiceReferences(ToIntFunction.class.getName(), "(lcdgate.task=tried)");
      if (tasks != null && context.getService(tasks[0]) instanceof ToIntFunction<?> task) {
        int unused = task.applyAsInt(null);
      }
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Gogo stays unloaded until somebody asks for a shell. */
  private static synchronized CommandProcessor gogo(BundleContext context) {
    for (String part : List.of("runtime", "command", "shell")) {
      for (Bundle bundle : context.getBundles()) {
        if (("org.apache.felix.gogo." + part).equals(bundle.getSymbolicName())) {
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
    byte outcome = Connection.DONE;
    String cause = "";
    try {
      print(session.execute(LiteralWords.protect(command, session, this::print)));
    } catch (Exception | LinkageError | StackOverflowError e) {
      boolean incomplete = e instanceof EOFException && isSyntax(e);
      outcome = incomplete ? Connection.INCOMPLETE : Connection.FAILED;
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
