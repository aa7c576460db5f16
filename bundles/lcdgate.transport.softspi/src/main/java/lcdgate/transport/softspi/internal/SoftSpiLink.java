package lcdgate.transport.softspi.internal;

import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.GpioPins;
import lcdgate.support.transport.PinLink;
import lcdgate.support.transport.SerialTiming;

/**
 * Clocks bits out with two calls each. Every byte has its own chip select, which restarts the
 * controller's bit count: a stray clock edge then spoils one byte and not all that follow. The
 * clock idles high for every controller, since those in mode 0 also take a bit at the rising edge.
 */
final class SoftSpiLink extends PinLink {
  private static final int CALLS_PER_BYTE = 2 * Byte.SIZE + 2;

  private final GpioPins pins;
  private final int halfPeriodNanos;
  private final int holdNanos;
  private final Traits traits;
  private final int select;
  private final int clock;
  private final int data;
  private final int rs;

  SoftSpiLink(GpioPins pins, SerialTiming bus) {
    super(pins);
    this.pins = pins;
    halfPeriodNanos = (int) Math.ceil(0.5e9 / bus.stated().orElse(bus.maxHertz()));
    holdNanos = Math.max(halfPeriodNanos, bus.holdNanos());
    int byteNanos = CALLS_PER_BYTE * Math.max(halfPeriodNanos, pins.changeNanos());
    traits = new Traits(1, false, resets(), byteNanos, 0, Integer.MAX_VALUE);
    select = pins.layout().mask("cs");
    clock = pins.layout().mask("clock");
    data = pins.layout().mask("data");
    rs = pins.layout().mask("rs");
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  protected int transfer(Batch batch, int index) throws PortException {
    Batch.Step step = batch.step(index);
    if (!isWrite(step)) {
      throw cannotRead();
    }
    // A chip that is still starting up would miss a select that came long before its byte.
    pins.awaitChips(traits.byteNanos());
    pins.set((pins.levels() & ~(select | rs)) | (step == Batch.Step.DATA ? rs : 0), holdNanos);
    for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
      int low = (pins.levels() & ~(clock | data)) | (batch.value(index) >> bit & 1) * data;
      pins.set(low, halfPeriodNanos);
      if (bit == 0) {
        // The controller takes the byte at this last edge, so the others count as waiting.
        pins.awaitChips();
      }
      pins.set(low | clock, bit == 0 ? holdNanos : halfPeriodNanos);
    }
    pins.busy(batch.waitNanos(index));
    pins.set(pins.levels() | select, holdNanos);
    return 1;
  }
}
