package lcdgate.api.source;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lets menus write a kind of value. Register it as a service with {@link ValueSource#PREFIX}. It is
 * called on a pooled thread, once for each write that someone confirmed.
 */
@ConsumerType
@FunctionalInterface
public interface ValueWriter {
  /**
   * Writes the value now, and returns when that is done. A write that fails must not be repeated or
   * kept for later.
   *
   * @param argument what follows the colon in the field
   * @param value text as a {@link Reading} would have it; a number has no exponent
   * @throws IOException with a short cause, if writing is off, the value does not fit, or it failed
   */
  void write(String argument, String value) throws IOException;
}
