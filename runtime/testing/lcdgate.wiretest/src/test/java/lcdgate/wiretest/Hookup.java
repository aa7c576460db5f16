package lcdgate.wiretest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A module on one wiring, as the lines of its configuration. */
record Hookup(List<String> lines) {
  static final String GPIO_4 = "transport = gpio; pin.rs = 8; pin.e = 9; pin.data = 4,5,6,7";
  static final String GPIO_8 =
      "transport = gpio; pin.rs = 8; pin.e = 9; pin.data = 0,1,2,3,4,5,6,7";
  static final String PCF8574 = "transport = pcf8574; address = 0x27; bus.clock = 100000";
  static final String MCP23008 = "transport = mcp23008; address = 0x20; bus.clock = 100000";
  static final String MCP23017 =
      "transport = mcp23017; address = 0x20; bus.clock = 100000; pin.rs = 8; pin.e = 9;"
          + " pin.rw = 10; pin.data = 0,1,2,3,4,5,6,7";
  static final String READING = "pin.rw = 10; read.back = on";
  static final String BLIND = "read.back = off";
  static final String SECOND_ENABLE = "pin.e2 = 11";

  static final Hookup BACKPACK = of("module = JHD824B", PCF8574);
  static final Hookup COG = of("module = JHG1202A; transport = spi; pin.rs = 5; pin.reset = 6");
  static final Hookup GRAPHIC = of("module = JHB12232A", GPIO_8, SECOND_ENABLE, "pin.reset = 12");
  static final Hookup GRAPHIC_ON_EXPANDER = of("module = JHB12232A", MCP23017, SECOND_ENABLE);
  static final Hookup SEGMENTS = of("module = JHB7019A; transport = i2c");

  /** Takes lines, or several of them with semicolons between. */
  static Hookup of(String... parts) {
    return new Hookup(List.of()).with(parts);
  }

  /** A copy in which these lines replace those with the same keys. */
  Hookup with(String... parts) {
    List<String> all = new ArrayList<>(lines);
    for (String line : String.join(";", parts).split("; *", -1)) {
      all.removeIf(old -> old.startsWith(line.substring(0, line.indexOf('=') + 1)));
      all.add(line);
    }
    return new Hookup(List.copyOf(all));
  }

  /** Every driver on every transport that carries it, and every usual size. */
  static List<Hookup> all() {
    return Stream.concat(characters().stream(), Stream.concat(dots(), segments())).toList();
  }

  static List<Hookup> characters() {
    List<Hookup> all = new ArrayList<>();
    for (String module : List.of("module = JHB0802A", "module = JHD824B")) {
      all.add(of(module, GPIO_4));
      all.add(of(module, GPIO_4, READING));
      all.add(of(module, GPIO_8));
      all.add(of(module, GPIO_8, READING));
      all.add(of(module, PCF8574));
      all.add(of(module, PCF8574, BLIND));
      all.add(of(module, PCF8574, "pinmap = mjkdz; bus.clock = 400000"));
      all.add(of(module, MCP23008));
      all.add(of(module, MCP23017));
    }
    all.add(of("module = JHB0802A", MCP23017, "pin.data = 12,13,14,15"));
    for (String size : "8x1 16x1 16x1-linear 16x2 16x4 20x2 20x4 24x2 40x2".split(" ", -1)) {
      all.add(of("module = HD44780; size = " + size, GPIO_4));
      all.add(of("module = HD44780; size = " + size, PCF8574));
    }
    String large = "module = HD44780; size = 40x4";
    all.add(of(large, GPIO_4, SECOND_ENABLE, READING));
    all.add(of(large, PCF8574, "pin.e2 = 1"));
    all.add(of(large, MCP23017, SECOND_ENABLE));
    all.add(COG);
    all.add(of("module = JHG1202A; transport = spi; pin.rs = 5; supply = 3.3"));
    all.add(
        of(
            "module = JHG1202A; transport = soft-spi",
            "pin.cs = 0; pin.clock = 1; pin.data = 2; pin.rs = 3"));
    all.add(COG.with("size = 8x1"));
    all.add(COG.with("size = 16x3"));
    return all;
  }

  private static Stream<Hookup> dots() {
    return Stream.of(
        GRAPHIC,
        GRAPHIC.with(READING),
        GRAPHIC.with("size = 100x32"),
        of("module = JHB12232A", GPIO_8, SECOND_ENABLE),
        GRAPHIC_ON_EXPANDER,
        GRAPHIC_ON_EXPANDER.with(BLIND));
  }

  private static Stream<Hookup> segments() {
    return Stream.of(
        SEGMENTS,
        SEGMENTS.with("backplanes = 1"),
        SEGMENTS.with("backplanes = 2"),
        SEGMENTS.with("backplanes = 3"),
        SEGMENTS.with("backplanes = 3; subaddress = 2; chips = 2"),
        SEGMENTS.with("chips = 8"));
  }

  boolean has(String line) {
    return lines.contains(line);
  }

  boolean isOnI2c() {
    return lines.stream().anyMatch(line -> line.matches("transport = (pcf8574|mcp230..|i2c)"));
  }

  @Override
  public String toString() {
    return String.join(", ", lines).replace(" = ", "=");
  }
}
