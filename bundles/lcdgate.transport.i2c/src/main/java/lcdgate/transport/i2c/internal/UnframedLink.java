package lcdgate.transport.i2c.internal;

import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.I2cTarget;

/** Sends the messages that a driver has framed itself, each in one call. */
final class UnframedLink extends I2cLink {
  UnframedLink(I2cTarget target, int address) {
    super(target, address);
  }

  @Override
  public Traits traits() {
    int framingNanos = FRAMING_BITS * target.bitNanos();
    return new Traits(1, false, false, target.byteNanos(), framingNanos, target.longestMessage());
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
      write(length, 0);
      pause(batch.waitNanos(first + length - 1));
    }
  }

  /** Sends the address alone: these controllers cannot be read. */
  @Override
  public boolean check() throws PortException {
    write(0, 0);
    return true;
  }
}
