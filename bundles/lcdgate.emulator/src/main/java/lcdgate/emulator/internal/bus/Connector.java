package lcdgate.emulator.internal.bus;

import lcdgate.spi.port.Circuit;

/** The pins of a module: their levels, and what its chips make of each change. */
public class Connector {
  private final int wired;
  private final int lightOff;
  private final int resting;
  private int levels;
  private int driven;

  public Connector(Circuit circuit) {
    wired = circuit.pins().keySet().stream().mapToInt(Signal::named).reduce(0, (a, b) -> a | b);
    lightOff = circuit.backlightActiveLow() ? Signal.BACKLIGHT : 0;
    resting = Signal.PULLED_UP | lightOff;
    levels = resting;
  }

  /**
   * Changes some pins at one instant.
   *
   * @param pins those that the caller is wired to
   * @param high those that it drives or pulls high
   * @param outputs those that it drives, so that a chip cannot
   */
  public final void drive(int pins, int high, int outputs, long at) {
    int before = levels;
    take(pins, high, outputs);
    changed(before, levels, driven, at);
  }

  /** Like {@link #drive}, for an expander's power-up levels, which make no edges. */
  public final void preset(int pins, int high, int outputs) {
    take(pins, high, outputs);
    presetTo(levels);
  }

  private void take(int pins, int high, int outputs) {
    levels = (levels & ~pins) | ((high | (resting & ~outputs)) & pins);
    driven = (driven & ~pins) | (outputs & pins);
  }

  /** The level of every pin, as an input reads it. */
  public int sense(long at) {
    return levels;
  }

  public final int levels() {
    return levels;
  }

  public final boolean isWired(int pins) {
    return (wired & pins) != 0;
  }

  public final boolean backlight() {
    return !isWired(Signal.BACKLIGHT) || (levels & Signal.BACKLIGHT) != lightOff;
  }

  /**
   * Acts on a change of levels. A module on I2C has no pins but its backlight, and does nothing.
   */
  void changed(int before, int after, int outputs, long at) {}

  void presetTo(int after) {}
}
