package lcdgate.mqtt.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** The network between gateway and broker, which a test can break while both run on. */
final class Relay implements AutoCloseable {
  private final ServerSocket entrance = listenOnLoopback();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile boolean open = true;
  private volatile long delayMillis;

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

  private Void carry(Socket from, Socket to) throws IOException, InterruptedException {
    byte[] bytes = new byte[4096];
    for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
      Thread.sleep(delayMillis);
      if (open) {
        to.getOutputStream().write(bytes, 0, count);
      }
    }
    to.close();
    return null;
  }

  String url() {
    return "tcp://127.0.0.1:" + entrance.getLocalPort();
  }

  /** Holds back whatever passes, in each direction. */
  void delay(Duration time) {
    delayMillis = time.toMillis();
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
