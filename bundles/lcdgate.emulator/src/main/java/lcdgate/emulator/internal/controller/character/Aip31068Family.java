package lcdgate.emulator.internal.controller.character;

import java.util.List;
import lcdgate.emulator.internal.bus.ControlBytePort;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The AiP31068: an HD44780 behind control bytes on I2C, which must not be read. */
public final class Aip31068Family implements ControllerModel {
  @Override
  public List<String> names() {
    return List.of("AIP31068");
  }

  @Override
  public BareModule build(String name, ModuleSpec spec) {
    ModuleSpec.Size size = spec.size(16, 2, 80, 4);
    Hd44780Model chip = new Hd44780Model(0, BusyTimes.HD44780, spec.breaches(), spec.random());
    CharacterGlass glass =
        new CharacterGlass(
            List.of(chip), CharacterRom.of(spec, "A00"), size.width(), size.height(), false);
    return new BareModule(List.of(chip), glass::look)
        .with(new ControlBytePort(spec.circuit(), chip, spec.breaches()));
  }
}
