package lcdgate.http.internal.server;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/** A listening socket and its threads. */
public final class WebServer implements AutoCloseable {
  private static final int FIRST_UNPRIVILEGED_PORT = 1024;

  private final HttpServer http;
  private final Workers workers;

  public WebServer(
      InetSocketAddress address, Optional<SSLContext> tls, Limits limits, HttpHandler handler)
      throws IOException {
    checkFree(address);
    http =
        tls.isPresent()
            ? secure(address, tls.get())
            : HttpServer.create(address, Limits.CONNECTIONS);
    workers = new Workers(limits.requestTime());
    http.setExecutor(workers);
    http.createContext("/", handler);
    http.start();
  }

  /** The JDK's server leaks its selector when it cannot bind, and this may be tried for days. */
  static void checkFree(InetSocketAddress address) throws IOException {
    try (ServerSocketChannel probe = ServerSocketChannel.open()) {
      probe.bind(address);
    } catch (UnsupportedAddressTypeException e) {
      throw new IOException("IPv6 is turned off on this host", e);
    } catch (BindException e) {
      int port = address.getPort();
      throw port > 0 && port < FIRST_UNPRIVILEGED_PORT ? new IOException(lowPort(e), e) : e;
    }
  }

  private static String lowPort(BindException cause) {
    return cause.getMessage()
        + ". A port below 1024 needs a privilege: use a higher one, or run 'systemctl edit lcdgate'"
        + " and add AmbientCapabilities=CAP_NET_BIND_SERVICE under [Service]";
  }

  private static HttpServer secure(InetSocketAddress address, SSLContext tls) throws IOException {
    // The default of 20,480 sessions would outgrow the heap.
    tls.getServerSessionContext().setSessionCacheSize(Limits.CONNECTIONS);
    HttpsServer https = HttpsServer.create(address, Limits.CONNECTIONS);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    return https;
  }

  public int port() {
    return http.getAddress().getPort();
  }

  @Override
  public void close() {
    // Workers first: stopping waits for a connection on which one of them is stalled.
    workers.close();
    http.stop(0);
  }
}
