package lcdgate.spi;

import lcdgate.api.config.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that drives some controllers. Of several for one name, the highest-ranked is used. It
 * must be thread-safe and never block. If it throws, that display is invalid.
 */
@ConsumerType
@FunctionalInterface
public interface DriverProvider {
  /** The service property with the names, one or several, that a profile's controller may have. */
  String CONTROLLER = "lcdgate.controller";

  /**
   * Reads this driver's keys from a display's settings, which lie over its module's profile. Called
   * from any thread; does no I/O. Problems go into {@code settings}, and the result is then asked
   * only for its bus, modes and geometry, so that the other problems are found too.
   */
  Controller configure(Settings settings);
}
