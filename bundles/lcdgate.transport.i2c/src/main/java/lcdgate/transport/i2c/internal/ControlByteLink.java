package lcdgate.transport.i2c.internal;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.I2cTarget;

/**
 * Frames commands and data with control bytes, in the fewest bits. A run of one kind costs a
 * message with its control byte, which is 20 bits, and 9 bits a byte. Giving each byte a control
 * byte of its own costs 18 bits a byte, and lets the next run share the message. That is cheaper
 * for a run of one or two: the command B0 and the data 01 02 go as {@code 80 B0 40 01 02}.
 */
final class ControlByteLink extends I2cLink {
  private static final int COMMANDS = 0x00;
  private static final int DATA = 0x40;
  private static final int ONE_BYTE = 0x80;
  private static final int LONGEST_RUN_IN_PAIRS = 2;

  /** The least clock periods from a start condition to the last bit of the first step. */
  private static final int LEAD_BITS = 26;

  private static final int NO_STATUS = 0xFF;

  private final boolean reads;
  private final RgbBacklight backlight;

  /** A read gives the status only if the last control byte was for commands. */
  private boolean commandsSelected;

  ControlByteLink(I2cTarget target, int address, boolean reads, RgbBacklight backlight) {
    super(target, address);
    this.reads = reads;
    this.backlight = backlight;
  }

  @Override
  public Traits traits() {
    int switchNanos = FRAMING_BITS * target.bitNanos() + target.byteNanos();
    return new Traits(
        1, reads, false, target.byteNanos(), switchNanos, target.longestMessage() - 1);
  }

  @Override
  public void send(Batch batch) throws PortException {
    int index = 0;
    while (index < batch.size()) {
      Batch.Step step = batch.step(index);
      if (isWrite(step)) {
        index += sendMessage(batch, index);
        continue;
      }
      if (step == Batch.Step.READ_STATUS && reads) {
        batch.answer(index, readStatus());
      } else if (step != Batch.Step.PAUSE && step != Batch.Step.RESET) {
        throw new IllegalStateException("this link cannot read");
      }
      pause(batch.waitNanos(index++));
    }
    if (target.traffic() > 0) {
      backlight.start();
    }
  }

  /** Returns how many steps went: none if the adapter has just told of a lower limit. */
  private int sendMessage(Batch batch, int first) throws PortException {
    int limit = target.longestMessage();
    if (limit < 2) {
      throw new PortException(
          PortException.Kind.OTHER, "the I2C adapter's messages are too short for this module");
    }
    int length = 0;
    int next = first;
    int run = runAt(batch, next);
    while (run <= LONGEST_RUN_IN_PAIRS
        && follows(batch, next + run)
        && length + 2 * run + 2 <= limit) {
      for (; run > 0; run--) {
        message[length++] = (byte) (ONE_BYTE | control(batch, next));
        message[length++] = (byte) batch.value(next++);
      }
      run = runAt(batch, next);
    }
    int control = control(batch, next);
    message[length++] = (byte) control;
    for (; run > 0 && length < limit; run--) {
      message[length++] = (byte) batch.value(next++);
    }
    try {
      write(length, LEAD_BITS);
    } catch (PortException e) {
      if (e.kind() == PortException.Kind.TOO_LONG && target.longestMessage() < limit) {
        return 0;
      }
      throw e;
    }
    commandsSelected = control == COMMANDS;
    pause(batch.waitNanos(next - 1));
    return next - first;
  }

  /** How many steps of one kind, from this one on, could share a message. */
  private int runAt(Batch batch, int first) {
    int end = first + 1;
    while (end - first < message.length
        && follows(batch, end)
        && control(batch, end) == control(batch, first)) {
      end++;
    }
    return end - first;
  }

  /** Whether this step is a write whose own time on the wire covers the wait before it. */
  private boolean follows(Batch batch, int index) {
    return index < batch.size()
        && isWrite(batch.step(index))
        && batch.waitNanos(index - 1) <= target.byteNanos();
  }

  private static boolean isWrite(Batch.Step step) {
    return step == Batch.Step.COMMAND || step == Batch.Step.DATA || step == Batch.Step.PULSE;
  }

  private static int control(Batch batch, int index) {
    return batch.step(index) == Batch.Step.DATA ? DATA : COMMANDS;
  }

  private int readStatus() throws PortException {
    if (!commandsSelected) {
      selectCommands();
    }
    try {
      return target.readQuietly();
    } catch (PortException e) {
      if (!I2cTarget.isSilence(e)) {
        throw e;
      }
      // Some modules take only writes. This throws if the module is gone altogether.
      selectCommands();
      return NO_STATUS;
    }
  }

  private void selectCommands() throws PortException {
    message[0] = COMMANDS;
    write(1, 0);
    commandsSelected = true;
  }

  /** A lone control byte changes nothing, and unlike an empty message every adapter can send it. */
  @Override
  public boolean check() throws PortException {
    selectCommands();
    backlight.refresh();
    return true;
  }

  @Override
  public void backlight(boolean on) {
    backlight.light(on);
  }

  @Override
  public void colour(int rgb) {
    backlight.colour(rgb);
  }

  @Override
  public List<String> warnings() {
    return backlight.warnings();
  }

  @Override
  public long traffic() {
    return super.traffic() + backlight.traffic();
  }

  @Override
  public void close() {
    backlight.close();
    super.close();
  }
}
