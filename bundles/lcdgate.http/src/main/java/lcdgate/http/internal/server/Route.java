package lcdgate.http.internal.server;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One method on one path.
 *
 * @param segments the path between its slashes; one in braces is a parameter
 */
public record Route(String method, List<String> segments, boolean needsToken, Handler handler) {
  /** Refuses with a {@link Problem}; an {@link IOException} means that the client has gone. */
  @FunctionalInterface
  public interface Handler {
    Reply handle(Request request) throws IOException;
  }

  public static Route guarded(String method, String path, Handler handler) {
    return new Route(method, split(path), true, handler);
  }

  public static Route open(String path, Handler handler) {
    return new Route("GET", split(path), false, handler);
  }

  static List<String> split(String path) {
    return List.of(path.split("/", -1));
  }

  /** The parameters, still percent-encoded, if a request's path is this one. */
  Optional<Map<String, String>> match(List<String> given) {
    if (given.size() != segments.size()) {
      return Optional.empty();
    }
    Map<String, String> parameters = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      String segment = segments.get(i);
      if (segment.startsWith("{")) {
        parameters.put(segment.substring(1, segment.length() - 1), given.get(i));
      } else if (!segment.equals(given.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(parameters);
  }
}
