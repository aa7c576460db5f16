package lcdgate.emulator.internal.module;

import java.util.List;
import java.util.Optional;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.emulator.internal.chip.Chip;

/** A module's chips and glass, with each port that a host could be wired to. */
public record BareModule(
    List<? extends Chip> chips,
    WiredModule.View view,
    Optional<Connector> parallel,
    Optional<Connector> serial,
    Optional<I2cDevice> i2c) {

  public BareModule(List<? extends Chip> chips, WiredModule.View view) {
    this(chips, view, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public BareModule with(ParallelBus port) {
    return new BareModule(chips, view, Optional.of(port), serial, i2c);
  }

  public BareModule with(SerialBus port) {
    return new BareModule(chips, view, parallel, Optional.of(port), i2c);
  }

  public BareModule with(I2cDevice port) {
    return new BareModule(chips, view, parallel, serial, Optional.of(port));
  }

  public WiredModule wired(Connector connector, Optional<I2cDevice> target) {
    return new WiredModule(chips, connector, target, Optional.empty(), view);
  }
}
