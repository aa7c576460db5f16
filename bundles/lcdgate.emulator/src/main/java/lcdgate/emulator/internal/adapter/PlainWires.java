package lcdgate.emulator.internal.adapter;

import java.util.Optional;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.module.AdapterModel;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;

/** The host's own GPIO lines, SPI controller or I2C bus, wired straight to the module. */
public final class PlainWires implements AdapterModel {
  @Override
  public Optional<WiredModule> connect(BareModule module, ModuleSpec spec) {
    return switch (spec.circuit().adapter()) {
      case "gpio" -> module.parallel().map(port -> module.wired(port, Optional.empty()));
      case "spi", "soft-spi" -> module.serial().map(port -> module.wired(port, Optional.empty()));
      case "i2c" ->
          module.i2c().map(port -> module.wired(new Connector(spec.circuit()), module.i2c()));
      default -> Optional.empty();
    };
  }
}
