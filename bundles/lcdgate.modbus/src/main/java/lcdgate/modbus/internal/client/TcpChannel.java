package lcdgate.modbus.internal.client;

import java.io.EOFException;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import lcdgate.api.config.Values;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.Endpoint;
import lcdgate.modbus.internal.device.TcpFrame;
import org.jspecify.annotations.Nullable;

/** Modbus TCP. Any failure ends the connection, so that no late answer meets a later request. */
final class TcpChannel implements Channel {
  private static final Logger LOG = System.getLogger(TcpChannel.class.getName());

  /** Devices drop idle connections, but not within this time. */
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Endpoint.Tcp endpoint;
  private final ByteBuffer received = TcpFrame.newBuffer();
  private volatile @Nullable Socket socket;

  /** Where the last connection went. A slow name server must not delay the news of a failure. */
  private @Nullable InetAddress reached;

  private char transaction;
  private long answeredAt;

  TcpChannel(Endpoint.Tcp endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public ByteBuffer exchange(DeviceSettings device, ByteBuffer request, boolean repeatable)
      throws IOException {
    Socket open = socket;
    if (open == null
        || ((!repeatable || System.nanoTime() - answeredAt > IDLE_NANOS) && hasEnded(open))) {
      open = connect((int) device.timeout().toMillis());
    }
    try {
      open.getOutputStream().write(new TcpFrame(++transaction, device.unit(), request).toBytes());
      return awaitAnswer(open, System.nanoTime() + device.timeout().toNanos());
    } catch (IOException e) {
      disconnect();
      throw new NoAnswerException(
          e instanceof SocketTimeoutException
              ? "no answer within " + Values.format(device.timeout())
              : String.valueOf(e.getMessage()));
    }
  }

  /** Only a read tells that the device has closed its end, and a write gets no second try. */
  private static boolean hasEnded(Socket open) {
    try {
      open.setSoTimeout(1);
      var unused = open.getInputStream().read();
      return true;
    } catch (IOException e) {
      return !(e instanceof SocketTimeoutException);
    }
  }

  private Socket connect(int timeoutMillis) throws IOException {
    IOException failure = new UnknownHostException();
    for (InetAddress address : addresses()) {
      disconnect();
      Socket fresh = new Socket(Proxy.NO_PROXY);
      socket = fresh;
      try {
        fresh.connect(new InetSocketAddress(address, endpoint.port()), timeoutMillis);
        fresh.setTcpNoDelay(true);
        received.clear();
        reached = address;
        return fresh;
      } catch (IOException e) {
        failure = e;
      }
    }
    disconnect();
    reached = null;
    throw new IOException("cannot connect: " + failure.getMessage(), failure);
  }

  private InetAddress[] addresses() throws IOException {
    try {
      return reached != null
          ? new InetAddress[] {reached}
          : InetAddress.getAllByName(endpoint.host());
    } catch (UnknownHostException e) {
      throw new IOException("the host name is unknown", e);
    }
  }

  private ByteBuffer awaitAnswer(Socket open, long deadline) throws IOException {
    while (true) {
      Optional<TcpFrame> frame = TcpFrame.take(received);
      if (frame.isPresent() && frame.get().transaction() == transaction) {
        answeredAt = System.nanoTime();
        return frame.get().pdu();
      }
      long leftMillis = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (leftMillis <= 0) {
        throw new SocketTimeoutException();
      } else if (frame.isEmpty()) {
        open.setSoTimeout((int) leftMillis);
        int count =
            open.getInputStream()
                .read(
                    received.array(),
                    received.arrayOffset() + received.position(),
                    received.remaining());
        if (count < 0) {
          throw new EOFException("it closed the connection");
        }
        received.position(received.position() + count);
      }
    }
  }

  @Override
  public void disconnect() {
    Socket open = socket;
    socket = null;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "A device's socket did not close cleanly", e);
    }
  }
}
