package lcdgate.emulator.internal.adapter;

import java.util.Optional;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.bus.PinMapping;
import lcdgate.emulator.internal.module.AdapterModel;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;
import lcdgate.spi.port.Circuit;

/**
 * The PCF8574: a low bit sinks current, and a high one is a weak pull-up that reads as an input.
 */
public final class Pcf8574 implements I2cDevice {
  private final Connector connector;
  private final PinMapping mapping;
  private final int pins;
  private int latch;

  Pcf8574(Circuit circuit, Connector connector) {
    this.connector = connector;
    mapping = PinMapping.ofExpander(circuit, 8);
    pins = mapping.signals(0xFF);
  }

  @Override
  public void plugIn() {
    latch = 0xFF;
    connector.preset(pins, pins, 0);
  }

  @Override
  public boolean begin(boolean read, long at) {
    return true;
  }

  @Override
  public boolean accept(int value, long at) {
    latch = value;
    int high = mapping.signals(value);
    connector.drive(pins, high, ~high, at);
    return true;
  }

  @Override
  public int read(long at) {
    return latch & ~(int) mapping.bits(~connector.sense(at));
  }

  /** Registers the model. */
  public static final class Adapter implements AdapterModel {
    @Override
    public Optional<WiredModule> connect(BareModule module, ModuleSpec spec) {
      return module
          .parallel()
          .filter(port -> spec.circuit().adapter().equals("pcf8574"))
          .map(port -> module.wired(port, Optional.of(new Pcf8574(spec.circuit(), port))));
    }
  }
}
