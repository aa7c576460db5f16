package lcdgate.core.internal.render.text;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The built-in icons. */
public final class Icons {
  private static final Map<String, Cell> BY_NAME = new TreeMap<>();

  static {
    for (List<String> line : TextTable.read("icons.txt")) {
      BY_NAME.put(line.get(0), Cell.of(line.get(1)).withStandIn(line.get(2)));
    }
  }

  private Icons() {}

  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  static Optional<Cell> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name.strip().toLowerCase(Locale.ROOT)));
  }
}
