package lcdgate.emulator.internal;

import java.util.Random;

/** A controller with a 6800-style port. {@code data} is the level of RS. */
abstract class ParallelChip extends Chip {
  ParallelChip(int index, Breaches breaches, Random random) {
    super(index, breaches, random);
  }

  /** E falls with R/W low. */
  abstract void write(boolean data, int lines, long at);

  /** E rises with R/W high; returns the levels of the data lines. */
  abstract int beginRead(boolean data, long at);

  /** E falls with R/W high. */
  abstract void endRead(boolean data, long at);

  abstract void resetPin(boolean high, long at);
}
