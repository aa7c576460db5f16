package lcdgate.lcdproc.internal.net;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.api.config.Names;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.client.DisplayUpdater;
import lcdgate.lcdproc.internal.client.NextWakeUp;
import lcdgate.lcdproc.internal.client.PortState;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.support.menu.Menus;
import org.jspecify.annotations.Nullable;

/** One port, served by one thread that owns every client's state. Its methods are thread-safe. */
public final class LcdprocServer implements AutoCloseable {
  private static final Logger LOG = System.getLogger(LcdprocServer.class.getName());

  private final String name;
  private final Selector selector;
  private final ListeningSocket listener;
  private final PortState port;
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final DisplayUpdater updater;
  private final List<ClientSocket> connections = new ArrayList<>();
  private final Thread thread;
  private volatile boolean closed;
  private String displayId = "";
  private @Nullable Menus menuEngine;
  private boolean reportedFull;
  private boolean reportedNoDisplay;

  /** Listens by the time that it returns, unless the port is taken. */
  public LcdprocServer(String name, InetSocketAddress address, LongSupplier clock)
      throws IOException {
    this.name = name;
    port = new PortState(clock, this::post);
    selector = Selector.open();
    updater = new DisplayUpdater(port);
    listener = new ListeningSocket(name, address, selector);
    listener.open(port.now());
    thread = new Thread(this::run, "lcdgate-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  public boolean isListening() {
    return listener.isListening();
  }

  /** Changes what can change while clients stay connected. */
  public void serve(String id, @Nullable Display display, @Nullable Menus menus, Charset charset) {
    post(
        () -> {
          if (!id.equals(displayId) || !Objects.equals(menus, menuEngine)) {
            menuEngine = menus;
            port.menu().attach(menus, id);
          }
          if (!id.equals(displayId)) {
            displayId = id;
            port.setGeometry(null);
          }
          port.setCharset(charset);
          updater.setDisplay(display);
        });
  }

  private void post(Runnable task) {
    tasks.add(task);
    selector.wakeup();
  }

  private void run() {
    try {
      while (!closed) {
        turn().await(selector, port.now());
      }
    } catch (IOException e) {
      LOG.log(Level.ERROR, name + ": stopped, as its sockets cannot be watched", e);
    } finally {
      listener.close();
      connections.forEach(ClientSocket::close);
      port.menu().attach(null, displayId);
      updater.setDisplay(null);
      ListeningSocket.closeQuietly(selector);
    }
  }

  private NextWakeUp turn() {
    try {
      for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
        task.run();
      }
      NextWakeUp wakeUp = new NextWakeUp(port.now());
      Set<SelectionKey> ready = selector.selectedKeys();
      for (ClientSocket connection : connections) {
        connection.receive(ready, wakeUp);
      }
      listener.accept(ready, wakeUp).ifPresent(this::admit);
      ready.clear();
      updater.update(wakeUp);
      for (ClientSocket connection : List.copyOf(connections)) {
        if (!connection.transmit(wakeUp)) {
          drop(connection);
        }
      }
      reportNoDisplay();
      return wakeUp;
    } catch (RuntimeException | OutOfMemoryError e) {
      // Nobody is there to restart the gateway: shed the state that may be at fault, and go on.
      List.copyOf(connections).forEach(this::drop);
      selector.selectedKeys().clear();
      LOG.log(Level.ERROR, name + ": disconnected its clients after an unexpected error", e);
      NextWakeUp wakeUp = new NextWakeUp(port.now());
      wakeUp.in(0);
      return wakeUp;
    }
  }

  private void admit(SocketChannel channel) {
    try {
      ListeningSocket.prepare(channel);
      if (makeRoom()) {
        String address = ListeningSocket.describe((InetSocketAddress) channel.getRemoteAddress());
        SelectionKey key = channel.register(selector, SelectionKey.OP_READ);
        connections.add(new ClientSocket(channel, key, port, address));
        return;
      }
      Outbox refusal = new Outbox();
      refusal.add("huh? Limit reached: at most " + ClientLimits.CLIENTS + " clients on a port");
      refusal.flush(channel);
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "A client left as it came", e);
    }
    ListeningSocket.closeQuietly(channel);
  }

  /** On a full port, the oldest connection that never said hello gives way. */
  private boolean makeRoom() {
    if (connections.size() >= ClientLimits.CLIENTS) {
      connections.stream()
          .filter(connection -> !connection.client().greeted())
          .findFirst()
          .ifPresent(this::drop);
    }
    boolean full = connections.size() >= ClientLimits.CLIENTS;
    if (full && !reportedFull) {
      LOG.log(Level.WARNING, () -> name + ": refusing clients beyond " + ClientLimits.CLIENTS);
    }
    reportedFull = full;
    return !full;
  }

  private void drop(ClientSocket connection) {
    connections.remove(connection);
    connection.close();
  }

  private void reportNoDisplay() {
    if (port.knowsGeometry()) {
      reportedNoDisplay = false;
    } else if (!reportedNoDisplay && port.clients().stream().anyMatch(Client::greeted)) {
      reportedNoDisplay = true;
      LOG.log(
          Level.WARNING,
          () ->
              "%s: display %s is missing or has no size yet, so clients are told that it is 20x4"
                  .formatted(name, Names.quote(displayId)));
    }
  }

  /** Disconnects the clients and frees the port. */
  @Override
  public void close() {
    closed = true;
    selector.wakeup();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
