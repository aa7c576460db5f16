package lcdgate.emulator.internal.chip;

import java.util.Random;

/** A controller with a 6800-style port. {@code data} is the level of RS. */
public abstract class ParallelChip extends Chip {
  public ParallelChip(int index, Breaches breaches, Random random) {
    super(index, breaches, random);
  }

  /** E falls with R/W low. */
  public abstract void write(boolean data, int lines, long at);

  /** E rises with R/W high; returns the levels of the data lines. */
  public abstract int beginRead(boolean data, long at);

  /** E falls with R/W high. */
  public abstract void endRead(boolean data, long at);

  public abstract void resetPin(boolean high, long at);
}
