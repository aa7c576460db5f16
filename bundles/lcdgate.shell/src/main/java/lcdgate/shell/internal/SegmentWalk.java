package lcdgate.shell.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.config.Names;

/** Where each display's walk through its elements has got to. Thread-safe. */
final class SegmentWalk {
  private final Map<String, Integer> positions = new ConcurrentHashMap<>();

  static List<String> elements(Geometry glass) {
    return IntStream.range(0, glass.width() * glass.height())
        .mapToObj(i -> "S" + i / glass.height() + "." + i % glass.height())
        .toList();
  }

  /** Goes to the next element, the one before, or one by name. Empty past the last. */
  Optional<String> move(String display, List<String> elements, String where) {
    int from = positions.getOrDefault(display, -1);
    int to =
        switch (where.toLowerCase(Locale.ROOT)) {
          case "next" -> from + 1;
          case "back" -> Math.max(0, from - 1);
          case "stop" -> elements.size();
          default ->
              elements.indexOf(
                  Names.find(where, elements)
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  Names.quote(where)
                                      + " is not next, back, stop, a time such as 2s, or an element from S0.0 to "
                                      + elements.get(elements.size() - 1))));
        };
    if (to >= elements.size()) {
      positions.remove(display);
      return Optional.empty();
    }
    positions.put(display, to);
    return Optional.of(elements.get(to));
  }
}
