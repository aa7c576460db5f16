package lcdgate.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Mode;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.core.internal.render.Renderer;
import lcdgate.spi.Modes;
import lcdgate.spi.Wiring;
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
  private boolean litIsBright;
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
    modes.configure(newParts.plan().modes(), newParts.wiring());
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

  boolean isWiredLike(Wiring wiring) {
    return parts != null && parts.wiring().claims().equals(wiring.claims());
  }

  /** What the glass is left with. A blank one has no need of its backlight. */
  Optional<Scene> farewell() {
    if (parts == null || renderer == null) {
      return Optional.empty();
    }
    List<String> rows = parts.plan().farewell();
    Content content =
        Content.text(rows)
            .withPriority(Priority.ALERT)
            .withBacklight(rows.isEmpty() ? Content.Backlight.OFF : Content.Backlight.ON);
    return Optional.of(
        new Scene(content, 0, 0, 0, values.with(ModeTable.HEARTBEAT, "off"), renderer));
  }

  boolean isPowered() {
    return values.values().getOrDefault(Modes.POWER, "on").equals("on");
  }

  boolean isAsleep(Scene scene, long now) {
    return parts != null && parts.plan().care().isAsleep(scene, parts.wiring().hasBacklight(), now);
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
      boolean bright =
          parts.plan().controller().emitsLight() != "on".equals(values.values().get("inverse"));
      if (!wanted.equals(geometry) || bright != litIsBright) {
        geometry = wanted;
        litIsBright = bright;
        renderer = parts.plan().rendering().renderer(wanted, bright);
        hardware = parts.hardware(renderer);
      }
    }
  }
}
