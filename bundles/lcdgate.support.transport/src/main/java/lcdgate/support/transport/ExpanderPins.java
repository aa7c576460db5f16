package lcdgate.support.transport;

import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/**
 * The pins of an I2C port expander. Changes are queued into long messages, in which the time of
 * each byte pays for the chips' waits. Used by one thread.
 *
 * <p>For example, a letter on a PCF8574 is four bytes: E high and E low for each nibble. The
 * controller then needs 62 µs before E may rise again, which {@link #busy} notes as owed.
 *
 * <ul>
 *   <li>At 100 kHz a byte takes 90 µs. The byte that raises E pays the debt by itself.
 *   <li>At 400 kHz a byte takes 22.5 µs. {@link #awaitChips} repeats the last byte twice, which
 *       leaves 17 µs for the byte that raises E to pay. A letter then costs six bytes.
 *   <li>Clearing the display takes 2,160 µs, which is too long to pad. {@link #pause} sends the
 *       message, and the debt becomes the time {@link #readyAt}. The next message starts 17 clock
 *       periods before that time, since its first byte takes so long to reach the pins.
 * </ul>
 */
public abstract class ExpanderPins implements Pins {
  /** Past this, ending the message and sleeping takes less of the bus than repeating a byte. */
  private static final int LONGEST_PADDING_NANOS = 120_000;

  /**
   * Linux 6.1 silently splits a write to an FT260 adapter at this length. The second part would
   * lack its header, so messages with one are never longer.
   */
  private static final int LONGEST_WITH_HEADER = 60;

  /** The least clock periods from a start condition to the first byte's acknowledge. */
  private static final int LEAD_BITS = 17;

  private final I2cTarget target;
  private final PinLayout layout;
  private final Tracer tracer;
  private final int queuedPins;
  private final int firstShift;
  private final int ports;
  private final int headerBytes;
  private final int byteNanos;
  private final byte[] queue = new byte[I2cTarget.LONGEST_MESSAGE];
  private final byte[] queuedInputs = new byte[queue.length];
  private int queued;
  private int levels;
  private int inputs;

  /** The chips' busy time after the last queued byte. It becomes {@link #readyAt} when sent. */
  private long owedNanos;

  private long readyAt;

  /**
   * Starts with nothing known of the expander's state.
   *
   * @param queuedPins the pins of the 8-bit ports that take a message's bytes in turn
   * @param headerBytes what each message needs before them
   */
  protected ExpanderPins(I2cTarget target, PinLayout layout, int queuedPins, int headerBytes) {
    this.target = target;
    this.layout = layout;
    this.queuedPins = queuedPins;
    this.headerBytes = headerBytes;
    firstShift = Integer.numberOfTrailingZeros(queuedPins);
    ports = Integer.bitCount(queuedPins) / Byte.SIZE;
    tracer = layout.tracer();
    byteNanos = target.byteNanos();
    readyAt = target.ticker().nanoTime();
  }

  /** Brings the expander from any state to rest, by way of {@link #comeToRest}. */
  protected abstract void start(boolean backlight) throws PortException;

  /** Sends one message. Byte n of the array is for queued port n modulo their number. */
  protected abstract void writeOutputs(byte[] bytes, int offset, int length) throws PortException;

  /** Sets the pins that are not queued, if there are any, in a message of their own. */
  protected void writeOtherPins(int newLevels) throws PortException {}

  /** Makes exactly these pins inputs, if that takes more than writing them high. */
  protected abstract void writeDirections(int newInputs) throws PortException;

  /** Reads at least the pins that are inputs. */
  protected abstract int readInputs() throws PortException;

  /**
   * Drops the enables before any other signal moves: a power-up or a cut may have left one high.
   */
  protected final void comeToRest(int found, boolean backlight) throws PortException {
    levels = found;
    tracer.note(ticker().nanoTime(), ~queuedPins, found);
    int enablesLow = found & ~layout.mask("e") & ~layout.mask("e2");
    set(layout.withBacklight(enablesLow | layout.mask("reset"), backlight), 0);
    set(layout.atRest(backlight), 0);
    flush();
  }

  @Override
  public final PinLayout layout() {
    return layout;
  }

