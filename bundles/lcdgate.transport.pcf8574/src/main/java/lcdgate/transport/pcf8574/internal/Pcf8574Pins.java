package lcdgate.transport.pcf8574.internal;

import java.util.OptionalInt;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.ExpanderPins;
import lcdgate.support.transport.I2cTarget;
import lcdgate.support.transport.PinLayout;

/** The eight pins of a PCF8574. Each byte sets them all, and a pin written high is an input. */
final class Pcf8574Pins extends ExpanderPins {
  private final I2cTarget target;
  private final int keys;

  Pcf8574Pins(I2cTarget target, PinLayout layout) {
    super(target, layout, 0xFF, 0);
    this.target = target;
    keys = layout.keyPins();
  }

  @Override
  protected void start(boolean backlight) throws PortException {
    int found = target.read();
    // In a read cycle, as after power-up, the data lines show the module's levels and not ours.
    boolean reading = (found & layout().mask("rw")) != 0;
    comeToRest(reading ? found | layout().dataLines() : found, backlight);
  }

  @Override
  protected void writeOutputs(byte[] bytes, int offset, int length) throws PortException {
    // A high pin is only pulled up weakly, so a key may hold it to ground.
    for (int i = offset; i < offset + length; i++) {
      bytes[i] = (byte) (bytes[i] | keys);
    }
    target.write(bytes, offset, length);
  }

  @Override
  protected void writeDirections(int newInputs) {}

  @Override
  protected int readInputs() throws PortException {
    return target.read();
  }

  @Override
  public boolean check() throws PortException {
    return readKeys().isPresent();
  }

  @Override
  public OptionalInt readKeys() throws PortException {
    int found = target.read();
    // A load can pull a high pin low, but only a power-up makes a low pin, such as E, high.
    boolean keptPower = (found & ~(levels() | inputs() | keys)) == 0;
    return keptPower ? OptionalInt.of(found) : OptionalInt.empty();
  }
}
