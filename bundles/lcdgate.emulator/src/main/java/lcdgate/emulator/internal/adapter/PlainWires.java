package lcdgate.emulator.internal.adapter;

import java.util.Optional;
import lcdgate.api.config.Values;
import lcdgate.emulator.internal.bus.BacklightChip;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.module.AdapterModel;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;

/** The host's own GPIO lines, SPI controller or I2C bus, wired straight to the module. */
public final class PlainWires implements AdapterModel {
  private static final String BACKLIGHT = "backlight.address";

  @Override
  public Optional<WiredModule> connect(BareModule module, ModuleSpec spec) {
    return switch (spec.circuit().adapter()) {
      case "gpio" -> module.parallel().map(port -> module.wired(port, Optional.empty()));
      case "spi", "soft-spi" -> module.serial().map(port -> module.wired(port, Optional.empty()));
      case "i2c" -> module.i2c().map(port -> onI2c(module, spec));
      default -> Optional.empty();
    };
  }

  /** Of several addresses in {@code backlight.address}, the module's chip has the first. */
  private static WiredModule onI2c(BareModule module, ModuleSpec spec) {
    WiredModule wired = module.wired(new Connector(spec.circuit()), module.i2c());
    // Asking for the key would make it a known one where the transport refuses it.
    return Optional.of(BACKLIGHT)
        .filter(spec.settings().inForce()::containsKey)
        .flatMap(
            key -> spec.parse(key, text -> Values.integer(text.split("[,; ]", -1)[0], 0, 0x7F)))
        .map(address -> wired.with(new BacklightChip(address)))
        .orElse(wired);
  }
}
