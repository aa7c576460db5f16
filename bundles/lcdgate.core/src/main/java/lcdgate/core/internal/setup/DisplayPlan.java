package lcdgate.core.internal.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.core.internal.render.RenderSetup;
import lcdgate.spi.Controller;
import lcdgate.spi.Modes;
import lcdgate.spi.host.DisplayHost;

/**
 * What core reads from a display's configuration.
 *
 * @param modes the controller's and core's own, with their configured values
 * @param refresh zero for no idle traffic
 * @param farewell the rows that the glass is left with when the gateway lets go of it
 */
public record DisplayPlan(
    ModuleProfile module,
    Controller controller,
    RenderSetup rendering,
    List<Mode> modes,
    Duration refresh,
    GlassCare care,
    List<String> farewell)
    implements DisplayHost.Plan {
  private static final int LONGEST_FAREWELL = 1000;

  public static DisplayPlan read(ModuleProfile module, Controller controller, Settings settings) {
    List<Mode> declared = new ArrayList<>(controller.modes());
    Geometry geometry = controller.geometry(Modes.of(declared));
    for (Mode own : ModeTable.ownModes(geometry)) {
      // A driver that has a mode of the same name keeps it.
      if (declared.stream().noneMatch(mode -> mode.name().equals(own.name()))) {
        declared.add(own);
      }
    }
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : declared) {
      modes.add(
          ModeTable.with(
              mode,
              settings.parse(
                  mode.name(), mode.value(), text -> ModeTable.parse(mode, text), value -> value)));
    }
    try {
      controller.geometry(Modes.of(modes));
    } catch (IllegalArgumentException e) {
      settings.problem(
          "modes", Objects.toString(e.getMessage(), "the module cannot take these together"));
    }
    Duration refresh =
        settings.durationOrOff(
            "refresh", Duration.ofSeconds(5), Duration.ofMillis(100), Duration.ofDays(1));
    return new DisplayPlan(
        module,
        controller,
        RenderSetup.configure(geometry, settings),
        List.copyOf(modes),
        refresh,
        GlassCare.read(settings, geometry, controller.emitsLight()),
        farewell(settings));
  }

  private static List<String> farewell(Settings settings) {
    String text = settings.text("farewell").orElse("");
    if (text.length() > LONGEST_FAREWELL) {
      settings.problem("farewell", "is longer than " + LONGEST_FAREWELL + " characters");
      return List.of();
    }
    return text.isBlank()
        ? List.of()
        : Stream.of(text.split("\\|", -1)).map(String::strip).toList();
  }
}
