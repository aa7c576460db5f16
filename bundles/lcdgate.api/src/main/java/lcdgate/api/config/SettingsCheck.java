package lcdgate.api.config;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Validates the configurations of one PID for {@code lcdgate check}. Register it as a service with
 * {@link #PID}. It may be called from any thread, and must open no bus or socket.
 */
@ConsumerType
@FunctionalInterface
public interface SettingsCheck {
  /** The service property that names the PID or factory PID. */
  String PID = "settings.pid";

  /**
   * Reads every key as a running gateway would, and leaves the problems in {@code settings}.
   *
   * @param name the name of a factory configuration; empty for any other
   */
  void check(String name, Settings settings);
}
