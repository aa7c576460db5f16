package lcdgate.mqtt.internal.connection;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** Opens the socket of one connection. Another thread can end that at any point. */
public final class SocketOpener {
  static final int TIMEOUT_MILLIS = 10_000;

  private static final Logger LOG = System.getLogger(SocketOpener.class.getName());

  private Socket wire = new Socket(Proxy.NO_PROXY);
  private boolean aborted;

  /** Blocks. Reads the TLS files each time, so that a renewed certificate needs no restart. */
  public GuardedSocket open(MqttSettings settings) throws IOException {
    BrokerUrl url = settings.url();
    SSLContext context = url.tls() ? settings.tlsContext() : null;
    Socket socket = connect(url);
    socket.setTcpNoDelay(true);
    if (context == null) {
      return new GuardedSocket(socket, socket);
    }
    SSLSocket tls =
        (SSLSocket) context.getSocketFactory().createSocket(socket, url.host(), url.port(), true);
    SSLParameters parameters = tls.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    tls.setSSLParameters(parameters);
    tls.setSoTimeout(TIMEOUT_MILLIS);
    tls.startHandshake();
    tls.setSoTimeout(0);
    return new GuardedSocket(socket, tls);
  }

  /** Tries each of the host's addresses: a name often has an IPv6 one that nothing listens on. */
  private Socket connect(BrokerUrl url) throws IOException {
    IOException first = null;
    for (InetAddress address : InetAddress.getAllByName(url.host())) {
      Socket socket = nextSocket();
      try {
        socket.connect(new InetSocketAddress(address, url.port()), TIMEOUT_MILLIS);
        return socket;
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  private synchronized Socket nextSocket() throws IOException {
    wire.close();
    if (aborted) {
      throw new IOException("stopped");
    }
    wire = new Socket(Proxy.NO_PROXY);
    return wire;
  }

  public synchronized void abort() {
    aborted = true;
    try {
      wire.close();
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "The broker's socket did not close cleanly", e);
    }
  }
}
