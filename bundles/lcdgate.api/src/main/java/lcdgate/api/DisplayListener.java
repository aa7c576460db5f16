package lcdgate.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears a display. Calls come one at a time and in order, on a thread that may be blocked. An
 * exception is logged. A listener that falls 256 changes behind loses the oldest.
 */
@ConsumerType
@FunctionalInterface
public interface DisplayListener {
  /** The state, the reason or the warnings changed. */
  void statusChanged(Status status);

  /** The glass, the stack or a mode may have changed. A burst of changes makes one call. */
  default void glassChanged() {}
}
