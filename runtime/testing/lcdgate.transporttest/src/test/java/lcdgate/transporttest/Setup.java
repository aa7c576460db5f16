package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.PortException;
import lcdgate.transport.gpio.internal.GpioTransport;
import lcdgate.transport.i2c.internal.I2cTransport;
import lcdgate.transport.mcp230xx.internal.Mcp230xxTransport;
import lcdgate.transport.pcf8574.internal.Pcf8574Transport;
import lcdgate.transport.softspi.internal.SoftSpiTransport;
import lcdgate.transport.spi.internal.SpiTransport;

/** One configuration, as a transport has read it. */
record Setup(Settings settings, Optional<Wiring> result) {
  static final Bus.Timing TIMING = new Bus.Timing(1000, 450, 60, 20, 195, 10, 360);
  static final Bus.Parallel CHARACTERS = new Bus.Parallel(1, true, TIMING);
  static final Bus.Parallel TWO_ENABLES = new Bus.Parallel(2, true, TIMING);
  static final Bus.Parallel DOTS = new Bus.Parallel(2, false, TIMING);
  static final Bus.Serial SERIAL = new Bus.Serial(3_125_000, 350);
  static final Bus.I2c SEGMENTS = new Bus.I2c(List.of(0x38, 0x39), List.of(0), 100_000);

  /**
   * Reads keys.
   *
   * @param keys as {@code a=1; b=2}; {@code device} is {@code /dev/x} unless it is given
   */
  static Setup of(String transport, Bus bus, String keys) {
    Map<String, String> given = new HashMap<>(Map.of("device", "/dev/x"));
    Stream.of(keys.split(";", -1))
        .filter(entry -> !entry.isBlank())
        .map(entry -> entry.split("=", 2))
        .forEach(entry -> given.put(entry[0].strip(), entry[1].strip()));
    Settings settings = Settings.of(given);
    Optional<Wiring> result = provider(transport).configure(transport, bus, settings);
    settings.rejectUnknownKeys();
    return new Setup(settings, result);
  }

  private static TransportProvider provider(String transport) {
    return switch (transport) {
      case "gpio" -> new GpioTransport();
      case "pcf8574" -> new Pcf8574Transport();
      case "mcp23008", "mcp23017" -> new Mcp230xxTransport();
      case "spi" -> new SpiTransport();
      case "soft-spi" -> new SoftSpiTransport();
      case "i2c" -> new I2cTransport();
      default -> throw new IllegalArgumentException(transport);
    };
  }

  /** Each hex byte as a step with this wait: {@code c80} is a command, {@code d41} data. */
  static Batch batch(int waitNanos, String steps) {
    Batch batch = new Batch();
    for (String step : steps.split(" ", -1)) {
      Step kind = step.startsWith("c") ? Step.COMMAND : Step.DATA;
      batch.add(kind, Integer.parseInt(step.substring(1), 16), waitNanos);
    }
    return batch;
  }

  List<String> problems() {
    return settings.problems();
  }

  Wiring wiring() {
    assertThat(problems()).isEmpty();
    return result.orElseThrow();
  }

  /** Opens the link with the backlight on. */
  Link open(RecordingBoard board) throws PortException {
    board.wire(wiring().circuit());
    return wiring().open(board, true);
  }
}
