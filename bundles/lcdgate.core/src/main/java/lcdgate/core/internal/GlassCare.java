package lcdgate.core.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content;

/**
 * The settings that spare glass and backlight.
 *
 * @param backlightTimeout zero for none
 * @param restEvery zero for no rest
 */
record GlassCare(
    Duration backlightTimeout,
    Duration restEvery,
    Duration restLength,
    Optional<Path> temperatureSource,
    double coldest,
    double hottest) {
  private static final long BLINK_NANOS = 500_000_000;

  /**
   * Whether something is on now.
   *
   * @param until when to ask again
   */
  record Phase(boolean on, long until) {
    static final Phase ON = new Phase(true, Job.NEVER);
    static final Phase OFF = new Phase(false, Job.NEVER);
  }

  static GlassCare read(Settings settings) {
    Duration second = Duration.ofSeconds(1);
    Duration month = Duration.ofDays(31);
    Duration every = settings.durationOrOff("rest.every", Duration.ZERO, second, month);
    Duration length = settings.duration("rest.length", Duration.ofMinutes(1), second, month);
    if (!every.isZero() && length.compareTo(every) >= 0) {
      settings.problem("rest.length", "must be shorter than rest.every");
    }
    return new GlassCare(
        settings.durationOrOff("backlight.timeout", Duration.ZERO, second, month),
        every,
        length,
        settings.parse("temperature.source", Path::of),
        settings.decimal("temperature.min", -273, -273, 1000),
        settings.decimal("temperature.max", 1000, -273, 1000));
  }

  Phase backlight(Scene scene, long now) {
    if (!scene.modes().isOn(ModeTable.BACKLIGHT)) {
      return Phase.OFF;
    }
    return switch (scene.content().backlight()) {
      case ON -> Phase.ON;
      case OFF -> Phase.OFF;
      case BLINK -> {
        long beats = (now - scene.shownAt()) / BLINK_NANOS;
        yield new Phase(beats % 2 == 0, scene.shownAt() + (beats + 1) * BLINK_NANOS);
      }
      case AUTO -> inUse(scene, now);
    };
  }

  /** Off once {@code backlight.timeout} has passed without activity. */
  Phase inUse(Scene scene, long now) {
    if (backlightTimeout.isZero()
        || scene.isUrgent()
        || scene.content().backlight() != Content.Backlight.AUTO) {
      return Phase.ON;
    }
    long dark = scene.activeAt() + backlightTimeout.toNanos();
    return now < dark ? new Phase(true, dark) : Phase.OFF;
  }

  /** Whether the glass is dark for a reason that a key would end. */
  boolean isAsleep(Scene scene, boolean hasBacklight, long now) {
    boolean timesOut = hasBacklight && scene.modes().isOn(ModeTable.BACKLIGHT);
    return !awake(scene, now).on() || (timesOut && !inUse(scene, now).on());
  }

  /** The glass rests at the end of each period, but never over an alert. */
  Phase awake(Scene scene, long now) {
    if (restEvery.isZero() || scene.isUrgent()) {
      return Phase.ON;
    }
    long periodEnd = now - (now - scene.restFrom()) % restEvery.toNanos() + restEvery.toNanos();
    long restStart = periodEnd - restLength.toNanos();
    return now < restStart ? new Phase(true, restStart) : new Phase(false, periodEnd);
  }
}
