package lcdgate.modbus.internal.device;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.source.host.SourceHealth;

/** Counts a device's requests, and logs a line for each change, never for a retry. Thread-safe. */
public final class DeviceHealth implements SourceHealth {
  private static final Logger LOG = System.getLogger(DeviceHealth.class.getName());
  private static final int MOST_WARNINGS = 64;

  private final String name;
  private final Set<String> warned = new HashSet<>();
  private Optional<String> lastError = Optional.empty();
  private Optional<String> outage = Optional.empty();
  private long requests;
  private long errors;

  public DeviceHealth(String name) {
    this.name = name;
  }

  public synchronized void countRequest() {
    requests++;
  }

  public synchronized void countError(String cause) {
    errors++;
    lastError = Optional.of(cause);
  }

  /** Logs a fault of some addresses or of one peer, the first time. */
  public synchronized void warnOnce(String fault) {
    if (warned.size() < MOST_WARNINGS && warned.add(fault)) {
      log(Level.WARNING, fault);
    }
  }

  /** Notes that the whole device is out of reach. */
  public synchronized void down(String cause) {
    if (outage.isEmpty()) {
      log(Level.WARNING, cause + ". Retrying.");
    }
    outage = Optional.of(cause);
    lastError = outage;
  }

  /** Ends an outage, if there is one, and then logs {@code news}. */
  public synchronized void up(String news) {
    if (outage.isPresent()) {
      log(Level.INFO, news);
    }
    outage = Optional.empty();
  }

  /** Notes that the device has no valid configuration, which is logged elsewhere. */
  public synchronized void invalid() {
    outage = Optional.of("its configuration is invalid");
    lastError = outage;
  }

  /** Forgets what was logged, as it may be news again under new settings. */
  public synchronized void restart() {
    outage = Optional.empty();
    warned.clear();
  }

  private void log(Level level, String line) {
    LOG.log(level, () -> "modbus " + name + ": " + line);
  }

  @Override
  public synchronized Report report() {
    return new Report(
        "modbus",
        name,
        outage.isEmpty(),
        Map.of("requests", requests, "errors", errors),
        lastError);
  }
}
