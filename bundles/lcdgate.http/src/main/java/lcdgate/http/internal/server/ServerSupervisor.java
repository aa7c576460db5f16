package lcdgate.http.internal.server;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import lcdgate.support.config.LastGood;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a server running on the last good configuration: through a port or an address that is not
 * free yet, and through new TLS and token files.
 */
public final class ServerSupervisor implements AutoCloseable {
  private static final Logger LOG = System.getLogger(HttpSettings.PID);
  private static final int SHORTEST_GOOD_TOKEN = 16;

  private final Path tokenFile;
  private final Function<Token, HttpHandler> routes;
  private final LastGood<HttpSettings> configuration =
      new LastGood<>(HttpSettings.PID, HttpSettings::read);
  private @Nullable HttpSettings wanted;
  private @Nullable WebServer server;
  private @Nullable Endpoint endpoint;
  private List<Object> running = List.of();
  private String lastFailure = "";

  private record Endpoint(
      InetSocketAddress address, Optional<SSLContext> tls, HttpHandler handler) {
    WebServer listen() throws IOException {
      return new WebServer(address, tls, Limits.USUAL, handler);
    }
  }

  public ServerSupervisor(Path tokenFile, Function<Token, HttpHandler> routes) {
    this.tokenFile = tokenFile;
    this.routes = routes;
  }

  /** Valid settings that cannot be served yet are retried, so they count as in force. */
  public synchronized void configure(Map<String, ?> properties) {
    configuration.offer(
        properties,
        settings -> {
          wanted = settings;
          reconcile();
        });
  }

  /** Call it every few seconds. It does little while nothing has changed. */
  public synchronized void reconcile() {
    HttpSettings settings = wanted;
    if (settings == null || running.equals(inputs(settings))) {
      return;
    }
    try {
      start(settings);
      lastFailure = "";
    } catch (IOException | RuntimeException e) {
      // One that escaped would end the retries, and with them the following of TLS and token files.
      String failure =
          "http: cannot serve %s: %s. %s"
              .formatted(
                  settings,
                  e instanceof IOException ? e.getMessage() : e,
                  server == null ? "Retrying." : "Serving as before, and retrying.");
      if (!failure.equals(lastFailure)) {
        LOG.log(Level.ERROR, () -> failure);
      }
      lastFailure = failure;
    }
  }

  private void start(HttpSettings settings) throws IOException {
    boolean random = settings.token().isEmpty();
    Token token = random ? Token.keptIn(tokenFile) : new Token(settings.token());
    List<Object> inputs = inputs(settings);
    Optional<SSLContext> tls = settings.tls();
    replaceServer(new Endpoint(settings.address(), tls, routes.apply(token)));
    running = inputs;
    LOG.log(
        Level.INFO,
        () -> "http: serving " + settings + (random ? "; the token is in " + tokenFile : ""));
    if (settings.isExposed()) {
      LOG.log(Level.WARNING, "http: without TLS, anyone on the network can read the token");
    }
    if (!random && settings.token().length() < SHORTEST_GOOD_TOKEN) {
      LOG.log(Level.WARNING, "http: a token of under 16 characters can be guessed");
    }
  }

  /** The old server goes on if the new one cannot listen. */
  private void replaceServer(Endpoint next) throws IOException {
    Endpoint old = endpoint;
    if (server == null || old == null || old.address.getPort() != next.address.getPort()) {
      WebServer started = next.listen();
      stop();
      server = started;
    } else {
      // On the same port the old server itself is in the way, so try the address on any port.
      WebServer.checkFree(new InetSocketAddress(next.address.getAddress(), 0));
      stop();
      try {
        server = next.listen();
      } catch (IOException e) {
        server = old.listen();
        throw e;
      }
    }
    endpoint = next;
  }

  /** The settings and a stamp for each of their files. */
  private List<Object> inputs(HttpSettings settings) {
    List<String> stamps =
        Stream.of(
                settings.certificate(),
                settings.key(),
                settings.token().isEmpty() ? tokenFile : null)
            .filter(Objects::nonNull)
            .map(Path::toFile)
            .map(file -> file.lastModified() + " " + file.length())
            .toList();
    return List.of(settings, stamps);
  }

  private void stop() {
    if (server != null) {
      server.close();
    }
    server = null;
    running = List.of();
  }

  @Override
  public synchronized void close() {
    wanted = null;
    stop();
  }
}
