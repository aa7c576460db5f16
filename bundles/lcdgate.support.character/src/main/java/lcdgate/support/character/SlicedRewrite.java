package lcdgate.support.character;

import java.util.ArrayList;
import java.util.List;

/**
 * A blind rewrite of all RAM in use, in slices, so that neither an update nor the cursor waits for
 * long behind it.
 */
final class SlicedRewrite {
  private static final long SLICE_NANOS = 18_000_000;

  /** One with the refresh and one with each of two checks: the last is at most a second late. */
  private static final int MOST_SLICES = 3;

  /** Of the 100 ms that idle work may take in five seconds, checks need the rest. */
  private static final long LONG_NANOS = 55_000_000;

  /** Where the clock is only assumed, this many bytes leave time for half of the reads. */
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

  /** Whether a shared bus has time left for a read at this check. Ask once for each check. */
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
