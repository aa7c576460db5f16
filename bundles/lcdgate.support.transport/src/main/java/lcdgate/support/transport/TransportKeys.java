package lcdgate.support.transport;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.Bus;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;

/** Reads the keys that several transports have. Stateless; problems go into the settings. */
public final class TransportKeys {
  public static final String READ_BACK = "read.back";

  private static final int SLOWEST_HERTZ = 1_000;
  private static final Pattern WITH_UNIT =
      Pattern.compile("(\\d{1,7}) ?(?:([km])(?:hz)?|hz)", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_DEVICE = 255;

  private TransportKeys() {}

  /** The {@code device}, which is required. */
  public static String device(Settings settings) {
    settings.require("device");
    String device = deviceName(settings, "device").orElse("");
    return isEmulated(settings) ? PortProvider.EMULATOR : device;
  }

  /** A path or a label. It is repeated in reasons, so it must be fit for one line of a log. */
  public static Optional<String> deviceName(Settings settings, String key) {
    return settings.parse(
        key,
        name -> {
          if (name.length() > LONGEST_DEVICE || name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                Names.quote(name)
                    + " is not a path or label of up to "
                    + LONGEST_DEVICE
                    + " printable characters");
          }
          return name;
        });
  }

  public static boolean isEmulated(Settings settings) {
    return settings.word("device").filter(PortProvider.EMULATOR::equalsIgnoreCase).isPresent();
  }

  /** The {@code bus.clock}, if it is given. */
  public static OptionalInt clock(Settings settings, int maxHertz) {
    return settings.parse("bus.clock", text -> hertz(text, maxHertz)).stream()
        .mapToInt(Integer::intValue)
        .findFirst();
  }

  private static int hertz(String text, int maxHertz) {
    Matcher unit = WITH_UNIT.matcher(text);
    String digits = text;
    if (unit.matches()) {
      String prefix = Objects.toString(unit.group(2), "");
      digits =
          unit.group(1) + (prefix.isEmpty() ? "" : prefix.equalsIgnoreCase("k") ? "000" : "000000");
    }
    int hertz = Values.integer(digits, SLOWEST_HERTZ, Math.max(maxHertz, I2cPlace.FASTEST_HERTZ));
    if (hertz > maxHertz) {
      throw new IllegalArgumentException(
          hertz + " Hz is above this controller's limit of " + maxHertz + " Hz");
    }
    return hertz;
  }

  /** Whether to read from a parallel module. */
  public static boolean readBack(Settings settings, Circuit circuit, boolean byDefault) {
    boolean wired = circuit.pins().containsKey("rw");
    boolean reads = settings.flag(READ_BACK, wired && byDefault);
    if (reads && !wired) {
      settings.problem(READ_BACK, "reading needs the module's R/W line: give pin.rw");
    }
    return reads && wired;
  }

  /** Lets {@code read.back} be only off. */
  public static void writeOnly(Settings settings) {
    if (settings.flag(READ_BACK, false)) {
      settings.problem(READ_BACK, "this module's bus is write-only");
    }
  }

  /** Notes that a transport cannot carry a bus, and returns no wiring. */
  public static Optional<Wiring> cannotCarry(String transport, Bus bus, Settings settings) {
    settings.problem(
        "transport", transport + " cannot carry this module, which needs " + need(bus));
    // The wiring's keys cannot be judged, and calling each unknown would bury the cause.
    Stream.of("pin", "key.", "backlight.")
        .flatMap(prefix -> settings.keys(prefix).stream())
        .forEach(settings::has);
    Stream.of("device", "gpio", "address", "bus.clock", READ_BACK).forEach(settings::has);
    return Optional.empty();
  }

  private static String need(Bus bus) {
    if (bus instanceof Bus.Parallel parallel) {
      return parallel.nibbles()
          ? "a parallel bus: use gpio, pcf8574, mcp23008 or mcp23017"
          : "a parallel bus with 8 data lines: use gpio or mcp23017";
    }
    if (bus instanceof Bus.AnyOf several) {
      return several.buses().stream().map(TransportKeys::need).collect(Collectors.joining("; or "));
    }
    return bus instanceof Bus.Serial || bus instanceof Bus.Spi
        ? "a serial bus: use spi or soft-spi"
        : "an I2C bus: use i2c";
  }
}
