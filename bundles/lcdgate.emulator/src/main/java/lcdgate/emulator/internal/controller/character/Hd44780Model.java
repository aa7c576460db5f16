package lcdgate.emulator.internal.controller.character;

import java.util.Random;
import lcdgate.emulator.internal.chip.Breaches;

/** The HD44780 and its compatibles, which differ only in their times. */
public final class Hd44780Model extends CharacterChip {
  /** The least waits after the first and the second function set of a cold start. */
  private static final long[] WAKE_UP_NANOS = {4_100_000, 100_000};

  /** Liquid crystal is too slow to show the formats that a resynchronisation passes through. */
  private static final long CRYSTAL_NANOS = 50_000_000;

  /** The fewest function sets in a row that make an initialisation by instruction. */
  private static final int INITIALISATION = 3;

  private boolean cold;
  private int functionSetsInARow;
  private boolean scanChangedAlone;
  private int wakeUps;
  private long functionSetAt;
  private Format formatBefore = Format.ONE_LINE;

  public Hd44780Model(int index, BusyTimes times, Breaches breaches, Random random) {
    super(index, times, breaches, random);
  }

  @Override
  public void reset(long at) {
    super.reset(at);
    cold = true;
    endFunctionSets();
  }

  @Override
  public void upset() {
    super.upset();
    endFunctionSets();
  }

  private void endFunctionSets() {
    wakeUps = 0;
    functionSetsInARow = 0;
    scanChangedAlone = false;
    functionSetAt = Breaches.LONG_AGO;
  }

  /** Only what follows a function set tells whether it began an initialisation. */
  private void goToWork(long at) {
    if (scanChangedAlone && functionSetsInARow < INITIALISATION) {
      breaches.report(at, "the lines or the font changed outside an initialisation");
    }
    cold = false;
    endFunctionSets();
  }

  @Override
  public long execute(int code, long at) {
    if ((code & 0xE0) == 0x20) {
      boolean wide = (code & 0x10) != 0;
      boolean scanChanges = twoLines != ((code & 8) != 0) || tall != ((code & 4) != 0);
      // The set that completes a switch to four lines is not the first of its row.
      scanChangedAlone |= scanChanges && !cold && wide == eightBit && functionSetsInARow == 0;
      functionSetsInARow++;
      functionSet(wide, at);
    } else {
      goToWork(at);
    }
    return super.execute(code, at);
  }

  private void functionSet(boolean wide, long at) {
    if (cold && wide && wakeUps > 0 && wakeUps <= WAKE_UP_NANOS.length) {
      breaches.tooSoon(
          at,
          functionSetAt,
          WAKE_UP_NANOS[wakeUps - 1],
          "the wait between the first function sets");
    }
    if (wakeUps >= (wide ? 2 : 1)) {
      backInStep();
    }
    cold &= wide;
    wakeUps = wide ? wakeUps + 1 : 0;
    formatBefore = format(at);
    functionSetAt = at;
  }

  @Override
  public void store(int value, long at) {
    goToWork(at);
    super.store(value, at);
  }

  @Override
  public Format format(long at) {
    if (at - functionSetAt < CRYSTAL_NANOS) {
      return formatBefore;
    }
    return twoLines ? Format.TWO_LINES : tall ? Format.TALL_FONT : Format.ONE_LINE;
  }

  @Override
  public boolean isDriven() {
    return true;
  }

  @Override
  public int glyphAddress(int code, Format format) {
    return code > 0x0F ? -1 : 8 * (code & (format == Format.TALL_FONT ? 6 : 7));
  }

  @Override
  public void resetPin(boolean high, long at) {
    // It has no such pin.
  }
}
