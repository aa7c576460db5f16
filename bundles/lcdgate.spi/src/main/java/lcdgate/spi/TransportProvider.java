package lcdgate.spi;

import java.util.Optional;
import lcdgate.api.config.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service for some wirings. Of several for one name, the highest-ranked is used. It must be
 * thread-safe and never block. If it throws, that display is invalid.
 */
@ConsumerType
@FunctionalInterface
public interface TransportProvider {
  /** The service property with the names, one or several, that {@code transport} may have. */
  String TRANSPORT = "lcdgate.transport";

  /**
   * Reads this transport's keys. Called from any thread; does no I/O. Problems go into {@code
   * settings}, among them a bus that it cannot carry, and the result is then never opened.
   *
   * @param name the one of its names that was chosen
   * @return empty only after noting a problem
   */
  Optional<Wiring> configure(String name, Bus bus, Settings settings);
}
