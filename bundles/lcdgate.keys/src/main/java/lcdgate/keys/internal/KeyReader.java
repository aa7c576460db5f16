package lcdgate.keys.internal;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeySink;
import lcdgate.spi.port.PortException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one configuration's device open, whatever fails or is swapped. Each cause is logged once,
 * not at each retry. Used by one thread.
 */
final class KeyReader implements AutoCloseable {
  /** How soon a fault is retried, and a change of services or a stop is noticed. */
  static final long STEP_NANOS = 250_000_000;

  /** Services come a moment after the start, so only a longer wait is worth a line in the log. */
  private static final int QUIET_STEPS = 40;

  /**
   * The services that a device is opened with.
   *
   * @param display null while it is absent. It comes first, so that it gets a line that both name
   */
  record Services(
      @Nullable KeySink display, @Nullable KeyPorts ports, @Nullable KeyClaims claims) {}

  private final KeysSettings settings;
  private final String owner;
  private final Supplier<Services> services;
  private final BiConsumer<Level, String> log;
  private Services used = new Services(null, null, null);
  private @Nullable OpenKeys open;
  private int stepsWaited;
  private String state = "";
  private List<String> warnings = List.of();

  KeyReader(
      KeysSettings settings,
      String owner,
      Supplier<Services> services,
      BiConsumer<Level, String> log) {
    this.settings = settings;
    this.owner = owner;
    this.services = services;
    this.log = log;
  }

  /**
   * Reads the keys for up to {@link #STEP_NANOS}. False if it cannot, and the caller should wait.
   */
  boolean step() {
    Services now = services.get();
    if (!now.equals(used)) {
      close();
      used = now;
    }
    KeySink display = now.display();
    KeyPorts ports = now.ports();
    KeyClaims claims = now.claims();
    if (display == null || ports == null || claims == null) {
      if (++stepsWaited >= QUIET_STEPS) {
        report(
            Level.WARNING,
            display == null || claims == null
                ? "waiting: there is no display " + settings.display()
                : "waiting: no bundle provides the ports for keys: start or install lcdgate.linux");
      }
      return false;
    }
    stepsWaited = 0;
    try {
      OpenKeys keys = open != null ? open : OpenKeys.open(settings, ports, claims, owner, display);
      boolean fresh = open == null;
      open = keys;
      keys.read(fresh ? 0 : STEP_NANOS);
      report(Level.INFO, "online");
      warn(keys.warnings());
      return true;
    } catch (PortException e) {
      return fail(e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      return fail("a bundle failed with " + e);
    }
  }

  private boolean fail(String cause) {
    close();
    report(Level.WARNING, "offline: " + cause + (cause.endsWith("?") ? "" : ".") + " Retrying.");
    return false;
  }

  private void report(Level level, String newState) {
    if (!newState.equals(state)) {
      state = newState;
      log.accept(level, newState);
    }
  }

  private void warn(List<String> newWarnings) {
    newWarnings.stream()
        .filter(warning -> !warnings.contains(warning))
        .forEach(warning -> log.accept(Level.WARNING, warning));
    warnings = newWarnings;
  }

  /** Lets go of the device. The next step opens it again. */
  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
    KeyClaims claims = used.claims();
    if (claims != null) {
      claims.release(owner);
    }
  }
}
