package lcdgate.support.transport;

import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;

/**
 * How a four-line serial bus is clocked. Immutable.
 *
 * @param maxHertz the controller's limit
 * @param stated the clock that the user set
 */
public record SerialTiming(
    int mode, int usualHertz, int maxHertz, int holdNanos, OptionalInt stated) {
  /** A byte then takes about as long as a character controller needs to execute one. */
  private static final int CHARACTER_HERTZ = 250_000;

  /** Reads {@code bus.clock}. Empty if the bus is not serial. */
  public static Optional<SerialTiming> read(Bus bus, Settings settings) {
    return bus.as(Bus.Spi.class)
        .map(spi -> read(settings, 0, spi.maxHertz(), spi.maxHertz(), spi.holdNanos()))
        .or(
            () ->
                bus.as(Bus.Serial.class)
                    .map(
                        slow ->
                            read(settings, 3, CHARACTER_HERTZ, slow.maxHertz(), slow.holdNanos())));
  }

  private static SerialTiming read(Settings settings, int mode, int usual, int max, int hold) {
    return new SerialTiming(
        mode, Math.min(usual, max), max, hold, TransportKeys.clock(settings, max));
  }

  /** The clock to ask of an SPI device. */
  public int hertz() {
    return stated.orElse(usualHertz);
  }
}
