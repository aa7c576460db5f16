package lcdgate.http.internal;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/** A listening socket and its threads. */
final class Server implements AutoCloseable {
  /** The JDK's server takes these from system properties only, when it is first used. */
  private static final Map<String, Object> TUNING =
      Map.of(
          "sun.net.httpserver.nodelay", true,
          "sun.net.httpserver.maxReqHeaderSize", Limits.HEAD_BYTES,
          "jdk.httpserver.maxConnections", Limits.CONNECTIONS);

  private final HttpServer http;
  private final Workers workers;

  Server(InetSocketAddress address, Optional<SSLContext> tls, Limits limits, HttpHandler handler)
      throws IOException {
    TUNING.forEach((key, value) -> System.getProperties().putIfAbsent(key, value.toString()));
    // The JDK's server leaks its selector when it cannot bind, and this may be tried for days.
    try (ServerSocketChannel probe = ServerSocketChannel.open()) {
      probe.bind(address);
    } catch (UnsupportedAddressTypeException e) {
      throw new IOException("IPv6 is turned off on this host", e);
    }
    http =
        tls.isPresent()
            ? secure(address, tls.get())
            : HttpServer.create(address, Limits.CONNECTIONS);
    workers = new Workers(limits.requestTime());
    http.setExecutor(workers);
    http.createContext("/", handler);
    http.start();
  }

  private static HttpServer secure(InetSocketAddress address, SSLContext tls) throws IOException {
    // The default of 20,480 sessions would outgrow the heap.
    tls.getServerSessionContext().setSessionCacheSize(Limits.CONNECTIONS);
    HttpsServer https = HttpsServer.create(address, Limits.CONNECTIONS);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    return https;
  }

  int port() {
    return http.getAddress().getPort();
  }

  @Override
  public void close() {
    // Workers first: stopping waits for a connection on which one of them is stalled.
    workers.close();
    http.stop(0);
  }
}
