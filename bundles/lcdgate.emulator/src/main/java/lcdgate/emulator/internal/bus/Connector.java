package lcdgate.emulator.internal.bus;

import lcdgate.spi.port.Circuit;

/** The pins of a module: their levels, and what its chips make of each change. */
public class Connector {
  private static final int COLOURS = Signal.RED | Signal.GREEN | Signal.BLUE;

  private final int wired;
  private final int lightOff;
  private final int resting;
  private int levels;
  private int driven;
  private int heldKeys;

  public Connector(Circuit circuit) {
    wired = circuit.pins().keySet().stream().mapToInt(Signal::named).reduce(0, (a, b) -> a | b);
    lightOff = circuit.backlightActiveLow() ? Signal.BACKLIGHT | COLOURS : 0;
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
    return levels & ~heldKeys;
  }

  /** Closes or opens the switch of a key, such as {@code up}. */
  public final void holdKey(String key, boolean down) {
    int pin = Signal.named("key." + key);
    if (!isWired(pin)) {
      throw new IllegalArgumentException("no key " + key + " is wired to this board");
    }
    heldKeys = down ? heldKeys | pin : heldKeys & ~pin;
  }

  public final int levels() {
    return levels;
  }

  public final boolean isWired(int pins) {
    return (wired & pins) != 0;
  }

  /** The backlight as 0xRRGGBB: white where it has one colour, and 0 while it is off. */
  public final int colour() {
    if (isWired(COLOURS)) {
      int lit = (levels ^ lightOff) & wired;
      return ((lit & Signal.RED) == 0 ? 0 : 0xFF0000)
          | ((lit & Signal.GREEN) == 0 ? 0 : 0x00FF00)
          | ((lit & Signal.BLUE) == 0 ? 0 : 0x0000FF);
    }
    return !isWired(Signal.BACKLIGHT) || ((levels ^ lightOff) & Signal.BACKLIGHT) != 0
        ? 0xFFFFFF
        : 0;
  }

  /**
   * Acts on a change of levels. A module on I2C has no pins but its backlight, and does nothing.
   */
  void changed(int before, int after, int outputs, long at) {}

  void presetTo(int after) {}
}
