package lcdgate.core.internal.writer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import lcdgate.api.config.TextFile;
import lcdgate.api.config.Values;
import lcdgate.api.source.host.OneWire;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.setup.GlassCare;

/** Reads the temperature of the glass, on a thread of its own because a sensor can hang. */
public final class Thermometer implements Job {
  public static final String WARNINGS = "temperature";

  private static final long PERIOD_NANOS = 2_000_000_000L;

  private final Path source;
  private final GlassCare care;
  private final WriterLease lease;
  private final Scheduler scheduler;

  public Thermometer(Path source, GlassCare care, WriterLease lease, Scheduler scheduler) {
    this.source = source;
    this.care = care;
    this.lease = lease;
    this.scheduler = scheduler;
  }

  @Override
  public long step() {
    try {
      double celsius = read();
      publish(OptionalInt.of((int) Math.round(celsius)), rangeWarnings(celsius));
    } catch (IOException | IllegalArgumentException e) {
      publish(OptionalInt.empty(), List.of("the temperature cannot be read: " + e.getMessage()));
    }
    return scheduler.now() + PERIOD_NANOS;
  }

  /** A whole number is in thousandths, as sysfs gives it; one with a point is in degrees. */
  private double read() throws IOException {
    String text = OneWire.temperatureOrText(TextFile.read(source, 4096).strip());
    return text.contains(".") || text.contains(",")
        ? Values.decimal(text, -273, 1000)
        : Values.integer(text, -273_000, 1_000_000) / 1000.0;
  }

  /** The text leaves the reading out, so that each degree does not make a new line in the log. */
  private List<String> rangeWarnings(double celsius) {
    if (celsius >= care.coldest() && celsius <= care.hottest()) {
      return List.of();
    }
    String side =
        celsius < care.coldest()
            ? "below " + Math.round(care.coldest())
            : "above " + Math.round(care.hottest());
    return List.of("the temperature is " + side + " °C, outside the module's operating range");
  }

  private void publish(OptionalInt celsius, List<String> warnings) {
    lease.temperature(celsius);
    lease.report(status -> status.warn(WARNINGS, warnings));
  }
}
