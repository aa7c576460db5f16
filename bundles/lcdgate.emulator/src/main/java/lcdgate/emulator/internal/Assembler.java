package lcdgate.emulator.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdgate.api.Glass;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Circuit;

/** Builds the module that a display's settings describe, on the adapter of its circuit. */
final class Assembler {
  private static final String OVERRIDE = "emulator.controller";
  private static final List<String> MODELS =
      List.of(
          "HD44780", "SPLC780D", "AIP31066", "ST7036", "SBN1661", "SED1520", "PCF8576C", "PCF8576");
  private static final Pattern SIZE =
      Pattern.compile("(?i)([1-9]\\d{0,2})\\s*[x×*]\\s*([1-9]\\d{0,2})(.*)");

  private record Size(int width, int height, boolean linear) {}

  private final Circuit circuit;
  private final Settings settings;
  private final Breaches breaches;
  private final Random random;
  private final String adapter;

  Assembler(Circuit circuit, Settings settings, Breaches breaches, Random random) {
    this.circuit = circuit;
    this.settings = settings;
    this.breaches = breaches;
    this.random = random;
    adapter = circuit.adapter();
  }

  /** Empty only if the settings have a problem. */
  Optional<Assembly> assemble() {
    String key = settings.has(OVERRIDE) ? OVERRIDE : "controller";
    String name = settings.word(key).orElse("");
    Optional<String> model = Names.find(name, MODELS);
    if (model.isEmpty()) {
      settings.problem(
          key,
          "the emulator has no model of "
              + Names.quote(name)
              + "; set "
              + OVERRIDE
              + " to one of "
              + String.join(", ", MODELS));
      return Optional.empty();
    }
    Optional<Assembly> assembly =
        switch (model.get()) {
          case "HD44780" -> hd44780(ExecutionTimes.HD44780, ParallelTiming.HD44780);
          case "SPLC780D" -> hd44780(ExecutionTimes.SPLC780D, ParallelTiming.SPLC780D);
          case "AIP31066" -> hd44780(ExecutionTimes.AIP31066, ParallelTiming.HD44780);
          case "ST7036" -> st7036();
          case "SBN1661", "SED1520" -> sbn1661();
          default -> pcf8576c();
        };
    if (assembly.isEmpty() && settings.problems().isEmpty()) {
      settings.problem("transport", "the emulator cannot put a " + model.get() + " on " + adapter);
    }
    return assembly;
  }

  private Optional<Assembly> hd44780(ExecutionTimes times, ParallelTiming timing) {
    Size size = size(new Size(16, 2, false), 80, 4);
    boolean twoChips = size.height() == 4 && size.width() > 20;
    List<Hd44780> chips =
        IntStream.range(0, twoChips ? 2 : 1)
            .mapToObj(index -> new Hd44780(index, times, breaches, random))
            .toList();
    boolean split = size.equals(new Size(16, 1, false));
    CharacterGlass glass =
        new CharacterGlass(chips, rom(Rom.A00), size.width(), size.height(), split);
    return parallel(chips, timing, glass::look);
  }

  private Optional<Assembly> st7036() {
    Size size = size(new Size(16, 2, false), 80, 3);
    St7036.Straps straps =
        new St7036.Straps(
            integer("glyph.slots", 8, 0, 8),
            size.height() == 3,
            volts("supply", 3.0),
            volts("glass.volts.min", 2.7),
            volts("glass.volts.max", 7.0));
    St7036 chip = new St7036(straps, breaches, random);
    List<St7036> chips = List.of(chip);
    CharacterGlass glass =
        new CharacterGlass(chips, rom(Rom.ST7036_0A), size.width(), size.height(), false);
    if (adapter.equals("spi") || adapter.equals("soft-spi")) {
      return Optional.of(
          new Assembly(
              chips, new SerialBus(circuit, chip, breaches), Optional.empty(), glass::look));
    }
    return parallel(chips, ParallelTiming.HD44780, glass::look);
  }

  private Optional<Assembly> sbn1661() {
    int widest = 2 * Sbn1661.SEGMENTS;
    Size size = size(new Size(widest, Sbn1661.ROWS, false), widest, Sbn1661.ROWS);
    int half = size.width() > Sbn1661.SEGMENTS ? (size.width() + 1) / 2 : size.width();
    List<Sbn1661> chips =
        IntStream.range(0, size.width() > half ? 2 : 1)
            .mapToObj(index -> new Sbn1661(index, breaches, random))
            .toList();
    return parallel(
        chips,
        ParallelTiming.SBN1661,
        (backlight, at) -> {
          Bitmap dots =
              Bitmap.of(
                  size.width(), size.height(), (x, y) -> chips.get(x / half).isLit(x % half, y));
          return new Glass(dots, dots, List.of(), backlight, true);
        });
  }

  private Optional<Assembly> pcf8576c() {
    Pcf8576c chip =
        new Pcf8576c(
            integer("subaddress", 0, 0, 7),
            integer("chips", 1, 1, 8),
            integer("backplanes", 4, 1, 4),
            VirtualI2c.hertzOf(circuit),
            breaches,
            random);
    Connector backlightOnly =
        new Connector(circuit) {
          @Override
          void changed(int before, int after, int outputs, long at) {}
        };
    return Optional.of(
            new Assembly(
                List.of(chip),
                backlightOnly,
                Optional.of(chip),
                (backlight, at) -> chip.glass(backlight)))
        .filter(assembly -> adapter.equals("i2c"));
  }

  private Optional<Assembly> parallel(
      List<? extends ParallelChip> chips, ParallelTiming timing, Assembly.View view) {
    ParallelBus bus = new ParallelBus(circuit, chips, timing, breaches);
    Optional<I2cTarget> expander =
        switch (adapter) {
          case "pcf8574" -> Optional.of(new Pcf8574(circuit, bus));
          case "mcp23008" -> Optional.of(new Mcp230xx(1, circuit, bus));
          case "mcp23017" -> Optional.of(new Mcp230xx(2, circuit, bus));
          default -> Optional.empty();
        };
    return Optional.of(new Assembly(chips, bus, expander, view))
        .filter(assembly -> expander.isPresent() || adapter.equals("gpio"));
  }

  private Size size(Size fallback, int widest, int highest) {
    return value("size")
        .map(SIZE::matcher)
        .filter(Matcher::matches)
        .map(
            size ->
                new Size(
                    Math.min(widest, Integer.parseInt(size.group(1))),
                    Math.min(highest, Integer.parseInt(size.group(2))),
                    size.group(3).toLowerCase(Locale.ROOT).contains("linear")))
        .orElse(fallback);
  }

  private Rom rom(Rom fallback) {
    return value("rom").flatMap(Rom::named).orElse(fallback);
  }

  private int integer(String key, int fallback, int min, int max) {
    return tolerate(key, text -> Values.integer(text, min, max)).orElse(fallback);
  }

  private double volts(String key, double fallback) {
    return tolerate(key, text -> Values.decimal(text, 0, 20)).orElse(fallback);
  }

  /** These keys are the driver's, which reports a bad value once. */
  private <T> Optional<T> tolerate(String key, Function<String, T> parser) {
    try {
      return value(key).map(parser);
    } catch (IllegalArgumentException refusedByTheDriver) {
      return Optional.empty();
    }
  }

  /** Prefers the driver's reading, whose spelling and default then stay in force. */
  private Optional<String> value(String key) {
    return Optional.ofNullable(settings.inForce().get(key)).or(() -> settings.word(key));
  }
}
