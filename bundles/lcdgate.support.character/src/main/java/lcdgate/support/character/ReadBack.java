package lcdgate.support.character;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;

/** Compares what the chips answer with what they should hold, and knows when not to ask. */
final class ReadBack {
  /** Shares no factor with any RAM's size, so the samples are scattered and reach every byte. */
  private static final int SAMPLE_STRIDE = 37;

  /** Its address, 1A, has the bits that the address of {@link #telltale} lacks. */
  private static final int SECOND_TELLTALE = 26;

  private final Wire wire;
  private final boolean wired;
  private boolean abandoned;
  private int turn;
  private int sample;

  ReadBack(Wire wire, boolean wired) {
    this.wire = wire;
    this.wired = wired;
  }

  /**
   * Finds out, just after a start, whether reads can be believed. The status comes first: where R/W
   * is grounded a read is a write, and one of data would put a block on the glass.
   *
   * @return false if the chips may now be in any state
   */
  boolean passesTrial(Painter painter) throws PortException {
    if (!isInUse()) {
      return true;
    }
    Ram cells = painter.cells(0);
    for (int position : new int[] {telltale(cells), SECOND_TELLTALE}) {
      cells.jump(position);
      if (!statusAgrees(painter, 0)) {
        return false;
      }
    }
    return sampleAgrees(painter);
  }

  /** Stops reading for good. */
  void abandon() {
    abandoned = true;
  }

  /**
   * Looks at one chip's status, and every second time, if {@code maySample}, at one byte of RAM. It
   * may move the address counter.
   *
   * @return false if the chips have lost their state
   */
  boolean agrees(Painter painter, boolean maySample) throws PortException {
    if (!isInUse()) {
      return true;
    }
    int chips = painter.panel().chips();
    turn = (turn + 1) % (2 * chips);
    return statusAgrees(painter, turn % chips)
        && (!maySample || turn != 0 || sampleAgrees(painter));
  }

  private boolean isInUse() {
    return wired && !abandoned;
  }

  /** A clear busy flag, and the address that the counter should hold. */
  private boolean statusAgrees(Painter painter, int chip) throws PortException {
    Ram cells = painter.cells(chip);
    int expected = Math.max(cells.counterAddress(), painter.glyphs().counterAddress());
    // A chip that is out of step swaps the nibbles, and one that was reset gives the first twice.
    if (expected == Planner.ANYWHERE || expected >> 4 == (expected & 0x0F)) {
      cells.jump(telltale(cells));
      expected = cells.counterAddress();
    }
    return wire.read(chip, Batch.Step.READ_STATUS) == expected;
  }

  /** A position whose address has two different nibbles: 65, or 4D in one-line mode. */
  private static int telltale(Ram cells) {
    return cells.size() - 3;
  }

  /** Reads the next byte that is in use. */
  private boolean sampleAgrees(Painter painter) throws PortException {
    int cells = painter.panel().positions();
    int perChip = cells + Panel.GLYPH_RAM_BYTES;
    while (true) {
      sample = (sample + SAMPLE_STRIDE) % (perChip * painter.panel().chips());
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
  }

  List<String> warnings() {
    return abandoned
        ? List.of(
            "the module did not answer reads at start-up, so its R/W pin seems to be grounded:"
                + " faults are mended blind; set read.back = off")
        : List.of();
  }
}
