package lcdgate.driver.sbn1661.internal;

import static lcdgate.driver.sbn1661.internal.Sbn1661.BOTH_CHIPS;
import static lcdgate.driver.sbn1661.internal.Sbn1661.CHIPS;

import java.util.Arrays;
import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;
import lcdgate.support.paged.Addressing;
import lcdgate.support.paged.PageRam;
import lcdgate.support.paged.PageWriter;

/** Starts, updates and mends the two chips of one glass. */
final class Sbn1661Driver implements Driver {
  private static final int UNKNOWN = -1;

  private static final int RESET_PULSE_NANOS = 1_000_000;
  private static final int AFTER_RESET_PULSE_NANOS = 6_000_000;
  private static final int AFTER_RESET_COMMAND_NANOS = 500_000;

  /** A prime above any half's width, so the samples are scattered and reach every byte. */
  private static final int SAMPLE_STRIDE = 67;

  /** A refresh on a slow bus is cut into slices: one at once, and one with each of two checks. */
  private static final int MOST_SLICES = 3;

  private static final long SLICE_NANOS = 18_000_000;

  private final Link link;
  private final Batch batch = new Batch();
  private final PageRam ram;
  private final PageWriter writer;
  private final int columns;
  private final int slice;

  /** The last instruction sent for static drive, duty, ADC and start line. */
  private final int[] registers = new int[4];

  private int displayControl = UNKNOWN;
  private Modes modes;
  private int rewritten;
  private boolean readsAbandoned;
  private int sample;

  Sbn1661Driver(Link link, int columns, Modes defaults) {
    this.link = link;
    modes = defaults;
    this.columns = columns;
    ram = new PageRam(CHIPS, columns, Sbn1661.PAGES);
    writer = new PageWriter(batch, ram, Addressing.WHOLE_COLUMN, link.traits());
    long affordable = SLICE_NANOS / CHIPS / Math.max(1, link.traits().byteNanos());
    slice = (int) Math.max(affordable, (ram.size() + MOST_SLICES - 1) / MOST_SLICES);
  }

  @Override
  public void start(Frame frame, Modes modes) throws PortException {
    restart(frame, modes);
    if (!bothAgree()) {
      // A fault during the start looks the same, but does not come twice.
      restart(frame, modes);
      if (!bothAgree()) {
        // Where R/W is grounded, those reads were writes.
        readsAbandoned = true;
        restart(frame, modes);
      }
    }
  }

  private void restart(Frame frame, Modes modes) throws PortException {
    boolean lit = false;
    if (reads()) {
      // A chip that is held in reset would not answer.
      batch.add(Batch.Step.RESET, 1, 0);
      lit = (read(0, Batch.Step.READ_STATUS) & ~Commands.STATUS_FORWARD) == 0;
    }
    if (link.traits().resets() && !lit) {
      // It is the edge that resets the chips, and the level after it that picks the 68-family bus.
      batch.add(Batch.Step.RESET, 0, RESET_PULSE_NANOS);
      batch.add(Batch.Step.RESET, 1, AFTER_RESET_PULSE_NANOS);
    }
    forgetRegisters();
    batch.command(Commands.RESET, AFTER_RESET_COMMAND_NANOS);
    ram.forget(0, ram.size());
    rewritten = ram.size();
    show(frame, modes);
  }

  @Override
  public void show(Frame frame, Modes modes) throws PortException {
    this.modes = modes;
    // Reversed, the segments count down from the last column of RAM.
    writer.beginAt(reversed() ? Sbn1661.RAM_COLUMNS - columns : 0);
    ram.want(((Frame.Dots) frame).dots(), modes.isOn(Sbn1661.SWAP_CHIPS));
    update();
  }

  @Override
  public boolean refresh() throws PortException {
    boolean healthy = agrees();
    // Refreshes that come faster than the slices would never get as far as display-on.
    boolean keepsUp = rewritten == ram.size();
    forgetRegisters();
    rewritten = 0;
    rewrite(healthy && keepsUp ? slice : ram.size());
    return healthy;
  }

