package lcdgate.transport.i2c.internal;

import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;
import lcdgate.support.transport.I2cTarget;
import org.jspecify.annotations.Nullable;

/** Sends the messages that a driver has framed, each in one call. */
final class I2cLink implements Link {
  /** A start condition, the address with its acknowledge, and a stop condition. */
  private static final int FRAMING_BITS = 11;

  private final I2cTarget target;
  private final I2cWaveform waveform;
  private final byte[] message = new byte[I2cTarget.LONGEST_MESSAGE];
  private Traits traits;
  private long readyAt;

  I2cLink(I2cTarget target, int address) {
    this.target = target;
    waveform = new I2cWaveform(address, target.bitNanos());
    traits = traitsOf(target);
    readyAt = target.ticker().nanoTime();
  }

  private static Traits traitsOf(I2cTarget target) {
    int framingNanos = FRAMING_BITS * target.bitNanos();
    return new Traits(1, false, false, target.byteNanos(), framingNanos, target.longestMessage());
  }

  @Override
  public Traits traits() {
    if (traits.longestMessage() != target.longestMessage()) {
      traits = traitsOf(target);
    }
    return traits;
  }

  @Override
  public Ticker ticker() {
    return target.ticker();
  }

  @Override
  public void send(Batch batch) throws PortException {
    int first = 0;
    for (int index = 0; index < batch.size(); index++) {
      Batch.Step step = batch.step(index);
      if (step == Batch.Step.READ_STATUS || step == Batch.Step.READ_DATA) {
        throw new IllegalStateException("this link cannot read");
      } else if (step == Batch.Step.PAUSE || step == Batch.Step.RESET) {
        sendMessage(batch, first, index - first);
        pause(batch.waitNanos(index));
        first = index + 1;
      } else if (batch.waitNanos(index) > target.byteNanos()) {
        sendMessage(batch, first, index + 1 - first);
        first = index + 1;
      }
    }
    sendMessage(batch, first, batch.size() - first);
  }

  private void sendMessage(Batch batch, int first, int length) throws PortException {
    if (length > target.longestMessage()) {
      throw new PortException(
          PortException.Kind.TOO_LONG,
          "the I2C adapter takes "
              + target.longestMessage()
              + " bytes in a message, not "
              + length);
    }
    if (length > 0) {
      for (int i = 0; i < length; i++) {
        message[i] = (byte) batch.value(first + i);
      }
      write(length);
      pause(batch.waitNanos(first + length - 1));
    }
  }

  private void write(int length) throws PortException {
    ticker().waitUntil(readyAt);
    long start = ticker().nanoTime();
    target.write(message, 0, length);
    waveform.draw(start, message, length);
  }

  private void pause(int nanos) {
    long now = ticker().nanoTime();
    readyAt = now + Math.max(0, readyAt - now) + nanos;
  }

  /** Sends the address alone: these controllers cannot be read. */
  @Override
  public boolean check() throws PortException {
    write(0);
    return true;
  }

  @Override
  public void checkAdapter() throws PortException {
    target.checkAdapter();
  }

  @Override
  public void backlight(boolean on) {
    throw new IllegalStateException("this link has no backlight pin");
  }

  @Override
  public long traffic() {
    return target.traffic();
  }

  @Override
  public void probe(@Nullable Probe probe) {
    waveform.attach(probe, ticker().nanoTime());
  }

  @Override
  public void close() {
    target.close();
  }
}
