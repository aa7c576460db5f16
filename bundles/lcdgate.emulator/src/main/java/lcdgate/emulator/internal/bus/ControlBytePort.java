package lcdgate.emulator.internal.bus;

import java.util.OptionalInt;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.SerialChip;
import lcdgate.spi.port.Circuit;

/**
 * The I2C port of a controller that takes a control byte first. In that byte, bit 6 announces data
 * and not commands. Bit 7 says that one byte follows, and then another control byte.
 */
public final class ControlBytePort implements I2cDevice {
  private static final int DATA = 0x40;
  private static final int ONE_BYTE = 0x80;
  private static final int MAX_HERTZ = 400_000;

  private final SerialChip chip;
  private final int hertz;
  private final Breaches breaches;
  private int control;
  private boolean expectsControl;

  public ControlBytePort(Circuit circuit, SerialChip chip, Breaches breaches) {
    this.chip = chip;
    this.breaches = breaches;
    hertz = I2cDevice.hertzOf(circuit);
  }

  @Override
  public boolean begin(boolean read, long at) {
    if (hertz > MAX_HERTZ) {
      breaches.report(at, "the I2C clock is " + hertz + " Hz, above " + MAX_HERTZ + " Hz");
    }
    expectsControl = true;
    return true;
  }

  @Override
  public boolean accept(int value, long at) {
    if (expectsControl) {
      control = value;
      expectsControl = false;
      if ((value & ~(DATA | ONE_BYTE)) != 0) {
        breaches.report(at, Breaches.hex(value) + " is no control byte");
      }
    } else {
      chip.writeByte((control & DATA) != 0, value, at);
      expectsControl = (control & ONE_BYTE) != 0;
    }
    return true;
  }

  @Override
  public int read(long at) {
    OptionalInt status = chip.serialStatus();
    if (status.isEmpty()) {
      breaches.report(at, "a read, which can hang this controller");
    } else if ((control & DATA) != 0) {
      breaches.report(at, "a read after a control byte for data, which gives no status");
      return ~status.getAsInt() & 0xFF;
    }
    return status.orElse(0xFF);
  }
}
