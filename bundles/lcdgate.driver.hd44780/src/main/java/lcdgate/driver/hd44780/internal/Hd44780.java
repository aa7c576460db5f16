package lcdgate.driver.hd44780.internal;

import static lcdgate.support.character.Instructions.EIGHT_BITS;
import static lcdgate.support.character.Instructions.FUNCTION_SET;
import static lcdgate.support.character.Instructions.TWO_LINES;

import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.support.character.CellLayout;
import lcdgate.support.character.Dialect;
import lcdgate.support.character.ExecutionTimes;

/** The HD44780's fonts, and its initialisation by instruction. */
record Hd44780(CellLayout glass, ExecutionTimes times) implements Dialect {
  static final String FONT = "font";
  static final String TALL_FONT_NAME = "5x10";

  private static final int TALL_FONT = 0x04;

  private static final int POWER_UP_NANOS = 40_000_000;
  private static final int FIRST_WAKE_NANOS = 4_100_000;
  private static final int SECOND_WAKE_NANOS = 100_000;

  @Override
  public CellLayout panel(Modes modes) {
    if (!modes.word(FONT).equals(TALL_FONT_NAME)) {
      return glass;
    }
    if (glass.lines() != 1) {
      throw new IllegalArgumentException(
          "the 5x10 font needs a glass that is scanned as one line, such as 8x1 or 16x1-linear");
    }
    return new CellLayout(
        glass.columns(), 1, 1, 1, glass.lineLength(), CellLayout.TALL_FONT_HEIGHT);
  }

  @Override
  public void powerUp(Batch batch, Link.Traits link) {
    batch.pause(POWER_UP_NANOS);
  }

  /**
   * Three function sets end in 8-bit mode from 8-bit mode and from either half of a 4-bit byte. The
   * first may complete a Home, so it gets the long wait; a healthy 4-bit bus spends that wait
   * half-way through a byte, with the glass untouched.
   */
  @Override
  public void configure(Batch batch, Link.Traits link, Modes modes, boolean running) {
    boolean nibbles = link.dataLines() == 4;
    int scan =
        glass.lines() == 2 ? TWO_LINES : modes.word(FONT).equals(TALL_FONT_NAME) ? TALL_FONT : 0;
    int wake = FUNCTION_SET | EIGHT_BITS | scan;
    batch.add(Batch.Step.PULSE, wake, Math.max(FIRST_WAKE_NANOS, times.clearNanos()));
    if (nibbles && running && scan == TWO_LINES) {
      // The usual 3, 3 would be the instruction 33, for one line. With 3, 8 a healthy chip keeps
      // both lines, and one that is out of step takes the 8 as the start of an address.
      batch.add(Batch.Step.PULSE, TWO_LINES << 4, times.instructionNanos());
      batch.add(Batch.Step.PULSE, wake, times.instructionNanos());
    }
    batch.add(Batch.Step.PULSE, wake, Math.max(SECOND_WAKE_NANOS, times.instructionNanos()));
    batch.add(Batch.Step.PULSE, wake, times.instructionNanos());
    if (nibbles) {
      batch.add(Batch.Step.PULSE, FUNCTION_SET, times.instructionNanos());
    }
    batch.command(nibbles ? FUNCTION_SET | scan : wake, times.instructionNanos());
  }
}
