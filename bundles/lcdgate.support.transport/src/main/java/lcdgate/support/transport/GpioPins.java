package lcdgate.support.transport;

import java.util.List;
import java.util.OptionalInt;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;

/**
 * Pins that change with one call each. Times count from the call's return, because the edge may
 * come at any moment within it. Used by one thread.
 */
public final class GpioPins implements Pins {
  /** A guess, for planning only: no wait relies on it. */
  private static final int CALL_NANOS = 2_000;

  private final GpioPort port;
  private final Ticker ticker;
  private final PinLayout layout;
  private final Tracer tracer;
  private final int driven;
  private int levels;
  private int inputs;
  private long changedAt;
  private long heldUntil;
  private long readyAt;
  private long calls;

  private GpioPins(GpioPort port, Ticker ticker, PinLayout layout, int levels) {
    this.port = port;
    this.ticker = ticker;
    this.layout = layout;
    this.levels = levels;
    tracer = layout.tracer();
    driven = layout.used();
    readyAt = ticker.nanoTime();
    changed(CALL_NANOS);
  }

  /** Claims a circuit's lines, at levels that leave a running display alone. */
  public static GpioPins open(Board board, String chip, Circuit circuit, boolean backlight)
      throws PortException {
    PinLayout layout = PinLayout.ofLines(circuit);
    int levels = layout.atRest(backlight);
    GpioPort port = board.gpio(chip, List.copyOf(circuit.pins().values()), levels);
    return new GpioPins(port, board.ticker(), layout, levels);
  }

  /** One claim for each of a circuit's lines. */
  public static List<Claim> claims(String chip, Circuit circuit) {
    return circuit.pins().values().stream()
        .map(line -> new Claim(chip, Claim.Kind.LINE, line, OptionalInt.empty()))
        .toList();
  }

  @Override
  public PinLayout layout() {
    return layout;
  }

  @Override
  public Ticker ticker() {
    return ticker;
  }

  @Override
  public Tracer tracer() {
    return tracer;
  }

  @Override
  public int changeNanos() {
    return CALL_NANOS;
  }

  @Override
  public int levels() {
    return levels;
  }

  @Override
  public int inputs() {
    return inputs;
  }

  @Override
  public void set(int newLevels, int holdNanos) throws PortException {
    beforeCall();
    port.set(newLevels);
    levels = newLevels;
    changed(holdNanos);
  }

  @Override
  public void direct(int newInputs, int newLevels, int holdNanos) throws PortException {
    beforeCall();
    port.direct(newInputs, newLevels);
    inputs = newInputs;
    levels = newLevels;
    changed(holdNanos);
  }

  @Override
  public int read() throws PortException {
    beforeCall();
    int found = (int) port.get();
    tracer.note(ticker.nanoTime(), inputs, found);
    return found & inputs;
  }

  private void beforeCall() {
    ticker.waitUntil(heldUntil);
    calls++;
  }

  private void changed(int holdNanos) {
    hold(holdNanos);
    tracer.note(changedAt, driven & ~inputs, levels);
  }

  /** Counts this moment as a change, for an edge that another port has just made. */
  public void hold(int nanos) {
    changedAt = ticker.nanoTime();
    heldUntil = changedAt + nanos;
  }

  @Override
  public void busy(int nanos) {
    readyAt = changedAt + nanos;
  }

  @Override
  public void pause(int nanos) {
    long now = ticker.nanoTime();
    readyAt = now + Math.max(0, readyAt - now) + nanos;
  }

  @Override
  public void awaitChips() {
    awaitChips(0);
  }

  /** Blocks until the chips will be ready within {@code leadNanos}. */
  public void awaitChips(int leadNanos) {
    ticker.waitUntil(readyAt - leadNanos);
  }

  @Override
  public void flush() {}

  @Override
  public boolean check() throws PortException {
    read();
    return true;
  }

  @Override
  public long traffic() {
    return calls;
  }

  @Override
  public void close() {
    awaitChips();
    port.close();
  }
}
