package lcdgate.driver.pcf8576c.internal;

import static lcdgate.driver.pcf8576c.internal.Pcf8576c.OUTPUTS;
import static lcdgate.driver.pcf8576c.internal.Run.UNKNOWN;

import java.util.Arrays;
import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;

/** Frames the I2C messages that take a cascade from what it holds to a frame. */
final class Pcf8576cDriver implements Driver {
  private static final int LOAD_POINTER = 0x00;
  private static final int DEVICE_SELECT = 0x60;

  /** In a command: another command follows. */
  private static final int CONTINUED = 0x80;

  private static final int POWER_UP_NANOS = 1_000_000;

  /**
   * The chip cannot be read, and answers the same after a replug, so every second check rewrites
   * it.
   */
  private static final long REWRITE_NANOS = 600_000_000;

  private final Link link;
  private final Pcf8576c module;
  private final Batch batch = new Batch();

  /** The commands that the next message starts with. */
  private final int[] commands = new int[5];

  private int commandCount;

  /** The last mode set, blink and bank select. */
  private final int[] registers = new int[3];

  private Modes modes;
  private int backplanes;
  private List<Run> runs = List.of();
  private long rewrittenAt;

  Pcf8576cDriver(Link link, Pcf8576c module) {
    this.link = link;
    this.module = module;
    this.modes = Modes.of(module.modes());
  }

  @Override
  public void start(Frame frame, Modes modes) throws PortException {
    link.ticker().waitUntil(link.ticker().nanoTime() + POWER_UP_NANOS);
    want(frame, modes);
    refresh();
  }

  @Override
  public void show(Frame frame, Modes modes) throws PortException {
    want(frame, modes);
    update();
  }

  @Override
  public boolean refresh() throws PortException {
    rewrittenAt = link.ticker().nanoTime();
    forget();
    update();
    return true;
  }

  @Override
  public boolean check() throws PortException {
    return link.ticker().nanoTime() - rewrittenAt < REWRITE_NANOS || refresh();
  }

  private void want(Frame frame, Modes modes) {
    this.modes = modes;
    if (modes.number(Pcf8576c.BACKPLANES) != backplanes) {
      backplanes = modes.number(Pcf8576c.BACKPLANES);
      runs = Run.covering(OUTPUTS * module.chips(), backplanes);
    }
    for (Run run : runs) {
      run.want(((Frame.Segments) frame).lit());
    }
  }

  private void forget() {
    Arrays.fill(registers, UNKNOWN);
    runs.forEach(Run::forget);
  }

  private void update() throws PortException {
    while (true) {
      int longest = link.traits().longestMessage();
      plan(longest);
      try {
        if (batch.size() > 0) {
          link.send(batch);
        }
        return;
      } catch (PortException e) {
        if (e.kind() != PortException.Kind.TOO_LONG || link.traits().longestMessage() >= longest) {
          throw e;
        }
        // Shorter messages before the refused one may have gone out.
        forget();
      }
    }
  }

  private void plan(int longest) {
    batch.clear();
    for (Run run : runs) {
      int first = Arrays.mismatch(run.held, run.wanted);
      if (first >= 0) {
        int end = run.held.length;
        while (run.held[end - 1] == run.wanted[end - 1]) {
          end--;
        }
        // The drive mode decides the fill order, so it comes before the data.
        setRegisters(run.backplanes, run.bank);
        write(run, first, end, longest);
      }
    }
    boolean secondBank = registers[2] == Pcf8576c.bankSelect(modes, 1);
    setRegisters(backplanes, secondBank ? 1 : 0);
    if (commandCount > 0) {
      beginMessage(longest);
    }
  }

  private void setRegisters(int fillOrder, int inputBank) {
    set(0, Pcf8576c.modeSet(modes, fillOrder));
    set(1, Pcf8576c.blinkSet(modes));
    set(2, Pcf8576c.bankSelect(modes, inputBank));
  }

  private void set(int register, int command) {
    if (registers[register] != command) {
      registers[register] = command;
      commands[commandCount++] = command;
    }
  }

  private void write(Run run, int first, int end, int longest) {
    for (int index = first; index < end; ) {
      // Filling a chip's last address deselects it, so each message says again where it goes.
      int address = run.address(index);
      commands[commandCount++] = DEVICE_SELECT | (module.subaddress() + address / OUTPUTS);
      commands[commandCount++] = LOAD_POINTER | (address % OUTPUTS);
      int room = Math.max(1, longest - beginMessage(longest - 1));
      for (int last = Math.min(end, index + room); index < last; index++) {
        batch.data(run.wanted[index], 0);
        run.held[index] = run.wanted[index];
      }
    }
  }

  /** Starts a message with the waiting commands; those past {@code room} go ahead in their own. */
  private int beginMessage(int room) {
    int kept = Math.min(commandCount, Math.max(1, room));
    for (int i = 0; i < commandCount; i++) {
      boolean alone = i < commandCount - kept;
      if (batch.size() > 0 && i <= commandCount - kept) {
        batch.pause(0);
      }
      batch.command(commands[i] | (alone || i == commandCount - 1 ? 0 : CONTINUED), 0);
    }
    commandCount = 0;
    return kept;
  }
}