  @Override
  public boolean check() throws PortException {
    if (rewritten < ram.size()) {
      rewrite(slice);
      return true;
    }
    // A bus that is slow enough to need slices is read only with each refresh.
    return slice < ram.size() || agrees();
  }

  @Override
  public List<String> warnings() {
    return readsAbandoned
        ? List.of(
            "the chips did not answer reads at start-up: faults are mended blind; check R/W, or"
                + " set read.back = off")
        : List.of();
  }

  private void rewrite(int bytes) throws PortException {
    int end = Math.min(ram.size(), rewritten + bytes);
    ram.forget(rewritten, end);
    rewritten = end;
    update();
  }

  /** Also ends a read-modify-write that noise may have begun, which moves the column. */
  private void forgetRegisters() {
    batch.select(BOTH_CHIPS);
    batch.command(Commands.END, 0);
    writer.forgetAddresses();
    Arrays.fill(registers, UNKNOWN);
    displayControl = UNKNOWN;
  }

  private void update() throws PortException {
    // Display-off comes first: static drive with the display still on would light every dot.
    if (!isOn()) {
      controlDisplay();
    }
    boolean still = modes.isOn(Sbn1661.STATIC) || modes.isOn(Sbn1661.POWER_SAVE);
    set(0, Commands.STATIC_DRIVE | bit(still));
    set(1, Commands.DUTY_32 | bit(modes.word(Sbn1661.DUTY).equals(Sbn1661.FULL_DUTY)));
    set(2, Commands.ADC_REVERSE | bit(reversed()));
    set(3, Commands.START_LINE | modes.number(Sbn1661.START_LINE));
    writer.write();
    // After a brown-out the RAM is noise until the rewrite is through.
    if (displayControl != UNKNOWN || rewritten == ram.size()) {
      controlDisplay();
    }
    if (batch.size() > 0) {
      link.send(batch);
      batch.clear();
    }
  }

  private void controlDisplay() {
    int wanted = Commands.DISPLAY_ON | bit(isOn());
    if (displayControl != wanted) {
      displayControl = wanted;
      batch.select(BOTH_CHIPS);
      batch.command(wanted, 0);
    }
  }

  private void set(int register, int instruction) {
    if (registers[register] != instruction) {
      registers[register] = instruction;
      batch.select(BOTH_CHIPS);
      batch.command(instruction, 0);
    }
  }

  /** Each look goes to the other chip. */
  private boolean bothAgree() throws PortException {
    boolean first = agrees();
    return first && agrees();
  }

  /** Looks at one chip's status and one byte of its RAM. */
  private boolean agrees() throws PortException {
    if (!reads()) {
      return true;
    }
    sample = (sample + SAMPLE_STRIDE) % (CHIPS * ram.size());
    int chip = sample % CHIPS;
    int expected = (reversed() ? 0 : Commands.STATUS_FORWARD) | (isOn() ? 0 : Commands.STATUS_OFF);
    return read(chip, Batch.Step.READ_STATUS) == expected && byteAgrees(chip, sample / CHIPS);
  }

  /** In read-modify-write, reads leave the column where it is. */
  private boolean byteAgrees(int chip, int index) throws PortException {
    writer.address(chip, index);
    batch.command(Commands.READ_MODIFY_WRITE, 0);
    // Reads lag by one access.
    batch.add(Batch.Step.READ_DATA, 0, 0);
    int read = batch.add(Batch.Step.READ_DATA, 0, 0);
    batch.command(Commands.END, 0);
    return answerTo(read) == ram.wanted(chip, index);
  }

  private int read(int chip, Batch.Step step) throws PortException {
    batch.select(1 << chip);
    return answerTo(batch.add(step, 0, 0));
  }

  private int answerTo(int index) throws PortException {
    link.send(batch);
    int answer = batch.value(index);
    batch.clear();
    return answer;
  }

  private boolean reads() {
    return link.traits().reads() && !readsAbandoned;
  }

  private boolean isOn() {
    return modes.isOn(Modes.POWER) && !modes.isOn(Sbn1661.POWER_SAVE);
  }

  private boolean reversed() {
    return modes.word(Sbn1661.ADC).equals(Sbn1661.REVERSE);
  }

  private static int bit(boolean set) {
    return set ? 1 : 0;
  }
}
