package lcdgate.support.character;

import lcdgate.api.config.Settings;

/** How long a controller is busy after each kind of write, at its slowest. Immutable. */
public record ExecutionTimes(int instructionNanos, int dataNanos, int clearNanos) {
  private static final double LONGEST_MICROS = 100_000;

  /** These times, each replaced by its {@code time.*} key where that is given. */
  public ExecutionTimes overriddenBy(Settings settings) {
    return new ExecutionTimes(
        nanos(settings, "time.instruction.us", instructionNanos),
        nanos(settings, "time.data.us", dataNanos),
        nanos(settings, "time.clear.us", clearNanos));
  }

  private static int nanos(Settings settings, String key, int fallback) {
    return (int) Math.round(settings.decimal(key, fallback / 1e3, 1, LONGEST_MICROS) * 1e3);
  }
}
