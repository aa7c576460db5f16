package lcdgate.emulator.internal;

import lcdgate.spi.port.Circuit;

/**
 * The PCF8574: a low bit sinks current, and a high one is a weak pull-up that reads as an input.
 */
final class Pcf8574 implements I2cTarget {
  private final Connector connector;
  private final Harness harness;
  private final int pins;
  private int latch;

  Pcf8574(Circuit circuit, Connector connector) {
    this.connector = connector;
    harness = Harness.ofExpander(circuit, 8);
    pins = harness.signals(0xFF);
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
    int high = harness.signals(value);
    connector.drive(pins, high, ~high, at);
    return true;
  }

  @Override
  public int read(long at) {
    return latch & ~(int) harness.bits(~connector.sense(at));
  }
}
