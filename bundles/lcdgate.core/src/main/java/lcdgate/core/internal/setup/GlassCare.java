package lcdgate.core.internal.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Content;
import lcdgate.core.internal.schedule.Job;
import lcdgate.spi.Modes;

/**
 * The settings that spare glass and backlight.
 *
 * @param backlightTimeout zero for none
 * @param idle what the time-out does
 * @param shiftEvery how often the picture moves against burn-in; zero for never
 * @param restEvery zero for no rest
 */
public record GlassCare(
    Duration backlightTimeout,
    Idle idle,
    Duration shiftEvery,
    Duration restEvery,
    Duration restLength,
    Optional<Path> temperatureSource,
    double coldest,
    double hottest) {
  private static final long BLINK_NANOS = 500_000_000;

  /** What happens when {@code backlight.timeout} has passed. An OLED has no backlight to spare. */
  enum Idle {
    BACKLIGHT_OFF,
    DIM,
    BLANK
  }

  /**
   * Whether something is on now.
   *
   * @param until when to ask again
   */
  public record Phase(boolean on, long until) {
    public static final Phase ON = new Phase(true, Job.NEVER);
    static final Phase OFF = new Phase(false, Job.NEVER);
  }

  public static GlassCare read(Settings settings, Geometry glass, boolean emitsLight) {
    Duration second = Duration.ofSeconds(1);
    Duration month = Duration.ofDays(31);
    Duration every = settings.durationOrOff("rest.every", Duration.ZERO, second, month);
    Duration length = settings.duration("rest.length", Duration.ofMinutes(1), second, month);
    if (!every.isZero() && length.compareTo(every) >= 0) {
      settings.problem("rest.length", "must be shorter than rest.every");
    }
    Idle idle = Idle.BACKLIGHT_OFF;
    if (emitsLight) {
      idle =
          settings.choice("backlight.idle", "off", List.of("off", "dim")).equals("dim")
              ? Idle.DIM
              : Idle.BLANK;
    }
    Duration shift = Duration.ZERO;
    if (glass.kind() == Geometry.Kind.DOTS) {
      shift =
          settings.durationOrOff(
              "burn-in.shift", Duration.ofMinutes(emitsLight ? 3 : 0), second, month);
    }
    return new GlassCare(
        settings.durationOrOff("backlight.timeout", Duration.ZERO, second, month),
        idle,
        shift,
        every,
        length,
        settings.parse("temperature.source", name -> sensor(Path.of(name), settings.folder())),
        settings.decimal("temperature.min", -273, -273, 1000),
        settings.decimal("temperature.max", 1000, -273, 1000));
  }

  /** A relative name starts at the configuration's folder, unless it is found only as it stands. */
  private static Path sensor(Path name, Path folder) {
    return Files.exists(name) && !Files.exists(folder.resolve(name)) ? name : folder.resolve(name);
  }

  /** The modes for a glass that has timed out. */
  public Modes whenIdle(Modes modes) {
    if (idle == Idle.BACKLIGHT_OFF) {
      return modes;
    }
    return idle == Idle.DIM && modes.values().containsKey("contrast")
        ? modes.with("contrast", "0")
        : modes.with(Modes.POWER, "off");
  }

  public Phase backlight(Scene scene, long now) {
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
  public Phase inUse(Scene scene, long now) {
    if (backlightTimeout.isZero()
        || scene.isUrgent()
        || scene.content().backlight() != Content.Backlight.AUTO) {
      return Phase.ON;
    }
    long dark = scene.activeAt() + backlightTimeout.toNanos();
    return now < dark ? new Phase(true, dark) : Phase.OFF;
  }

  /** Whether the glass is dark for a reason that a key would end. */
  public boolean isAsleep(Scene scene, boolean hasBacklight, long now) {
    boolean timesOut =
        idle != Idle.BACKLIGHT_OFF || (hasBacklight && scene.modes().isOn(ModeTable.BACKLIGHT));
    return !awake(scene, now).on() || (timesOut && !inUse(scene, now).on());
  }

  /** The glass rests at the end of each period, but never over an alert. */
  public Phase awake(Scene scene, long now) {
    if (restEvery.isZero() || scene.isUrgent()) {
      return Phase.ON;
    }
    long periodEnd = now - (now - scene.restFrom()) % restEvery.toNanos() + restEvery.toNanos();
    long restStart = periodEnd - restLength.toNanos();
    return now < restStart ? new Phase(true, restStart) : new Phase(false, periodEnd);
  }
}
