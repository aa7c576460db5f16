package lcdgate.http.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import lcdgate.api.Display;
import lcdgate.api.config.Names;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.support.frontend.Noticeboard;

/** What a client asked for. Each method refuses what it cannot read with a {@link Problem}. */
public final class Request {
  private final HttpExchange exchange;
  private final Map<String, String> parameters;

  Request(HttpExchange exchange, Map<String, String> parameters) {
    this.exchange = exchange;
    this.parameters = parameters;
  }

  /** A parameter of the route's path. */
  public String parameter(String name) {
    return decode(name, parameters.getOrDefault(name, "").replace("+", "%2B"));
  }

  /** The display that the path names. */
  public Display display(Noticeboard board) {
    try {
      return board.display(parameter("id"));
    } catch (NoSuchElementException e) {
      throw Problem.of(Kind.NOT_FOUND, "id", e);
    }
  }

  /** The query, which may hold only these names, in any letter case. */
  public Map<String, String> query(Collection<String> known) {
    Map<String, String> query = new LinkedHashMap<>();
    for (String pair :
        Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      String[] sides = pair.split("=", 2);
      String given = decode("query", sides[0]);
      String name =
          Names.find(given, known)
              .orElseThrow(
                  () ->
                      new Problem(
                          Kind.BAD_REQUEST, given, Names.unknown("parameter", given, known)));
      if (query.put(name, sides.length == 1 ? "" : decode(name, sides[1])) != null) {
        throw new Problem(Kind.BAD_REQUEST, name, name + ": is given twice");
      }
    }
    return query;
  }

  /** A header's value; empty if there is none. */
  public String header(String name) {
    return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
  }

  /** The client's IP address. */
  public String client() {
    return exchange.getRemoteAddress().getAddress().getHostAddress();
  }

  public InputStream body() {
    return exchange.getRequestBody();
  }

  /** By way of Latin-1, which is how the server hands on bytes that were not percent-encoded. */
  private static String decode(String field, String encoded) {
    try {
      byte[] bytes = URLDecoder.decode(encoded, ISO_8859_1).getBytes(ISO_8859_1);
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw new Problem(Kind.BAD_REQUEST, field, field + ": is not percent-encoded UTF-8");
    }
  }
}
