package lcdgate.spi;

import java.util.Arrays;

/**
 * Steps for a {@link Link}, each with the time that the chips need after it. A driver fills one,
 * sends it, clears it and fills it again. Not thread-safe.
 */
public final class Batch {
  /** What a step does. Later releases may add kinds, for new kinds of {@link Bus}. */
  public enum Step {
    /** Writes a byte with RS low. */
    COMMAND,
    /** Writes a byte with RS high. */
    DATA,
    /** Writes a command in one enable pulse: on a 4-bit bus, its upper nibble alone. */
    PULSE,
    /** Reads a byte with RS low. */
    READ_STATUS,
    /** Reads a byte with RS high. */
    READ_DATA,
    /** Sets the reset line to the value's level; does nothing but wait where none is wired. */
    RESET,
    /** Only waits. On I2C it also ends the message, as the end of the batch does. */
    PAUSE
  }

  private Step[] steps = new Step[128];
  private int[] chipMasks = new int[steps.length];
  private int[] values = new int[steps.length];
  private int[] waits = new int[steps.length];
  private int size;
  private int selected = 1;

  /** Directs the following steps at these chips: bit 0 is the first. It starts as 1. */
  public void select(int chipMask) {
    selected = chipMask;
  }

  public void command(int value, int waitNanos) {
    add(Step.COMMAND, value, waitNanos);
  }

  public void data(int value, int waitNanos) {
    add(Step.DATA, value, waitNanos);
  }

  public void pause(int waitNanos) {
    add(Step.PAUSE, 0, waitNanos);
  }

  /** Adds any step, and returns its index, at which {@link #value} has a read's answer later. */
  public int add(Step step, int value, int waitNanos) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
      chipMasks = Arrays.copyOf(chipMasks, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      waits = Arrays.copyOf(waits, 2 * size);
    }
    steps[size] = step;
    chipMasks[size] = selected;
    values[size] = value & 0xFF;
    waits[size] = waitNanos;
    return size++;
  }

  /** Empties it, and selects the first chip. */
  public void clear() {
    size = 0;
    selected = 1;
  }

  public int size() {
    return size;
  }

  public Step step(int index) {
    return steps[index];
  }

  public int chipMask(int index) {
    return chipMasks[index];
  }

  public int value(int index) {
    return values[index];
  }

  /** The least time from the end of this step to the first edge that a chip takes from the next. */
  public int waitNanos(int index) {
    return waits[index];
  }

  /** Stores what a read step got. For links. */
  public void answer(int index, int value) {
    values[index] = value & 0xFF;
  }
}
