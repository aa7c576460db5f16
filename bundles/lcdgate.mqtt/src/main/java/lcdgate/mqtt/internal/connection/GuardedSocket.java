package lcdgate.mqtt.internal.connection;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;
import javax.net.SocketFactory;

/**
 * What Paho takes for its socket: one that is connected already, and read through a guard.
 *
 * <p>Nothing is read before the first write. If the broker hangs up while Paho is still starting
 * its threads, Paho would wait for them for ever.
 */
public final class GuardedSocket extends Socket {
  private final Socket wire;
  private final OutputStream out;
  private final PacketGuard guard;
  private final CountDownLatch started = new CountDownLatch(1);

  /**
   * Wraps a connection.
   *
   * @param wire the TCP socket, which unlike a TLS socket closes without blocking
   * @param stream the socket to talk through: the same one, or TLS on top of it
   */
  GuardedSocket(Socket wire, Socket stream) throws IOException {
    this.wire = wire;
    out = stream.getOutputStream();
    guard =
        new PacketGuard(
            new FilterInputStream(stream.getInputStream()) {
              @Override
              public int read(byte[] buffer, int offset, int length) throws IOException {
                awaitStart();
                return in.read(buffer, offset, length);
              }
            });
  }

  private void awaitStart() throws InterruptedIOException {
    try {
      started.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped");
    }
  }

  @Override
  public PacketGuard getInputStream() {
    return guard;
  }

  @Override
  public OutputStream getOutputStream() {
    return new TopicRestorer(out, started::countDown);
  }

  /** Whether the kernel drops what it has not sent yet, when the socket closes. */
  void dropUnsentOnClose(boolean drop) throws IOException {
    wire.setSoLinger(drop, 0);
  }

  @Override
  public void connect(SocketAddress ignored, int timeout) {}

  @Override
  public synchronized void setSoTimeout(int timeout) {}

  @Override
  public synchronized void close() throws IOException {
    started.countDown();
    wire.close();
  }

  /** A factory that hands out this socket. */
  SocketFactory factory() {
    return new SocketFactory() {
      @Override
      public Socket createSocket() {
        return GuardedSocket.this;
      }

      @Override
      public Socket createSocket(String host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress local, int localPort) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
        return createSocket();
      }
    };
  }
}
