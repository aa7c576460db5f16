package lcdgate.http.internal.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.support.frontend.BodyException;

/**
 * Takes a request past the token to its route, and sends the reply.
 *
 * <p>Every {@link IOException} is left to the JDK's server, and {@code HttpExchange.close} is never
 * called, as it hides them. Only a connection that ends that way stops counting against the limit.
 */
public final class Router implements HttpHandler {
  private static final Logger LOG = System.getLogger(HttpSettings.PID);
  private static final Map<String, String> ON_EVERY_REPLY =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'none';"
              + " frame-ancestors 'none'; require-trusted-types-for 'script'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");
  private static final int NO_BODY = -1;
  private static final int CHUNKED = 0;

  private final List<Route> routes;
  private final Token token;
  private final IntConsumer answered;

  /**
   * @param answered hears the status of each reply
   */
  public Router(List<Route> routes, Token token, IntConsumer answered) {
    this.routes = routes;
    this.token = token;
    this.answered = answered;
  }

  public List<Route> routes() {
    return routes;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Reply reply;
    try {
      reply = route(exchange);
    } catch (Problem refusal) {
      reply = refusal.reply();
    } catch (BodyException e) {
      reply = Problem.of(Kind.BAD_REQUEST, e.field().isEmpty() ? "body" : e.field(), e).reply();
    } catch (RuntimeException e) {
      LOG.log(Level.ERROR, "http: a request failed", e);
      reply = new Problem(Kind.INTERNAL, "", "the gateway's log has the cause").reply();
    }
    answered.accept(reply.status());
    try (Reply.Body body = reply.body()) {
      send(exchange, reply, body);
    }
  }

  private Reply route(HttpExchange exchange) throws IOException {
    List<String> path = Route.split(Objects.toString(exchange.getRequestURI().getRawPath(), ""));
    String method = isHead(exchange) ? "GET" : exchange.getRequestMethod();
    List<String> allowed = new ArrayList<>();
    for (Route route : routes) {
      Optional<Map<String, String>> parameters = route.match(path);
      if (parameters.isEmpty()) {
        continue;
      }
      Request request = new Request(exchange, parameters.get());
      if (route.needsToken() && !token.admits(request.header("Authorization"))) {
        throw new Problem(
            Kind.UNAUTHORIZED,
            "Authorization",
            "the token is missing or wrong: send it in the header Authorization: Bearer TOKEN");
      } else if (route.method().equals(method)) {
        return route.handler().handle(request);
      }
      allowed.add(route.method().equals("GET") ? "GET, HEAD" : route.method());
    }
    if (allowed.isEmpty()) {
      throw new Problem(Kind.NOT_FOUND, "", "no such route; /api/openapi.json lists them");
    }
    String methods = String.join(", ", allowed);
    return new Problem(Kind.METHOD_NOT_ALLOWED, "", "this path takes " + methods)
        .reply()
        .with("Allow", methods);
  }

  private static void send(HttpExchange exchange, Reply reply, Reply.Body body) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    ON_EVERY_REPLY.forEach(headers::set);
    reply.headers().forEach(headers::set);
    if (reply.length() == 0 || isHead(exchange)) {
      discard(exchange.getRequestBody());
      exchange.sendResponseHeaders(reply.status(), NO_BODY);
      return;
    }
    exchange.sendResponseHeaders(
        reply.status(), reply.length() == Reply.STREAMED ? CHUNKED : reply.length());
    OutputStream out = exchange.getResponseBody();
    body.writeTo(out);
    out.flush();
    discard(exchange.getRequestBody());
    out.close();
  }

  /** Closing on unread bytes resets the connection, and a client that still sends misses why. */
  private static void discard(InputStream rest) throws IOException {
    if (rest.read() >= 0) {
      rest.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static boolean isHead(HttpExchange exchange) {
    return exchange.getRequestMethod().equals("HEAD");
  }
}
