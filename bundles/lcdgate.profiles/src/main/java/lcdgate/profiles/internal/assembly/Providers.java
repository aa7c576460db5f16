package lcdgate.profiles.internal.assembly;

import java.util.Map;
import java.util.Optional;

/** The drivers, transports or ports that are there now, by the names that they serve. */
public interface Providers<T> {
  /** The best one for a name in any letter case. */
  Optional<T> find(String name);

  /** Every name that is or was served, with the bundle that served it last. */
  Map<String, String> seen();
}
