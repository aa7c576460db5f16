package lcdgate.core.internal.setup;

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
public final class ConfiguredGlass {
  private final ModeTable modes;
  private @Nullable DisplaySetup setup;
  private @Nullable Geometry geometry;
  private @Nullable Renderer renderer;
  private @Nullable Hardware hardware;
  private boolean litIsBright;
  private OptionalInt celsius = OptionalInt.empty();
  private Modes values = Modes.of(List.of());

  public ConfiguredGlass(Map<String, ModeTable.Change> saved) {
    modes = new ModeTable(saved);
  }

  /** Takes new parts; false if the modes that were set do not suit them and were dropped. */
  public boolean attach(DisplaySetup newSetup) {
    setup = newSetup;
    geometry = null;
    celsius = OptionalInt.empty();
    modes.configure(newSetup.plan().modes(), newSetup.wiring());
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
  public void detach() {
    setup = null;
  }

  public void set(String mode, String value) {
    modes.set(
        mode,
        value,
        wanted -> {
          if (setup != null) {
            setup.plan().controller().geometry(wanted);
          }
        });
    update();
  }

  public void temperature(OptionalInt measured) {
    celsius = measured;
    update();
  }

  public List<Mode> modes() {
    return modes.offered();
  }

  public Map<String, ModeTable.Change> changedModes() {
    return modes.changes();
  }

  public boolean isWiredLike(Wiring wiring) {
    return setup != null && setup.wiring().claims().equals(wiring.claims());
  }

  /** What the glass is left with. A blank one has no need of its backlight. */
  public Optional<Scene> farewell() {
    if (setup == null || renderer == null) {
      return Optional.empty();
    }
    List<String> rows = setup.plan().farewell();
    Content content =
        Content.text(rows)
            .withPriority(Priority.ALERT)
            .withBacklight(rows.isEmpty() ? Content.Backlight.OFF : Content.Backlight.ON);
    return Optional.of(
        new Scene(content, 0, 0, 0, values.with(ModeTable.HEARTBEAT, "off"), renderer));
  }

  public boolean isPowered() {
    return values.values().getOrDefault(Modes.POWER, "on").equals("on");
  }

  public boolean isAsleep(Scene scene, long now) {
    return setup != null && setup.plan().care().isAsleep(scene, setup.wiring().hasBacklight(), now);
  }

  public Modes values() {
    return values;
  }

  public Optional<Renderer> renderer() {
    return Optional.ofNullable(renderer);
  }

  public Optional<Hardware> hardware() {
    return Optional.ofNullable(hardware);
  }

  private void update() {
    values = new Modes(modes.values().values(), celsius);
    if (setup != null) {
      Geometry wanted = setup.plan().controller().geometry(values);
      boolean bright =
          setup.plan().controller().emitsLight() != "on".equals(values.values().get("inverse"));
      if (!wanted.equals(geometry) || bright != litIsBright) {
        geometry = wanted;
        litIsBright = bright;
        renderer = setup.plan().rendering().renderer(wanted, bright);
        hardware = setup.hardware(renderer);
      }
    }
  }
}
