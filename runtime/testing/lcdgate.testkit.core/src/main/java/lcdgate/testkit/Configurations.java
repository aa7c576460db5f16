package lcdgate.testkit;

import java.util.HashMap;
import java.util.Map;
import lcdgate.api.config.TextFile;
import lcdgate.spi.port.PortProvider;

/** Turns the lines of a {@code .cfg} file, as a test gives them, into properties. */
final class Configurations {
  private Configurations() {}

  static Map<String, Object> of(String... lines) {
    return new HashMap<>(
        TextFile.entries(
            String.join("\n", lines),
            problem -> {
              throw new IllegalArgumentException(problem);
            }));
  }

  /** A display is emulated unless it names its device. */
  static Map<String, Object> ofDisplay(String... lines) {
    Map<String, Object> properties = of(lines);
    properties.putIfAbsent("device", PortProvider.EMULATOR);
    return properties;
  }
}
