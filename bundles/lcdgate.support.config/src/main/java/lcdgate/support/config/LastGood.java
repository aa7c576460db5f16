package lcdgate.support.config;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lcdgate.api.config.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The settings in force for one configuration. If an edit is invalid, the previous settings stay in
 * force and the log says why. Offer edits from one thread at a time, as Declarative Services does.
 */
public final class LastGood<T> {
  private final String pid;
  private final Function<Settings, T> reader;
  private volatile @Nullable T inForce;

  /** Puts valid settings into force. */
  @FunctionalInterface
  public interface Change<T> {
    /**
     * {@link LastGood#inForce} still gives the previous settings during this call.
     *
     * @throws IOException with the cause, such as a port that is taken, if nothing was changed
     */
    void apply(T settings) throws IOException;
  }

  /**
   * Starts with nothing in force.
   *
   * @param pid the PID or factory PID, which is also the logger's name
   * @param reader reads every key, and leaves its findings in the settings
   */
  public LastGood(String pid, Function<Settings, T> reader) {
    this.pid = pid;
    this.reader = reader;
  }

  /** Reads a configuration, logs its findings, and applies it if it is valid. True if it did. */
  public boolean offer(Map<String, ?> properties, Change<T> change) {
    Logger log = System.getLogger(pid);
    String label = ConfigurationName.label(pid, properties);
    Settings settings = Settings.of(properties);
    T wanted = reader.apply(settings);
    String refusal = String.join("; ", settings.problems());
    try {
      if (refusal.isEmpty()) {
        settings.warnings().forEach(warning -> log.log(Level.WARNING, label + ": " + warning));
        change.apply(wanted);
        inForce = wanted;
        return true;
      }
    } catch (IOException e) {
      refusal = e.getMessage();
    }
    String outcome = inForce == null ? "not started" : "keeping the last good configuration";
    log.log(Level.ERROR, label + ": " + outcome + ": " + refusal);
    return false;
  }

  /** Empty until a configuration has been applied. May be called from any thread. */
  public Optional<T> inForce() {
    return Optional.ofNullable(inForce);
  }
}