  @Override
  public final Ticker ticker() {
    return target.ticker();
  }

  @Override
  public final Tracer tracer() {
    return tracer;
  }

  @Override
  public final int changeNanos() {
    return ports * byteNanos;
  }

  @Override
  public final int levels() {
    return levels;
  }

  @Override
  public final int inputs() {
    return inputs;
  }

  @Override
  public final void set(int newLevels, int holdNanos) throws PortException {
    if (((levels ^ newLevels) & ~queuedPins) != 0) {
      flush();
      ticker().waitUntil(readyAt);
      writeOtherPins(newLevels);
      tracer.note(ticker().nanoTime(), ~queuedPins, newLevels);
    }
    levels = newLevels;
    enqueue();
    for (int left = holdNanos - byteNanos; left > 0; left -= changeNanos()) {
      enqueue();
    }
  }

  @Override
  public final void direct(int newInputs, int newLevels, int holdNanos) throws PortException {
    writeDirections(newInputs);
    inputs = newInputs;
    set(newLevels, holdNanos);
  }

  private void enqueue() throws PortException {
    int longest = headerBytes == 0 ? queue.length : LONGEST_WITH_HEADER;
    if (queued + ports > Math.min(longest, target.longestMessage()) - headerBytes) {
      flush();
    }
    if (queued == 0) {
      long leadNanos = (long) LEAD_BITS * target.bitNanos() + (long) headerBytes * byteNanos;
      ticker().waitUntil(readyAt - leadNanos);
    }
    for (int shift = firstShift; queuedPins >> shift != 0; shift += Byte.SIZE) {
      queuedInputs[queued] = (byte) (inputs >> shift);
      queue[queued++] = (byte) ((levels | inputs) >> shift);
    }
    owedNanos = Math.max(0, owedNanos - changeNanos());
  }

  @Override
  public final int read() throws PortException {
    flush();
    int found = readInputs() & inputs;
    tracer.note(ticker().nanoTime(), inputs, found);
    return found;
  }

  @Override
  public final void busy(int nanos) throws PortException {
    owedNanos = 0;
    pause(nanos);
  }

  @Override
  public final void pause(int nanos) throws PortException {
    owedNanos += nanos;
    if (queued == 0) {
      long now = ticker().nanoTime();
      readyAt = now + Math.max(0, readyAt - now) + owedNanos;
      owedNanos = 0;
    } else if (owedNanos - byteNanos > LONGEST_PADDING_NANOS) {
      flush();
    }
  }

  @Override
  public final void awaitChips() throws PortException {
    while (owedNanos > byteNanos) {
      enqueue();
    }
  }

  @Override
  public final void flush() throws PortException {
    int length = queued;
    if (length == 0) {
      return;
    }
    queued = 0;
    for (int sent = 0; sent < length; ) {
      sent += sendSome(sent, length - sent);
    }
    readyAt = ticker().nanoTime() + owedNanos;
    owedNanos = 0;
  }

  /** Returns how many bytes went: none if the adapter has just told of a lower limit. */
  private int sendSome(int offset, int wanted) throws PortException {
    int limit = target.longestMessage();
    int length = Math.min(wanted, limit - headerBytes);
    if (length < 1) {
      throw new PortException(
          PortException.Kind.OTHER, "the I2C adapter's messages are too short for this expander");
    }
    long start = ticker().nanoTime();
    try {
      writeOutputs(queue, offset, length);
    } catch (PortException e) {
      if (e.kind() == PortException.Kind.TOO_LONG && target.longestMessage() < limit) {
        return 0;
      }
      throw e;
    }
    for (int i = 0; i < length; i++) {
      int shift = firstShift + (offset + i) % ports * Byte.SIZE;
      tracer.note(
          start + (2L + headerBytes + i) * byteNanos,
          (~queuedInputs[offset + i] & 0xFF) << shift,
          queue[offset + i] << shift);
    }
    return length;
  }

  @Override
  public final void checkAdapter() throws PortException {
    target.checkAdapter();
  }

  @Override
  public final long traffic() {
    return target.traffic();
  }

  @Override
  public final void close() {
    ticker().waitUntil(readyAt);
    target.close();
  }
}
