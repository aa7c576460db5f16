package lcdgate.support.transport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;

/**
 * How one make of backpack is wired. Immutable.
 *
 * @param rw empty where the board grounds R/W
 * @param db4 the first of four neighbouring pins for DB4 to DB7
 */
public record PinMap(
    String name, int rs, OptionalInt rw, int e, int db4, int backlight, boolean backlightLow) {
  private static final String KEY = "pinmap";

  /**
   * Puts the chosen map below the {@code pin.*} keys. Without {@code pinmap}, that is the usual
   * one, unless the pins are spelt out.
   */
  static void choose(Settings settings, List<PinMap> maps, Optional<PinMap> usual) {
    boolean speltOut = Stream.of("pin.rs", "pin.e", "pin.data").allMatch(settings::has);
    if (settings.has(KEY) || (usual.isPresent() && !speltOut)) {
      List<String> names = maps.stream().map(PinMap::name).toList();
      String name = settings.choice(KEY, usual.orElse(maps.get(0)).name, names);
      maps.get(names.indexOf(name)).apply(settings);
    }
  }

  private void apply(Settings settings) {
    Map<String, String> keys = new HashMap<>();
    keys.put("pin.rs", String.valueOf(rs));
    keys.put("pin.e", String.valueOf(e));
    keys.put("pin.data", db4 + "," + (db4 + 1) + "," + (db4 + 2) + "," + (db4 + 3));
    keys.put("pin.backlight", String.valueOf(backlight));
    keys.put("backlight.active", backlightLow ? "low" : "high");
    // Backpacks for 40x4 modules ground R/W and use its pin for the second enable.
    if (PinKeys.wired(settings, "pin.e2").isEmpty()) {
      rw.ifPresent(pin -> keys.put("pin.rw", String.valueOf(pin)));
    }
    TransportKeys.fallBackOn(settings, keys);
  }
}
