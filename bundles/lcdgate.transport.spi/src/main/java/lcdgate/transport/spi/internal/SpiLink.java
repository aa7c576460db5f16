package lcdgate.transport.spi.internal;

import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import lcdgate.support.transport.GpioPins;
import lcdgate.support.transport.PinLink;
import lcdgate.support.transport.SerialTiming;
import lcdgate.support.transport.Tracer;

/**
 * Sends each run of bytes that share RS, and need no wait between them, in one call. Some SPI
 * controllers, such as a Zynq's, run faster than they were asked to and do not say so. Wire time
 * therefore pays for a wait only as far as it would at the chip's highest clock.
 */
final class SpiLink extends PinLink {
  private static final int LONGEST_RUN = 1024;

  private final SpiPort port;
  private final GpioPins pins;
  private final int holdNanos;
  private final int bitNanos;
  private final int shortestBitNanos;
  private final Traits traits;
  private final int rs;
  private final int select;
  private final int clock;
  private final int data;
  private final int idleClock;
  private final byte[] run = new byte[LONGEST_RUN];
  private long bytes;

  SpiLink(SpiPort port, GpioPins pins, SerialTiming bus) {
    super(pins);
    this.port = port;
    this.pins = pins;
    holdNanos = bus.holdNanos();
    bitNanos = 1_000_000_000 / bus.hertz();
    shortestBitNanos = 1_000_000_000 / bus.maxHertz();
    int switchNanos = 2 * pins.changeNanos();
    traits = new Traits(1, false, resets(), Byte.SIZE * bitNanos, switchNanos, Integer.MAX_VALUE);
    rs = pins.layout().mask("rs");
    select = pins.tracer().add("cs");
    clock = pins.tracer().add("clock");
    data = pins.tracer().add("data");
    idleClock = bus.mode() == 0 ? 0 : clock;
    pins.tracer().note(ticker().nanoTime(), clock, idleClock);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  protected int transfer(Batch batch, int first) throws PortException {
    if (!isWrite(batch.step(first))) {
      throw cannotRead();
    }
    int length = 0;
    do {
      run[length] = (byte) batch.value(first + length);
      length++;
    } while (length < run.length && continuesRun(batch, first + length));

    int levels = batch.step(first) == Batch.Step.DATA ? pins.levels() | rs : pins.levels() & ~rs;
    if (levels != pins.levels()) {
      pins.set(levels, 0);
    }
    // The controller takes a byte at its eighth clock, so the first seven count as waiting.
    pins.awaitChips((Byte.SIZE - 1) * shortestBitNanos);
    long start = ticker().nanoTime();
    port.write(run, 0, length);
    pins.hold(holdNanos);
    pins.busy(batch.waitNanos(first + length - 1));
    bytes += length;
    if (pins.tracer().listening()) {
      trace(start, length);
    }
    return length;
  }

  private boolean continuesRun(Batch batch, int index) {
    return index < batch.size()
        && isWrite(batch.step(index))
        && (batch.step(index) == Batch.Step.DATA) == (batch.step(index - 1) == Batch.Step.DATA)
        && batch.waitNanos(index - 1) <= Byte.SIZE * shortestBitNanos;
  }

  private void trace(long start, int length) {
    Tracer tracer = pins.tracer();
    int quarter = bitNanos / 4;
    long time = start;
    tracer.note(time + quarter / 2, select, 0);
    for (int bit = 0; bit < length * Byte.SIZE; bit++, time += bitNanos) {
      boolean high = (run[bit / Byte.SIZE] << bit % Byte.SIZE & 0x80) != 0;
      tracer.note(time + quarter, clock | data, high ? data : 0);
      tracer.note(time + 3L * quarter, clock, clock);
    }
    tracer.note(time, clock, idleClock);
    tracer.note(time, select, select);
  }

  @Override
  public boolean check() throws PortException {
    checkAdapter();
    return super.check();
  }

  @Override
  public void checkAdapter() throws PortException {
    port.write(run, 0, 0);
  }

  @Override
  public long traffic() {
    return bytes + super.traffic();
  }

  @Override
  public void close() {
    super.close();
    port.close();
  }
}
