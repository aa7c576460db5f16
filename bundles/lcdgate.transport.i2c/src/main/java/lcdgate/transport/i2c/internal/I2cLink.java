package lcdgate.transport.i2c.internal;

import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;
import lcdgate.support.transport.I2cTarget;
import org.jspecify.annotations.Nullable;

/** Writes I2C messages, and keeps the chip's waits between them. Subclasses fill the messages. */
abstract class I2cLink implements Link {
  /** A start condition, the address with its acknowledge, and a stop condition. */
  static final int FRAMING_BITS = 11;

  final I2cTarget target;
  final byte[] message = new byte[I2cTarget.LONGEST_MESSAGE];
  private final I2cWaveform waveform;
  private long readyAt;

  I2cLink(I2cTarget target, int address) {
    this.target = target;
    waveform = new I2cWaveform(address, target.bitNanos());
    readyAt = target.ticker().nanoTime();
  }

  @Override
  public final Ticker ticker() {
    return target.ticker();
  }

  /** Sends the start of {@link #message}, whose first {@code leadBits} count as waiting. */
  final void write(int length, int leadBits) throws PortException {
    ticker().waitUntil(readyAt - (long) leadBits * target.bitNanos());
    long start = ticker().nanoTime();
    target.write(message, 0, length);
    waveform.draw(start, message, length);
  }

  final void pause(int nanos) {
    long now = ticker().nanoTime();
    readyAt = now + Math.max(0, readyAt - now) + nanos;
  }

  @Override
  public final void checkAdapter() throws PortException {
    target.checkAdapter();
  }

  @Override
  public void backlight(boolean on) {}

  @Override
  public long traffic() {
    return target.traffic();
  }

  @Override
  public final void probe(@Nullable Probe probe) {
    waveform.attach(probe, ticker().nanoTime());
  }

  @Override
  public void close() {
    ticker().waitUntil(readyAt);
    target.close();
  }
}
