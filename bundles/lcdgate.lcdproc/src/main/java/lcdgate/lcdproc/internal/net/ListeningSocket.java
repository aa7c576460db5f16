package lcdgate.lcdproc.internal.net;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.SocketOption;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdgate.lcdproc.internal.client.NextWakeUp;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import org.jspecify.annotations.Nullable;

/** The listening socket. If the address is taken, it is tried again each second. */
public final class ListeningSocket {
  private static final Logger LOG = System.getLogger(ListeningSocket.class.getName());
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Finds a client whose machine has vanished in about a minute; the system takes two hours. */
  private static final Map<String, Integer> KEEP_ALIVE =
      Map.of("TCP_KEEPIDLE", 30, "TCP_KEEPINTERVAL", 10, "TCP_KEEPCOUNT", 3);

  private final String name;
  private final InetSocketAddress address;
  private final Selector selector;
  private @Nullable ServerSocketChannel channel;
  private @Nullable SelectionKey key;
  private volatile boolean failing;
  private long failedAt;

  ListeningSocket(String name, InetSocketAddress address, Selector selector) {
    this.name = name;
    this.address = address;
    this.selector = selector;
  }

  /** Why nothing could listen on an address now; empty if something could. */
  public static Optional<String> obstacle(InetSocketAddress address) {
    try (ServerSocketChannel trial = channelFor(address)) {
      trial.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address);
      return Optional.empty();
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return Optional.of(Objects.toString(e.getMessage(), e.toString()));
    }
  }

  private static ServerSocketChannel channelFor(InetSocketAddress address) throws IOException {
    return address.getAddress() instanceof Inet4Address
        ? ServerSocketChannel.open(StandardProtocolFamily.INET)
        : ServerSocketChannel.open();
  }

  public void open(long now) {
    try {
      channel = channelFor(address);
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      channel.bind(address, 2 * ClientLimits.CLIENTS).configureBlocking(false);
      key = channel.register(selector, SelectionKey.OP_ACCEPT);
      failing = false;
      LOG.log(Level.INFO, () -> name + ": listening on " + describe(address));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      close();
      fail(e, now);
    }
  }

  /** The next new connection, if there is one. Also retries an address that was taken. */
  public Optional<SocketChannel> accept(Set<SelectionKey> ready, NextWakeUp wakeUp) {
    if (failing && wakeUp.passed(failedAt, RETRY_NANOS)) {
      if (key == null) {
        open(wakeUp.now());
      } else {
        key.interestOps(SelectionKey.OP_ACCEPT);
      }
    }
    SocketChannel client = null;
    if (channel != null && key != null && ready.contains(key)) {
      try {
        client = channel.accept();
        failing = false;
      } catch (IOException outOfDescriptors) {
        key.interestOps(0);
        fail(outOfDescriptors, wakeUp.now());
      }
    }
    if (failing) {
      wakeUp.in(RETRY_NANOS);
    }
    return Optional.ofNullable(client);
  }

  /** May be asked from any thread. */
  public boolean isListening() {
    return !failing;
  }

  private void fail(Exception e, long now) {
    if (!failing) {
      String cause = Objects.toString(e.getMessage(), e.toString());
      LOG.log(
          Level.WARNING,
          () -> name + ": cannot listen on " + describe(address) + ": " + cause + ". Retrying.");
    }
    failing = true;
    failedAt = now;
  }

  // The keep-alive options are found by name, as their class is in a package that OSGi may hide.
  @SuppressWarnings("unchecked")
  static void prepare(SocketChannel client) throws IOException {
    client.configureBlocking(false);
    client.setOption(StandardSocketOptions.TCP_NODELAY, true);
    client.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
    client.setOption(StandardSocketOptions.SO_SNDBUF, 64 * 1024);
    for (SocketOption<?> option : client.supportedOptions()) {
      Integer value = KEEP_ALIVE.get(option.name());
      if (value != null) {
        client.setOption((SocketOption<Integer>) option, value);
      }
    }
  }

  public static String describe(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  public void close() {
    if (channel != null) {
      closeQuietly(channel);
    }
    channel = null;
    key = null;
  }

  static void closeQuietly(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "A socket did not close cleanly", e);
    }
  }
}
