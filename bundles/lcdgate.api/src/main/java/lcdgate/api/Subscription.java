package lcdgate.api;

import org.osgi.annotation.versioning.ProviderType;

/** A listener's registration. Thread-safe. */
@ProviderType
public interface Subscription extends AutoCloseable {
  /** Stops further calls, without waiting for one that is under way. */
  @Override
  void close();
}
