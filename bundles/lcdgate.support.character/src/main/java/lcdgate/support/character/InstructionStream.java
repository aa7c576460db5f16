package lcdgate.support.character;

import static lcdgate.support.character.Instructions.AUTOSHIFT;
import static lcdgate.support.character.Instructions.ENTRY_MODE;
import static lcdgate.support.character.Instructions.INCREMENT;

import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;

/** The batch being filled, with the state that decides what the next byte costs and does. */
final class InstructionStream {
  private final Link link;
  private final ExecutionTimes times;
  private final int allChips;
  private final Batch batch = new Batch();
  private final AddressPlanner.Costs costs;
  private boolean rsHighBefore;
  private int entryMode;

  InstructionStream(Link link, ExecutionTimes times, int chips) {
    this.link = link;
    this.times = times;
    this.allChips = (1 << chips) - 1;
    Link.Traits traits = link.traits();
    this.costs =
        new AddressPlanner.Costs(
            Math.max(traits.byteNanos(), times.dataNanos()),
            Math.max(traits.byteNanos(), times.instructionNanos()),
            traits.switchNanos());
  }

  int allChips() {
    return allChips;
  }

  AddressPlanner.Costs costs() {
    return costs;
  }

  /** The time of Clear or Home, for which the wire stands still. */
  long slowCommandCost() {
    return costs.jump(rsHigh()) + times.clearNanos();
  }

  /** The batch, directed at all chips. */
  Batch batch() {
    batch.select(allChips);
    return batch;
  }

  /** Where RS is after all that was added. */
  boolean rsHigh() {
    if (batch.size() == 0) {
      return rsHighBefore;
    }
    Batch.Step last = batch.step(batch.size() - 1);
    return last == Batch.Step.DATA || last == Batch.Step.READ_DATA;
  }

  /** How the address counter steps: 1 or -1. */
  int direction() {
    return (entryMode & INCREMENT) != 0 ? 1 : -1;
  }

  void forgetEntryMode() {
    entryMode = 0;
  }

  /** Sets the direction in which the address counter steps. */
  void direct(boolean increment) {
    int wanted = ENTRY_MODE | (increment ? INCREMENT : 0);
    if ((entryMode & ~AUTOSHIFT) != wanted) {
      enter(wanted);
    }
  }

  void autoshift(boolean on) {
    enter((entryMode & ~AUTOSHIFT) | (on ? AUTOSHIFT : 0));
  }

  private void enter(int mode) {
    if (mode != entryMode) {
      entryMode = mode;
      command(allChips, mode);
    }
  }

  void command(int chips, int instruction) {
    batch.select(chips);
    batch.command(instruction, times.instructionNanos());
  }

  void slowCommand(int chips, int instruction) {
    batch.select(chips);
    batch.command(instruction, times.clearNanos());
  }

  void data(int chips, int value) {
    // With autoshift, each write would move the whole picture.
    autoshift(false);
    batch.select(chips);
    batch.data(value, times.dataNanos());
  }

  /** Sends all that was added and one read, and returns its answer. */
  int read(int chip, Batch.Step step) throws PortException {
    batch.select(1 << chip);
    // Even a status read gets a wait: where R/W is grounded, it is a write.
    int index = batch.add(step, 0, times.dataNanos());
    rsHighBefore = rsHigh();
    link.send(batch);
    int answer = batch.value(index);
    batch.clear();
    return answer;
  }

  void send() throws PortException {
    if (batch.size() > 0) {
      rsHighBefore = rsHigh();
      link.send(batch);
      batch.clear();
    }
  }
}
