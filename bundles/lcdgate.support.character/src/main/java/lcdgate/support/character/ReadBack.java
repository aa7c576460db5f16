package lcdgate.support.character;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;

/**
 * Compares what the chips answer with what they should hold, and knows when not to believe them.
 */
final class ReadBack {
  private static final int BUSY = 0x80;

  /** Busy at an address that does not exist: nothing drives the data lines. */
  private static final int FLOATING = 0xFF;

  /** Restarting has not helped after this many disagreements in a row. */
  private static final int MOST_STRIKES = 3;

  /** Shares no factor with any RAM's size, so the samples are scattered and reach every byte. */
  private static final int SAMPLE_STRIDE = 37;

  private final Wire wire;
  private final boolean wired;
  private boolean grounded;
  private int strikes;
  private int turn;
  private int sample;
  private boolean sampleOwed;

  ReadBack(Wire wire, boolean wired) {
    this.wire = wire;
    this.wired = wired;
  }

  /** Finds out, just after a start, whether reads reach the chip at all. */
  void tryOut(Painter painter) throws PortException {
    if (wired && !grounded && wire.read(0, Batch.Step.READ_STATUS) == FLOATING) {
      // The chip took the read as a write of FF, which sets the address. A data read would have
      // put a block on the glass.
      grounded = true;
      painter.cells(0).jump(0);
    }
  }

  /**
   * Looks at one chip's status, and every second time, if {@code maySample}, at one byte of RAM. It
   * may move the address counter.
   *
   * @return false if the chips have lost their state
   */
  boolean agrees(Painter painter, boolean maySample) throws PortException {
    if (!wired || grounded) {
      return true;
    }
    int chips = painter.panel().chips();
    turn = (turn + 1) % (2 * chips);
    int chip = turn % chips;
    boolean agrees = statusAgrees(painter, chip);
    if (agrees && maySample && (sampleOwed || turn == 0)) {
      agrees = sampleAgrees(painter);
      sampleOwed = !agrees;
    }
    if (!agrees) {
      strikes = Math.min(strikes + 1, MOST_STRIKES + 1);
    } else if (!sampleOwed) {
      strikes = 0;
    }
    return agrees || strikes > MOST_STRIKES;
  }

  private boolean statusAgrees(Painter painter, int chip) throws PortException {
    int expected =
        Math.max(painter.cells(chip).counterAddress(), painter.glyphs().counterAddress());
    int status = wire.read(chip, Batch.Step.READ_STATUS);
    return expected == Planner.ANYWHERE ? (status & BUSY) == 0 : status == expected;
  }

  /** Reads the next byte that is in use. One that disagreed is read again the next time. */
  private boolean sampleAgrees(Painter painter) throws PortException {
    int cells = painter.panel().positions();
    int perChip = cells + Panel.GLYPH_RAM_BYTES;
    int bytes = perChip * painter.panel().chips();
    for (int tries = 0; tries < bytes; tries++) {
      if (tries > 0 || !sampleOwed) {
        sample = (sample + SAMPLE_STRIDE) % bytes;
      }
      int chip = sample / perChip;
      boolean isCell = sample % perChip < cells;
      int at = sample % perChip - (isCell ? 0 : cells);
      Ram ram = isCell ? painter.cells(chip) : painter.glyphs();
      if (ram.wanted[at] != Ram.ANY) {
        ram.jump(at);
        int difference = wire.read(chip, Batch.Step.READ_DATA) ^ ram.held[at];
        if (isCell || painter.panel().chips() == 1) {
          ram.step();
        } else {
          // Only the chip that was read has stepped.
          ram.counterIsAt(Planner.ANYWHERE);
        }
        return (difference & (isCell ? 0xFF : Instructions.GLYPH_DOTS)) == 0;
      }
    }
    return true;
  }

  List<String> warnings() {
    if (grounded) {
      return List.of(
          "the module does not answer reads, so its R/W pin seems to be grounded: faults are"
              + " mended blind; set read.back = off");
    }
    return strikes > MOST_STRIKES
        ? List.of(
            "what is read back keeps differing from what was written: check the data lines, or set"
                + " read.back = off")
        : List.of();
  }
}
