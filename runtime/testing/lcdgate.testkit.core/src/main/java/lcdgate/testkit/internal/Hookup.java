package lcdgate.testkit.internal;

import java.util.ArrayList;
import java.util.List;

/** A module on one wiring, as the lines of its configuration. */
public record Hookup(List<String> lines) {
  public static final String GPIO_4 = "transport = gpio; pin.rs = 8; pin.e = 9; pin.data = 4,5,6,7";
  public static final String GPIO_8 =
      "transport = gpio; pin.rs = 8; pin.e = 9; pin.data = 0,1,2,3,4,5,6,7";
  public static final String PCF8574 = "transport = pcf8574; address = 0x27; bus.clock = 100000";
  public static final String MCP23008 = "transport = mcp23008; address = 0x20; bus.clock = 100000";
  public static final String MCP23017 =
      "transport = mcp23017; address = 0x20; bus.clock = 100000; pin.rs = 8; pin.e = 9;"
          + " pin.rw = 10; pin.data = 0,1,2,3,4,5,6,7";
  public static final String READING = "pin.rw = 10; read.back = on";
  public static final String QUIET = "refresh = off";
  public static final String SPI = "transport = spi; pin.rs = 5";
  public static final String SOFT_SPI =
      "transport = soft-spi; pin.cs = 0; pin.clock = 1; pin.data = 2; pin.rs = 3";
  public static final String BLIND = "read.back = off";
  public static final String SECOND_ENABLE = "pin.e2 = 11";

  /** Takes lines, or several of them with semicolons between. */
  public static Hookup of(String... parts) {
    return new Hookup(List.of()).with(parts);
  }

  /** A copy in which these lines replace those with the same keys. */
  public Hookup with(String... parts) {
    List<String> all = new ArrayList<>(lines);
    for (String line : String.join(";", parts).split("; *", -1)) {
      all.removeIf(old -> old.startsWith(line.substring(0, line.indexOf('=') + 1)));
      all.add(line);
    }
    return new Hookup(List.copyOf(all));
  }

  public boolean has(String line) {
    return lines.contains(line);
  }

  /**
   * Such a chip acknowledges after a replug as it did before, and cannot tell that it was reset.
   */
  boolean isBlindOnI2c() {
    return has("transport = i2c") && has(BLIND);
  }

  public boolean isOnI2c() {
    return lines.stream().anyMatch(line -> line.matches("transport = (pcf8574|mcp230..|i2c)"));
  }

  @Override
  public String toString() {
    return String.join(", ", lines).replace(" = ", "=");
  }
}
