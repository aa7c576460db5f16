package lcdgate.support.character;

import java.util.ArrayList;
import java.util.List;

/**
 * Schedules a refresh's rewrite of all cells and glyphs in use. On a slow bus that would delay an
 * update and keep the cursor from its cell, so it is cut into slices. A slice is only marked as
 * unknown here, and {@link CellWriter} then writes it like any other difference.
 */
final class SlicedRewrite {
  /** Shorter than the 20 ms in which liquid crystal would show the cursor elsewhere. */
  private static final long SLICE_NANOS = 18_000_000;

  /**
   * The first slice goes with the refresh, and the others with the next two checks, half a second
   * apart. More slices would mend a fault later than is promised.
   */
  private static final int MOST_SLICES = 3;

  /**
   * Idle traffic may take 2% of the bus, which is 100 ms of a five-second refresh period. A rewrite
   * that takes longer than this leaves no time for a read at each check.
   */
  private static final long LONG_NANOS = 55_000_000;

  /**
   * A bus of unknown clock is planned for 400 kHz but may run at 100 kHz. There, a rewrite of more
   * bytes than this leaves time for a read at every second check only.
   */
  private static final int MANY_BYTES = 120;

  private final List<Ram> rams = new ArrayList<>();
  private final int quota;
  private final boolean isLong;
  private int ram;
  private int position;
  private int rewritten;
  private boolean skipsRead;

  SlicedRewrite(CellWriter writer, AddressPlanner.Costs costs) {
    rams.add(writer.glyphs());
    for (int chip = 0; chip < writer.panel().chips(); chip++) {
      rams.add(writer.cells(chip));
    }
    int bytes = rams.stream().mapToInt(Ram::size).sum();
    quota = (int) Math.max(SLICE_NANOS / costs.data(), (bytes + MOST_SLICES - 1) / MOST_SLICES);
    ram = rams.size();
    int cells = writer.panel().columns() * writer.panel().rows();
    isLong = (cells + CellLayout.GLYPH_RAM_BYTES) * costs.data() > LONG_NANOS;
  }

  /** Whether this check may read the chips and stay within 2% of the bus. Ask once a check. */
  boolean grantsRead() {
    skipsRead = isLong || (rewritten > MANY_BYTES && !skipsRead);
    return !skipsRead;
  }

  boolean isDone() {
    return ram == rams.size();
  }

  void begin() {
    ram = 0;
    position = 0;
    rewritten = 0;
  }

  /** Forgets what the next slice holds, so that the next paint writes it. */
  void forgetSlice() {
    for (int left = quota; !isDone(); ram++, position = 0) {
      Ram current = rams.get(ram);
      for (; position < current.size(); position++) {
        if (current.wanted[position] != Ram.ANY) {
          if (left-- == 0) {
            return;
          }
          rewritten++;
        }
        current.held[position] = Ram.ANY;
      }
    }
  }

  /** Forgets all that this rewrite has not come to yet. */
  void forgetRest() {
    while (!isDone()) {
      forgetSlice();
    }
  }
}
