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
import lcdgate.emulator.internal.adapter.Mcp230xx;
import lcdgate.emulator.internal.adapter.Pcf8574;
import lcdgate.emulator.internal.board.VirtualI2c;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.ParallelTiming;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.ParallelChip;
import lcdgate.emulator.internal.controller.character.BusyTimes;
import lcdgate.emulator.internal.controller.character.CharacterGlass;
import lcdgate.emulator.internal.controller.character.CharacterRom;
import lcdgate.emulator.internal.controller.character.Hd44780Model;
import lcdgate.emulator.internal.controller.character.St7036Model;
import lcdgate.emulator.internal.controller.paged.Sbn1661Model;
import lcdgate.emulator.internal.controller.segment.Pcf8576cModel;
import lcdgate.emulator.internal.module.WiredModule;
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
  Optional<WiredModule> assemble() {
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
    Optional<WiredModule> module =
        switch (model.get()) {
          case "HD44780" -> hd44780(BusyTimes.HD44780, ParallelTiming.HD44780);
          case "SPLC780D" -> hd44780(BusyTimes.SPLC780D, ParallelTiming.SPLC780D);
          case "AIP31066" -> hd44780(BusyTimes.AIP31066, ParallelTiming.HD44780);
          case "ST7036" -> st7036();
          case "SBN1661", "SED1520" -> sbn1661();
          default -> pcf8576c();
        };
    if (module.isEmpty() && settings.problems().isEmpty()) {
      settings.problem("transport", "the emulator cannot put a " + model.get() + " on " + adapter);
    }
    return module;
  }

  private Optional<WiredModule> hd44780(BusyTimes times, ParallelTiming timing) {
    Size size = size(new Size(16, 2, false), 80, 4);
    boolean twoChips = size.height() == 4 && size.width() > 20;
    List<Hd44780Model> chips =
        IntStream.range(0, twoChips ? 2 : 1)
            .mapToObj(index -> new Hd44780Model(index, times, breaches, random))
            .toList();
    boolean split = size.equals(new Size(16, 1, false));
    CharacterGlass glass =
        new CharacterGlass(chips, rom(CharacterRom.A00), size.width(), size.height(), split);
    return parallel(chips, timing, glass::look);
  }

  private Optional<WiredModule> st7036() {
    Size size = size(new Size(16, 2, false), 80, 3);
    St7036Model.Straps straps =
        new St7036Model.Straps(
            integer("glyph.slots", 8, 0, 8),
            size.height() == 3,
            volts("supply", 3.0),
            volts("glass.volts.min", 2.7),
            volts("glass.volts.max", 7.0));
    St7036Model chip = new St7036Model(straps, breaches, random);
    List<St7036Model> chips = List.of(chip);
    CharacterGlass glass =
        new CharacterGlass(chips, rom(CharacterRom.ST7036_0A), size.width(), size.height(), false);
    if (adapter.equals("spi") || adapter.equals("soft-spi")) {
      return Optional.of(
          new WiredModule(
              chips, new SerialBus(circuit, chip, breaches), Optional.empty(), glass::look));
    }
    return parallel(chips, ParallelTiming.HD44780, glass::look);
  }

  private Optional<WiredModule> sbn1661() {
    int widest = 2 * Sbn1661Model.SEGMENTS;
    Size size = size(new Size(widest, Sbn1661Model.ROWS, false), widest, Sbn1661Model.ROWS);
    int half = size.width() > Sbn1661Model.SEGMENTS ? (size.width() + 1) / 2 : size.width();
    List<Sbn1661Model> chips =
        IntStream.range(0, size.width() > half ? 2 : 1)
            .mapToObj(index -> new Sbn1661Model(index, breaches, random))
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

  private Optional<WiredModule> pcf8576c() {
    Pcf8576cModel chip =
        new Pcf8576cModel(
            integer("subaddress", 0, 0, 7),
            integer("chips", 1, 1, 8),
            integer("backplanes", 4, 1, 4),
            VirtualI2c.hertzOf(circuit),
            breaches,
            random);
    Connector backlightOnly =
        new Connector(circuit) {
          @Override
          public void changed(int before, int after, int outputs, long at) {}
        };
    return Optional.of(
            new WiredModule(
                List.of(chip),
                backlightOnly,
                Optional.of(chip),
                (backlight, at) -> chip.glass(backlight)))
        .filter(module -> adapter.equals("i2c"));
  }

  private Optional<WiredModule> parallel(
      List<? extends ParallelChip> chips, ParallelTiming timing, WiredModule.View view) {
    ParallelBus bus = new ParallelBus(circuit, chips, timing, breaches);
    Optional<I2cDevice> expander =
        switch (adapter) {
          case "pcf8574" -> Optional.of(new Pcf8574(circuit, bus));
          case "mcp23008" -> Optional.of(new Mcp230xx(1, circuit, bus));
          case "mcp23017" -> Optional.of(new Mcp230xx(2, circuit, bus));
          default -> Optional.empty();
        };
    return Optional.of(new WiredModule(chips, bus, expander, view))
        .filter(module -> expander.isPresent() || adapter.equals("gpio"));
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

  private CharacterRom rom(CharacterRom fallback) {
    return value("rom").flatMap(CharacterRom::named).orElse(fallback);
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
