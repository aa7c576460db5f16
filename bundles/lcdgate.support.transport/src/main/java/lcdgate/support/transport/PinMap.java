package lcdgate.support.transport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;

/**
 * How one make of backpack is wired. Immutable.
 *
 * @param keys the configuration keys that it stands for
 */
public record PinMap(String name, Map<String, String> keys) {
  public static final String KEY = "pinmap";

  public PinMap {
    keys = Map.copyOf(keys);
  }

  /** A map from its keys, written as {@code pin.rs=0 pin.e=2}. */
  public static PinMap of(String name, String keys) {
    return new PinMap(
        name,
        Stream.of(keys.split(" ", -1))
            .map(entry -> entry.split("=", 2))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1])));
  }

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
    Map<String, String> missing = new HashMap<>(keys);
    // Backpacks for 40x4 modules ground R/W and use its pin for the second enable.
    if (PinKeys.wired(settings, "pin.e2").isPresent()) {
      missing.remove("pin.rw");
    }
    missing.keySet().removeIf(settings::has);
    settings.addDefaults(missing);
  }
}
