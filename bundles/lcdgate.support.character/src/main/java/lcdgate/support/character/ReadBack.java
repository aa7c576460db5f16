package lcdgate.support.character;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.port.PortException;

/** Compares what the chips answer with what they should hold, and knows when not to ask. */
final class ReadBack {
  /** Shares no factor with any RAM's size, so the samples are scattered and reach every byte. */
  private static final int SAMPLE_STRIDE = 37;

  /** The address 1A sets each bit that the first test address leaves clear, so all are tried. */
  private static final int SECOND_TEST_POSITION = 26;

  private final InstructionStream stream;
  private final boolean wired;
  private boolean abandoned;
  private int turn;
  private int sample;

  ReadBack(InstructionStream stream, boolean wired) {
    this.stream = stream;
    this.wired = wired;
  }

  /**
   * Finds out, just after a start, whether reads can be believed. The status comes first: where R/W
   * is grounded a read is a write, and one of data would put a block on the glass.
   *
   * @return false if the chips may now be in any state
   */
  boolean passesTrial(CellWriter writer) throws PortException {
    if (!isInUse()) {
      return true;
    }
    Ram cells = writer.cells(0);
    for (int position : new int[] {testPosition(cells), SECOND_TEST_POSITION}) {
      cells.jump(position);
      if (!statusAgrees(writer, 0)) {
        return false;
      }
    }
    return sampleAgrees(writer);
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
  boolean agrees(CellWriter writer, boolean maySample) throws PortException {
    if (!isInUse()) {
      return true;
    }
    int chips = writer.panel().chips();
    turn = (turn + 1) % (2 * chips);
    return statusAgrees(writer, turn % chips) && (!maySample || turn != 0 || sampleAgrees(writer));
  }

  private boolean isInUse() {
    return wired && !abandoned;
  }

  /** A clear busy flag, and the address that the counter should hold. */
  private boolean statusAgrees(CellWriter writer, int chip) throws PortException {
    Ram cells = writer.cells(chip);
    int expected = Math.max(cells.counterAddress(), writer.glyphs().counterAddress());
    // A chip that is out of step swaps the nibbles, and one that was reset gives the first twice.
    if (expected == AddressPlanner.ANYWHERE || expected >> 4 == (expected & 0x0F)) {
      cells.jump(testPosition(cells));
      expected = cells.counterAddress();
    }
    return stream.read(chip, Batch.Step.READ_STATUS) == expected;
  }

  /** A position whose address changes if its nibbles are swapped: 65, or 4D in one-line mode. */
  private static int testPosition(Ram cells) {
    return cells.size() - 3;
  }

  /** Reads the next byte that is in use. */
  private boolean sampleAgrees(CellWriter writer) throws PortException {
    int cells = writer.panel().positions();
    int perChip = cells + CellLayout.GLYPH_RAM_BYTES;
    while (true) {
      sample = (sample + SAMPLE_STRIDE) % (perChip * writer.panel().chips());
      int chip = sample / perChip;
      boolean isCell = sample % perChip < cells;
      int at = sample % perChip - (isCell ? 0 : cells);
      Ram ram = isCell ? writer.cells(chip) : writer.glyphs();
      if (ram.wanted[at] != Ram.ANY) {
        ram.jump(at);
        int difference = stream.read(chip, Batch.Step.READ_DATA) ^ ram.held[at];
        if (isCell || writer.panel().chips() == 1) {
          ram.step();
        } else {
          // Only the chip that was read has stepped.
          ram.counterIsAt(AddressPlanner.ANYWHERE);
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
