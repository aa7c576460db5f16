package lcdgate.console.internal;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import lcdgate.launcher.ShellChannel;
import org.osgi.framework.BundleContext;

/** Listens on a Unix socket that only the gateway's user, and root, can open. */
final class ShellServer implements Closeable {
  private static final Logger LOG = System.getLogger("lcdgate.console");
  private static final int MAX_SESSIONS = 64;

  private final BundleContext context;
  private final Path socket;
  private final ServerSocketChannel listener;
  private final Set<ShellChannel> connections = ConcurrentHashMap.newKeySet();

  ShellServer(Path folder, BundleContext context) throws IOException {
    this.context = context;
    // The folder shuts others out during the moment between binding and setting the socket's mode.
    Files.createDirectories(folder);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    socket = ShellChannel.socket(folder);
    Files.deleteIfExists(socket);
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    listener.bind(UnixDomainSocketAddress.of(socket), MAX_SESSIONS);
    Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-------"));
    spawn("lcdgate-console", this::accept);
  }

  static void spawn(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() {
    while (listener.isOpen()) {
      try {
        ShellChannel connection = new ShellChannel(listener.accept());
        boolean welcome = connections.size() < MAX_SESSIONS && connections.add(connection);
        spawn("lcdgate-console-session", () -> serve(connection, welcome));
      } catch (IOException e) {
        LOG.log(Level.DEBUG, "no shell connection", e);
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  private void serve(ShellChannel connection, boolean welcome) {
    try (connection) {
      String directory = connection.receive().text();
      try {
        if (!welcome) {
          throw new IllegalStateException(
              "the limit of " + MAX_SESSIONS + " shell sessions is reached");
        }
        new ShellSession(context, connection, directory).serve();
      } catch (IllegalStateException e) {
        connection.receive();
        connection.send(ShellChannel.FAILED, String.valueOf(e.getMessage()));
      }
    } catch (IOException | InterruptedException e) {
      LOG.log(Level.DEBUG, "a shell session ended", e);
    } finally {
      connections.remove(connection);
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    Files.deleteIfExists(socket);
    for (ShellChannel connection : connections) {
      connection.close();
    }
  }
}
