package lcdgate.api.source;

import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gives status pages a kind of value. Register it as a service with {@link #PREFIX}: with the
 * prefix {@code modbus}, a page's {@code {modbus:40001}} shows what {@code read("40001")} answers.
 *
 * <p>Each argument that pages use is asked for about once a second, on a pooled thread. Calls may
 * overlap, but an argument is not asked for again until it has its answer. A call may block: that
 * holds up nothing else, and the field shows {@code --} after three seconds, or past its stated
 * age. It is interrupted when its page or the service goes.
 */
@ConsumerType
@FunctionalInterface
public interface ValueSource {
  /** The service property that holds the word before the colon: letters, digits, - and _. */
  String PREFIX = "source.prefix";

  /**
   * The value now, or empty if there is none.
   *
   * @param argument what follows the colon, without outer spaces; empty if nothing does
   * @throws IOException with the cause, which is logged once; the field shows {@code --}
   */
  Optional<Reading> read(String argument) throws IOException;
}
