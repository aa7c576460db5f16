package lcdgate.support.transport;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;
import org.jspecify.annotations.Nullable;

/** A link whose reset and backlight are among its pins. Used by one thread. */
public abstract class PinLink implements Link {
  private final Pins pins;
  private final int reset;
  private boolean lit;
  private int rgb = PinLayout.WHITE;

  protected PinLink(Pins pins) {
    this.pins = pins;
    reset = pins.layout().mask("reset");
    lit = pins.levels() == pins.layout().withBacklight(pins.levels(), true);
  }

  /** Carries out the read or write at {@code index}, perhaps with more, and says how many. */
  protected abstract int transfer(Batch batch, int index) throws PortException;

  /** Whether a reset line is wired. */
  protected final boolean resets() {
    return reset != 0;
  }

  /** Whether a step puts a byte on the bus. */
  protected static boolean isWrite(Batch.Step step) {
    return step == Batch.Step.COMMAND || step == Batch.Step.DATA || step == Batch.Step.PULSE;
  }

  /** The error for a read step on a link whose traits say that it cannot read. */
  protected static IllegalStateException cannotRead() {
    return new IllegalStateException("this link cannot read");
  }

  @Override
  public final void send(Batch batch) throws PortException {
    int index = 0;
    while (index < batch.size()) {
      Batch.Step step = batch.step(index);
      if (step == Batch.Step.RESET && resets()) {
        pins.awaitChips();
        pins.set(batch.value(index) == 0 ? pins.levels() & ~reset : pins.levels() | reset, 0);
        pins.busy(batch.waitNanos(index++));
      } else if (step == Batch.Step.RESET || step == Batch.Step.PAUSE) {
        pins.pause(batch.waitNanos(index++));
      } else {
        index += transfer(batch, index);
      }
    }
    pins.flush();
  }

  @Override
  public final Ticker ticker() {
    return pins.ticker();
  }

  @Override
  public boolean check() throws PortException {
    return pins.check();
  }

  @Override
  public void checkAdapter() throws PortException {
    pins.checkAdapter();
  }

  @Override
  public final void backlight(boolean on) throws PortException {
    lit = on;
    colour(rgb);
  }

  @Override
  public final void colour(int newRgb) throws PortException {
    rgb = newRgb;
    pins.set(pins.layout().withColour(pins.levels(), lit ? rgb : 0), 0);
    pins.flush();
  }

  @Override
  public final Set<Key> keys() {
    return pins.layout().keyBits().keySet();
  }

  @Override
  public final Optional<Set<Key>> keysDown() throws PortException {
    OptionalInt levels = pins.readKeys();
    return levels.isEmpty()
        ? Optional.empty()
        : Optional.of(pins.layout().keysDown(levels.getAsInt()));
  }

  @Override
  public long traffic() {
    return pins.traffic();
  }

  @Override
  public final void probe(@Nullable Probe probe) {
    pins.tracer().attach(probe, ticker().nanoTime());
  }

  @Override
  public void close() {
    pins.close();
  }
}
