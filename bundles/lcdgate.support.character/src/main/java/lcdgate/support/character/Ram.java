package lcdgate.support.character;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** One address space of the chips: what it holds, what it should hold, and its address counter. */
final class Ram implements AddressPlanner.Steps {
  /** In {@link #held}: nobody knows. In {@link #wanted}: nobody sees it. */
  static final int ANY = -1;

  final int[] held;
  final int[] wanted;

  /** The positions that the next plan must write. */
  final boolean[] due;

  /** What the next plan writes at each position that it comes past. */
  final int[] next;

  private final InstructionStream stream;
  private final int chips;
  private final int addressInstruction;
  private final IntUnaryOperator addresses;
  private final AddressPlanner planner;
  private final List<Ram> rivals = new ArrayList<>();
  private int counter = AddressPlanner.ANYWHERE;

  Ram(
      InstructionStream stream,
      int chips,
      int size,
      boolean wraps,
      int addressInstruction,
      IntUnaryOperator addresses) {
    this.stream = stream;
    this.chips = chips;
    this.addressInstruction = addressInstruction;
    this.addresses = addresses;
    this.planner = new AddressPlanner(size, wraps, stream.costs());
    this.held = new int[size];
    this.wanted = new int[size];
    this.next = new int[size];
    this.due = new boolean[size];
    Arrays.fill(held, ANY);
    Arrays.fill(wanted, ANY);
  }

  /** Notes that a chip has one counter for this RAM and the other. */
  void shareCounterWith(Ram other) {
    rivals.add(other);
    other.rivals.add(this);
  }

  int size() {
    return held.length;
  }

  boolean differs(int position) {
    return wanted[position] != ANY && wanted[position] != held[position];
  }

  /**
   * The address in the counter, or {@link AddressPlanner#ANYWHERE} if it is not known to be here.
   */
  int counterAddress() {
    return counter == AddressPlanner.ANYWHERE ? counter : addresses.applyAsInt(counter);
  }

  /** Notes that the counter was set, to a position or to {@link AddressPlanner#ANYWHERE}. */
  void counterIsAt(int position) {
    counter = position;
    for (int i = 0; i < rivals.size(); i++) {
      rivals.get(i).counter = AddressPlanner.ANYWHERE;
    }
  }

  /** Notes that the position under the counter was read or written. */
  void step() {
    counter = planner.after(counter, stream.direction());
  }

  /** Plans to write what is due, from where the counter is; returns the cost. */
  long plan(int finish) {
    return planner.plan(due, stream.direction(), counter, stream.rsHigh(), finish);
  }

  /** The cost of writing what is due after a Clear. */
  long planAfterClear(int finish) {
    return planner.plan(due, 1, 0, false, finish);
  }

  /** Writes what is due. */
  void writeDue(int finish) {
    plan(finish);
    planner.run(this);
  }

  @Override
  public void jump(int position) {
    stream.command(chips, addressInstruction | addresses.applyAsInt(position));
    counterIsAt(position);
  }

  @Override
  public void write(int position) {
    stream.data(chips, next[position]);
    held[position] = next[position];
    step();
  }
}
