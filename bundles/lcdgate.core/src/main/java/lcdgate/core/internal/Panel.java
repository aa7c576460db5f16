package lcdgate.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Mode;
import lcdgate.core.internal.render.Renderer;
import lcdgate.spi.Modes;
import org.jspecify.annotations.Nullable;

/**
 * The glass as it is configured: its modes, and how frames are drawn for it. Guarded by the
 * display.
 */
final class Panel {
  private final ModeTable modes;
  private @Nullable Parts parts;
  private @Nullable Geometry geometry;
  private @Nullable Renderer renderer;
  private @Nullable Hardware hardware;
  private OptionalInt celsius = OptionalInt.empty();
  private Modes values = Modes.of(List.of());

  Panel(Map<String, ModeTable.Change> saved) {
    modes = new ModeTable(saved);
  }

  /** Takes new parts; false if the modes that were set do not suit them and were dropped. */
  boolean attach(Parts newParts) {
    parts = newParts;
    geometry = null;
    celsius = OptionalInt.empty();
    modes.configure(newParts.plan().modes(), newParts.hasBacklight());
    try {
      update();
      return true;
    } catch (IllegalArgumentException e) {
      modes.reset();
      update();
      return false;
    }
  }

  /** Lets go of the parts, and keeps what users can ask about. */
  void detach() {
    parts = null;
  }

  void set(String mode, String value) {
    modes.set(
        mode,
        value,
        wanted -> {
          if (parts != null) {
            parts.plan().controller().geometry(wanted);
          }
        });
    update();
  }

  void temperature(OptionalInt measured) {
    celsius = measured;
    update();
  }

  List<Mode> modes() {
    return modes.offered();
  }

  Map<String, ModeTable.Change> changedModes() {
    return modes.changes();
  }

  boolean isPowered() {
    return values.values().getOrDefault(Modes.POWER, "on").equals("on");
  }

  boolean isAsleep(Scene scene, long now) {
    return parts != null && parts.plan().care().isAsleep(scene, parts.hasBacklight(), now);
  }

  Modes values() {
    return values;
  }

  Optional<Renderer> renderer() {
    return Optional.ofNullable(renderer);
  }

  Optional<Hardware> hardware() {
    return Optional.ofNullable(hardware);
  }

  private void update() {
    values = new Modes(modes.values().values(), celsius);
    if (parts != null) {
      Geometry wanted = parts.plan().controller().geometry(values);
      if (!wanted.equals(geometry)) {
        geometry = wanted;
        renderer = parts.plan().rendering().renderer(wanted);
        hardware = parts.hardware(renderer);
      }
    }
  }
}
