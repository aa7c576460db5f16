package lcdgate.driver.hd44780.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * The fewest bus bits that write some cells of a two-line HD44780 behind a PCF8574. It knows only
 * the datasheets, and tries every sequence of addresses and writes, cheapest first.
 */
final class CheapestPlan {
  private static final int MESSAGE_BITS = 11;
  private static final int PIN_CHANGE_BITS = 9;

  /** E rises and falls for each nibble. */
  private static final int BYTE_BITS = 4 * PIN_CHANGE_BITS;

  private record State(int unwritten, int counter, boolean rsHigh) {}

  private record Path(State state, long bits) {}

  private final List<Integer> addresses = new ArrayList<>();

  void mustWrite(int address) {
    // A cell that was changed twice is as it was.
    if (!addresses.remove(Integer.valueOf(address))) {
      addresses.add(address);
    }
  }

  /** From where the last update left the counter, with RS still high. */
  long bitsFrom(int counter) {
    Set<State> seen = new HashSet<>();
    Queue<Path> open = new PriorityQueue<>(Comparator.comparingLong(Path::bits));
    open.add(new Path(new State((1 << addresses.size()) - 1, counter, true), MESSAGE_BITS));
    while (open.element().state().unwritten() != 0) {
      Path path = open.remove();
      State at = path.state();
      if (seen.add(at)) {
        int index = addresses.indexOf(at.counter());
        int unwritten = index < 0 ? at.unwritten() : at.unwritten() & ~(1 << index);
        open.add(extend(path, new State(unwritten, after(at.counter()), true)));
        // An address short of a cell that is due would only add writes.
        addresses.forEach(to -> open.add(extend(path, new State(at.unwritten(), to, false))));
      }
    }
    return open.element().bits();
  }

  private static Path extend(Path path, State next) {
    int setUp = path.state().rsHigh() == next.rsHigh() ? 0 : PIN_CHANGE_BITS;
    return new Path(next, path.bits() + setUp + BYTE_BITS);
  }

  private static int after(int address) {
    return address == 0x27 ? 0x40 : address == 0x67 ? 0 : address + 1;
  }

  @Override
  public String toString() {
    return "writing at " + addresses;
  }
}
