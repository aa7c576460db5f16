package lcdgate.support.character;

/**
 * Finds the cheapest way to write some positions of a RAM whose address counter steps by itself.
 *
 * <p>Between two positions it either rewrites what lies between or sets the address. Round the ring
 * those choices do not depend on each other, so all that is left to choose is where to cut the ring
 * open, given where the counter is and where it must end.
 */
final class AddressPlanner {
  /** For a counter that is not known, or that may end anywhere. */
  static final int ANYWHERE = -1;

  private static final long UNREACHABLE = Long.MAX_VALUE / 1024;

  /** The time of a data byte, of a command, and of a change between the two. */
  record Costs(long data, long command, long rsSwitch) {
    long jump(boolean rsHigh) {
      return command + (rsHigh ? rsSwitch : 0);
    }
  }

  /** Carries out a plan. */
  interface Steps {
    void jump(int position);

    void write(int position);
  }

  private final int size;
  private final boolean wraps;
  private final Costs costs;
  private final int[] targets;
  private int count;
  private int direction = 1;
  private int counter;
  private boolean rsHigh;
  private int finish;

  AddressPlanner(int size, boolean wraps, Costs costs) {
    this.size = size;
    this.wraps = wraps;
    this.costs = costs;
    this.targets = new int[size];
  }

  /** Where the counter is after an access, which steps it by {@code direction}. */
  int after(int position, int direction) {
    int next = position + direction;
    return next >= 0 && next < size ? next : wraps ? Math.floorMod(next, size) : ANYWHERE;
  }

  /**
   * Plans to write each due position and to leave the counter at {@code finish}; returns the cost.
   */
  long plan(boolean[] due, int direction, int counter, boolean rsHigh, int finish) {
    this.direction = direction;
    this.counter = counter;
    this.rsHigh = rsHigh;
    this.finish = finish;
    count = 0;
    for (int i = 0; i < size; i++) {
      int position = direction > 0 ? i : size - 1 - i;
      if (due[position]) {
        targets[count++] = position;
      }
    }
    return count == 0 ? park(counter, rsHigh) : count * costs.data() + order();
  }

  /** Carries out the last plan. */
  void run(Steps steps) {
    int at = counter;
    boolean high = rsHigh;
    for (int i = 0; i < count; i++) {
      move(steps, at, targets[i], fill(at, targets[i], high, true) <= jump(high, true));
      steps.write(targets[i]);
      at = after(targets[i], direction);
      high = true;
    }
    if (finish != ANYWHERE) {
      move(steps, at, finish, fill(at, finish, high, false) < jump(high, false));
    }
  }

  private void move(Steps steps, int from, int to, boolean byRewriting) {
    if (byRewriting) {
      for (int at = from; at != to; at = after(at, direction)) {
        steps.write(at);
      }
    } else {
      steps.jump(to);
    }
  }

  /** Puts the targets into their best order, and returns the cost of the moves between them. */
  private long order() {
    long ring = 0;
    for (int i = 0; i < count; i++) {
      ring += gapAfter(i);
    }
    long best = UNREACHABLE;
    int bestFirst = 0;
    for (int last = 0; last < count; last++) {
      int first = (last + 1) % count;
      long cost = ring - gapAfter(last) + enter(first) + leave(last);
      if (cost < best) {
        best = cost;
        bestFirst = first;
      }
    }
    if (counter == ANYWHERE || finish == ANYWHERE) {
      rotate(0, bestFirst, count);
      return best;
    }
    return orderBetweenEnds(ring, best, bestFirst);
  }

  /**
   * With both ends fixed, a second cut can pay: begin at the counter, end at the finish, and do the
   * rest of the ring in the dearest gap between those two.
   */
  private long orderBetweenEnds(long ring, long best, int bestFirst) {
    int first = firstFrom(counter);
    int length = Math.floorMod(firstFrom(finish) - first, count);
    if (length >= 2) {
      int dearest = 0;
      for (int i = 1; i < length - 1; i++) {
        dearest = gapAfter(first + i) > gapAfter(first + dearest) ? i : dearest;
      }
      int last = (first + length - 1) % count;
      long cuts = gapAfter(first + count - 1) + gapAfter(last) + gapAfter(first + dearest);
      long cost = ring - cuts + 2 * jump(true, true) + enter(first) + leave(last);
      if (cost < best) {
        rotate(0, first, count);
        rotate(dearest + 1, length, count);
        return cost;
      }
    }
    rotate(0, bestFirst, count);
    return best;
  }

  private int firstFrom(int position) {
    int index = 0;
    while (index < count && (targets[index] - position) * direction < 0) {
      index++;
    }
    return index % count;
  }

  private long gapAfter(int index) {
    int from = after(targets[index % count], direction);
    return Math.min(fill(from, targets[(index + 1) % count], true, true), jump(true, true));
  }

  private long enter(int index) {
    return Math.min(fill(counter, targets[index], rsHigh, true), jump(rsHigh, true));
  }

  private long leave(int index) {
    return park(after(targets[index], direction), true);
  }

  private long park(int from, boolean high) {
    return finish == ANYWHERE ? 0 : Math.min(fill(from, finish, high, false), jump(high, false));
  }

  private long jump(boolean high, boolean dataFollows) {
    return costs.jump(high) + (dataFollows ? costs.rsSwitch() : 0);
  }

  private long fill(int from, int to, boolean high, boolean dataFollows) {
    int distance = (to - from) * direction;
    if (from == ANYWHERE || (distance < 0 && !wraps)) {
      return UNREACHABLE;
    }
    boolean switches = !high && (dataFollows || distance != 0);
    return Math.floorMod(distance, size) * costs.data() + (switches ? costs.rsSwitch() : 0);
  }

  /** Turns a range of the targets so that {@code middle} comes first. */
  private void rotate(int from, int middle, int to) {
    reverse(from, middle);
    reverse(middle, to);
    reverse(from, to);
  }

  private void reverse(int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int kept = targets[low];
      targets[low] = targets[high];
      targets[high] = kept;
    }
  }
}
