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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import lcdgate.launcher.CommandLine;
import lcdgate.launcher.Gateway;
import lcdgate.launcher.Launcher;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import lcdgate.launcher.ShellChannel.Message;
import org.osgi.framework.BundleContext;

/** Listens on a Unix socket. The permissions of its folder decide who can connect. */
final class ShellServer implements Closeable {
  /** What its clients may do. */
  enum Access {
    SHELL,
    PRINT
  }

  private static final Logger LOG = System.getLogger("lcdgate.console");
  private static final int MAX_SESSIONS = 64;

  private final BundleContext context;
  private final Access access;
  private final Path socket;
  private final ServerSocketChannel listener;
  private final Set<ShellChannel> channels = ConcurrentHashMap.newKeySet();

  ShellServer(Path folder, Access access, BundleContext context) throws IOException {
    this.context = context;
    this.access = access;
    socket = ShellChannel.socket(folder);
    Files.deleteIfExists(socket);
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    listener.bind(UnixDomainSocketAddress.of(socket), MAX_SESSIONS);
    Files.setPosixFilePermissions(
        socket,
        PosixFilePermissions.fromString(access == Access.SHELL ? "rw-------" : "rw-rw-rw-"));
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
        ShellChannel channel = new ShellChannel(listener.accept());
        boolean welcome = channels.size() < MAX_SESSIONS && channels.add(channel);
        spawn("lcdgate-console-session", () -> serve(channel, welcome));
      } catch (IOException e) {
        LOG.log(Level.DEBUG, "no shell connection", e);
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  private void serve(ShellChannel channel, boolean welcome) {
    try (channel) {
      Message first = channel.receive();
      if (!welcome) {
        refuse(channel, "the limit of " + MAX_SESSIONS + " shell sessions is reached");
      } else if (first.kind == Kind.PRINT) {
        print(channel, first.words(), channel.receive().bytes);
      } else if (access == Access.PRINT) {
        refuse(channel, "permission denied: this socket can only print");
      } else {
        awaitReady();
        new ShellSession(context, channel, first.text()).serve();
      }
    } catch (IOException | InterruptedException | IllegalStateException e) {
      LOG.log(Level.DEBUG, "a shell session ended", e);
    } finally {
      channels.remove(channel);
    }
  }

  /** The client reads no answer until it has sent its request. */
  private static void refuse(ShellChannel channel, String cause) throws IOException {
    if (channel.receive().kind == Kind.SIZE) {
      channel.receive();
    }
    channel.send(Kind.FAILED, cause);
  }

  /** The socket opens before the gateway is ready, and a script may just have saved a file. */
  private void awaitReady() throws InterruptedException {
    Launcher.of(context).awaitBundles();
    Gateway gateway = Services.find(context, Gateway.class).orElse(null);
    if (gateway != null) {
      gateway.awaitReady();
    }
  }

  private void print(ShellChannel channel, List<String> request, byte[] text)
      throws IOException, InterruptedException {
    Map<String, String> options = new HashMap<>();
    for (int i = 1; i + 1 < request.size(); i += 2) {
      options.put(request.get(i), request.get(i + 1));
    }
    awaitReady();
    try {
      Services.find(context, CommandLine.class)
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "printing needs the bundles lcdgate.commandline and lcdgate.support.frontend"))
          .print(request.get(0), options, text);
      channel.send(Kind.DONE, "");
    } catch (RuntimeException e) {
      Kind kind = e instanceof IllegalArgumentException ? Kind.WRONG_CALL : Kind.FAILED;
      channel.send(kind, String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?"));
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    Files.deleteIfExists(socket);
    for (ShellChannel channel : channels) {
      channel.close();
    }
  }
}
