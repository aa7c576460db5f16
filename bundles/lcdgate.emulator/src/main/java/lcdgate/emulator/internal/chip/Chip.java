package lcdgate.emulator.internal.chip;

import java.util.Map;
import java.util.Random;

/** A controller, as faults and tests see it. Times are nanoseconds since the board was made. */
public abstract class Chip {
  public final Breaches breaches;
  public final Random random;
  public boolean displayOn;
  private final int index;
  private boolean powered;

  public Chip(int index, Breaches breaches, Random random) {
    this.index = index;
    this.breaches = breaches;
    this.random = random;
  }

  public final void powerUp(long at) {
    powered = true;
    powerOnReset(at);
  }

  public final void powerDown() {
    powered = false;
  }

  public final boolean isPowered() {
    return powered;
  }

  /** Notes that a fault may have left it in a state that the host does not expect. */
  public void upset() {
    breaches.upset(index);
  }

  public final void backInStep() {
    breaches.backInStep(index);
  }

  /** Changes one mode register, or several, so that at least one differs. */
  public final void corruptModes() {
    Map<String, Integer> before = registers();
    do {
      for (int count = random.nextBoolean() ? 1 : 2 + random.nextInt(10); count > 0; count--) {
        corruptOneMode();
      }
    } while (registers().equals(before));
  }

  /** Changes a few bytes of a RAM, or all, and always some of {@code bits} in {@code certain}. */
  public final void scramble(byte[] ram, int certain, int bits) {
    byte before = ram[certain];
    if (random.nextInt(4) == 0) {
      random.nextBytes(ram);
    }
    for (int count = random.nextInt(8); count > 0; count--) {
      ram[random.nextInt(ram.length)] = (byte) random.nextInt();
    }
    ram[certain] = (byte) (before ^ (1 + random.nextInt(bits)));
  }

  public static int bit(boolean set) {
    return set ? 1 : 0;
  }

  public abstract void powerOnReset(long at);

  /** Changes RAM, at least one byte of it in view. */
  public abstract void corruptRam();

  public abstract void corruptOneMode();

  public abstract Map<String, Integer> registers();

  /** A copy of its display RAM. */
  public abstract byte[] ram();
}
