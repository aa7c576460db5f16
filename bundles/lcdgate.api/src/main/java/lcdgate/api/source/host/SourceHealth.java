package lcdgate.api.source.host;

import java.util.Map;
import java.util.Optional;

/** A service for each device or connection behind a source, for as long as it is configured. */
@FunctionalInterface
public interface SourceHealth {
  /** How it is doing now. Never blocks. */
  Report report();

  /**
   * The health of one device or connection. Immutable.
   *
   * @param source the prefix of its fields, such as {@code modbus}
   * @param name what its fields' arguments start with, up to a slash; empty if it serves them all
   * @param counters totals since its start, under lower-case names such as {@code requests}
   * @param lastError the latest failure, which stays after it has recovered
   */
  record Report(
      String source,
      String name,
      boolean up,
      Map<String, Long> counters,
      Optional<String> lastError) {
    public Report {
      counters = Map.copyOf(counters);
    }
  }
}
