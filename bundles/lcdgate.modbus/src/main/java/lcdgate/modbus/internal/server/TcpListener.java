package lcdgate.modbus.internal.server;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lcdgate.modbus.internal.device.Endpoint;
import lcdgate.modbus.internal.device.TcpFrame;

/** A listening port and its connections. One thread serves them all, and waits for none. */
final class TcpListener implements Closeable {
  static final int MOST_CONNECTIONS = 32;

  private static final Logger LOG = System.getLogger(TcpListener.class.getName());

  private final Endpoint.Tcp endpoint;
  private final RequestHandler handler;
  private final Selector selector;
  private final ServerSocketChannel entrance;
  private final List<Peer> peers = new ArrayList<>();

  private static final class Peer {
    final SocketChannel socket;
    final ByteBuffer received = TcpFrame.newBuffer();
    boolean hasAsked;
    long activeAt = System.nanoTime();

    Peer(SocketChannel socket) {
      this.socket = socket;
    }
  }

  TcpListener(Endpoint.Tcp endpoint, RequestHandler handler) throws IOException {
    this.endpoint = endpoint;
    this.handler = handler;
    InetSocketAddress address =
        new InetSocketAddress(InetAddress.getByName(endpoint.host()), endpoint.port());
    entrance = ServerSocketChannel.open();
    try {
      entrance.bind(address).configureBlocking(false);
      selector = Selector.open();
      entrance.register(selector, SelectionKey.OP_ACCEPT);
    } catch (IOException e) {
      entrance.close();
      throw e;
    }
  }

  Endpoint.Tcp endpoint() {
    return endpoint;
  }

  /** Serves what is ready, after waiting up to this long for it. An interrupt ends the wait. */
  void serve(long millis) throws IOException {
    selector.select(millis);
    for (SelectionKey key : selector.selectedKeys()) {
      if (key.attachment() instanceof Peer peer) {
        serve(peer);
      } else {
        accept();
      }
    }
    selector.selectedKeys().clear();
  }

  private void accept() throws IOException {
    SocketChannel socket = entrance.accept();
    if (socket == null) {
      return;
    }
    if (peers.size() == MOST_CONNECTIONS) {
      // A PLC that restarts leaves its old connection behind, so the newcomer must always get in.
      drop(
          Collections.min(
              peers,
              Comparator.<Peer, Boolean>comparing(peer -> peer.hasAsked)
                  .thenComparingLong(peer -> peer.activeAt)));
    }
    Peer peer = new Peer(socket);
    peers.add(peer);
    try {
      socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
      socket.configureBlocking(false).register(selector, SelectionKey.OP_READ, peer);
    } catch (IOException goneAlready) {
      drop(peer);
    }
  }

  private void serve(Peer peer) {
    try {
      if (peer.socket.read(peer.received) < 0) {
        drop(peer);
        return;
      }
      for (Optional<TcpFrame> next = take(peer); next.isPresent(); next = take(peer)) {
        TcpFrame request = next.get();
        peer.hasAsked = true;
        peer.activeAt = System.nanoTime();
        ByteBuffer answer =
            ByteBuffer.wrap(
                new TcpFrame(request.transaction(), request.unit(), handler.answer(request.pdu()))
                    .toBytes());
        if (peer.socket.write(answer) < answer.limit()) {
          throw new IOException("it does not read its answers");
        }
      }
    } catch (IOException e) {
      drop(peer);
    }
  }

  private Optional<TcpFrame> take(Peer peer) throws IOException {
    try {
      return TcpFrame.take(peer.received);
    } catch (IOException e) {
      String cause = "closed a connection: " + e.getMessage();
      handler.health().countError(cause);
      handler.health().warnOnce(cause);
      throw e;
    }
  }

  private void drop(Peer peer) {
    peers.remove(peer);
    closeQuietly(peer.socket);
  }

  @Override
  public void close() {
    // First, since a socket that a selector holds keeps its port.
    closeQuietly(selector);
    closeQuietly(entrance);
    peers.forEach(peer -> closeQuietly(peer.socket));
  }

  private static void closeQuietly(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "A socket of the Modbus server did not close cleanly", e);
    }
  }
}
