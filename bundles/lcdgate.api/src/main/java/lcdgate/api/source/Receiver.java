package lcdgate.api.source;

import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the readings that a {@link ValueSource} pushes. Conditions are judged before a call
 * returns, so no reading is skipped or queued. Thread-safe, does no I/O and never calls the source:
 * it may be called while the source holds a lock. Arguments that are not in use are ignored.
 */
@ProviderType
public interface Receiver {
  /** Takes readings by argument. Those of one call are judged together, as of one moment. */
  void arrived(Map<String, Reading> readings);

  /**
   * Makes these arguments missing until their next reading.
   *
   * @param why the cause, which {@code lcd:value} prints. It is not logged: the source does that
   */
  void missing(Set<String> arguments, String why);
}
