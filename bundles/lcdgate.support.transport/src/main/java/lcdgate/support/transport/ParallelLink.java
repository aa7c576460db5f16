package lcdgate.support.transport;

import java.util.Arrays;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.spi.port.PortException;

/**
 * A 6800-style bus on any pins. An enable pulse is two changes, the data with the rising edge and
 * then the falling edge; RS and R/W get a change of their own, and only when they move. Used by one
 * thread.
 */
public final class ParallelLink extends PinLink {
  private static final int NIBBLE = 4;

  private final Pins pins;
  private final Bus.Timing timing;
  private final Traits traits;
  private final int rs;
  private final int rw;
  private final int firstEnable;
  private final int secondEnable;
  private final int dataLines;
  private final int[] lineMasks = new int[Byte.SIZE];
  private final int highNanos;
  private final int holdNanos;
  private final int lowNanos;

  /** Takes over pins that are at rest. */
  public ParallelLink(Pins pins, Bus.Timing timing, boolean reads) {
    super(pins);
    this.pins = pins;
    this.timing = timing;
    PinLayout layout = pins.layout();
    rs = layout.mask("rs");
    rw = layout.mask("rw");
    firstEnable = layout.mask("e");
    secondEnable = layout.mask("e2");
    dataLines = layout.dataLines();
    Arrays.setAll(lineMasks, line -> layout.mask("db" + line));
    highNanos = Math.max(timing.enableHighNanos(), timing.dataSetupNanos());
    holdNanos = Math.max(timing.addressHoldNanos(), timing.dataHoldNanos());
    lowNanos = Math.max(0, timing.cycleNanos() - highNanos);
    int width = Integer.bitCount(dataLines);
    int byteNanos = Byte.SIZE / width * 2 * pins.changeNanos();
    traits = new Traits(width, reads, resets(), byteNanos, pins.changeNanos(), Integer.MAX_VALUE);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  protected int transfer(Batch batch, int index) throws PortException {
    Batch.Step step = batch.step(index);
    int chips = batch.chipMask(index);
    int enables = (chips & 1) * firstEnable | (chips >> 1 & 1) * secondEnable;
    boolean halves = traits.dataLines() == NIBBLE && step != Batch.Step.PULSE;
    address(step == Batch.Step.DATA || step == Batch.Step.READ_DATA, !isWrite(step));
    if (isWrite(step)) {
      write(enables, batch.value(index));
      if (halves) {
        pins.busy(lowNanos);
        write(enables, batch.value(index) << NIBBLE);
      }
    } else {
      // Two chips must never drive the bus at once.
      int enable = (chips & 1) != 0 ? firstEnable : enables;
      int value = read(enable);
      if (halves) {
        pins.busy(lowNanos);
        value |= read(enable) >> NIBBLE;
      }
      batch.answer(index, value);
    }
    pins.busy(Math.max(lowNanos, batch.waitNanos(index)));
    return 1;
  }

  private void address(boolean data, boolean reading) throws PortException {
    if (reading && !traits.reads()) {
      throw cannotRead();
    }
    int levels = (pins.levels() & ~(rs | rw)) | (data ? rs : 0) | (reading ? rw : 0);
    int inputs = reading ? dataLines : 0;
    if (inputs != pins.inputs()) {
      pins.direct(inputs, levels, timing.addressSetupNanos());
    } else if (levels != pins.levels()) {
      pins.set(levels, timing.addressSetupNanos());
    }
  }

  private void write(int enables, int value) throws PortException {
    int levels = pins.levels() & ~dataLines;
    for (int line = 0; line < Byte.SIZE; line++) {
      levels |= (value >> line & 1) * lineMasks[line];
    }
    pins.awaitChips();
    pins.set(levels | enables, highNanos);
    pins.set(levels, holdNanos);
  }

  private int read(int enable) throws PortException {
    int levels = pins.levels();
    pins.awaitChips();
    pins.set(levels | enable, Math.max(highNanos, timing.readDelayNanos()));
    int found = pins.read();
    pins.set(levels, holdNanos);
    int value = 0;
    for (int line = 0; line < Byte.SIZE; line++) {
      value |= (found & lineMasks[line]) == 0 ? 0 : 1 << line;
    }
    return value;
  }
}
