package lcdgate.mqtt.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** The network between gateway and broker, which a test can break while both run on. */
class Relay implements AutoCloseable {
  private final ServerSocket entrance = listenOnLoopback();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile boolean open = true;
  private volatile long delayNanos;

  Relay(int target) throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket near = entrance.accept();
            Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
            sockets.addAll(List.of(near, far));
            inBackground(() -> carry(near, far));
            inBackground(() -> carry(far, near));
          }
        });
  }

  static ServerSocket listenOnLoopback() throws IOException {
    return new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  }

  private static void inBackground(Callable<?> task) {
    new Thread(new java.util.concurrent.FutureTask<>(task), "relay").start();
  }

  private Void carry(Socket from, Socket to) throws IOException {
    DataInputStream in = new DataInputStream(from.getInputStream());
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int one) {
            throw new UnsupportedOperationException();
          }

          @Override
          public void write(byte[] bytes, int offset, int count) throws IOException {
            LockSupport.parkNanos(delayNanos);
            if (open) {
              to.getOutputStream().write(bytes, offset, count);
            }
          }
        };
    try (to) {
      while (pass(in, out)) {}
    }
    return null;
  }

  /** Passes on what has come. False at the end of the stream. */
  boolean pass(DataInputStream in, OutputStream out) throws IOException {
    byte[] bytes = new byte[4096];
    int count = in.read(bytes);
    if (count > 0) {
      out.write(bytes, 0, count);
    }
    return count > 0;
  }

  String url() {
    return "tcp://127.0.0.1:" + entrance.getLocalPort();
  }

  /** Holds back whatever passes, in each direction. */
  void delay(Duration time) {
    delayNanos = time.toNanos();
  }

  /** Loses every byte from now on, and tells neither side. */
  void fallSilent() {
    open = false;
  }

  /** Ends the connections, and lets no new one through. */
  void cut() throws IOException {
    fallSilent();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  void mend() throws IOException {
    cut();
    open = true;
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    cut();
  }
}
