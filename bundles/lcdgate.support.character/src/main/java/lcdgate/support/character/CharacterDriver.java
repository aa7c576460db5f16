package lcdgate.support.character;

import static lcdgate.support.character.Instructions.BLINK_ON;
import static lcdgate.support.character.Instructions.CURSOR_ON;
import static lcdgate.support.character.Instructions.DISPLAY_CONTROL;
import static lcdgate.support.character.Instructions.DISPLAY_ON;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.content.Cursor;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;

/** Keeps a copy of what the chips of a character module hold, and sends the difference. */
final class CharacterDriver implements Driver {
  private static final int UNKNOWN = -1;

  private final Link link;
  private final Dialect dialect;
  private final InstructionStream stream;
  private final ReadBack readBack;
  private final int[] displayControls;
  private Modes modes;
  private CellWriter writer;
  private SlicedRewrite rewrite;
  private int shift;
  private int cursorBits;

  /** When the glass's supply is sure to be up. */
  private long settledAt;

  /** Whether a refresh has yet to repeat the display control, once the supply is up. */
  private boolean displayControlDue;

  CharacterDriver(Link link, Dialect dialect, Modes defaults) {
    CellLayout panel = dialect.panel(defaults);
    this.link = link;
    this.dialect = dialect;
    this.modes = defaults;
    this.stream = new InstructionStream(link, dialect.times(), panel.chips());
    this.readBack = new ReadBack(stream, link.traits().reads());
    this.displayControls = new int[panel.chips()];
    this.writer = new CellWriter(panel, stream);
    this.rewrite = new SlicedRewrite(writer, stream.costs());
  }

  @Override
  public void start(Frame frame, Modes modes) throws PortException {
    dialect.powerUp(stream.batch(), link.traits());
    restart(frame, modes);
    if (!readBack.passesTrial(writer)) {
      // A fault during the start looks the same, but does not come twice.
      restart(frame, modes);
      if (!readBack.passesTrial(writer)) {
        readBack.abandon();
        restart(frame, modes);
      }
    }
    repaint();
  }

  private void restart(Frame frame, Modes modes) throws PortException {
    this.modes = modes;
    writer = new CellWriter(dialect.panel(modes), stream);
    rewrite = new SlicedRewrite(writer, stream.costs());
    Arrays.fill(displayControls, UNKNOWN);
    displayControlDue = false;
    configure(false);
    want(frame);
    update(false);
  }

  @Override
  public void show(Frame frame, Modes modes) throws PortException {
    if (!modes.equals(this.modes)) {
      if (!dialect.panel(modes).equals(writer.panel())) {
        // The datasheet allows a new function set only as part of the whole initialisation.
        restart(frame, modes);
        return;
      }
      adjust(modes);
    }
    want(frame);
    update(true);
  }

  @Override
  public boolean refresh() throws PortException {
    boolean healthy = readBack.agrees(writer, false);
    rewrite.forgetRest();
    repeatDisplayControl();
    long settling = settledAt;
    configure(true);
    // A refresh that comes sooner than the supply settles must not put display-on off for ever.
    settledAt = displayControlDue ? settling : settledAt;
    displayControlDue = true;
    rewrite.begin();
    if (healthy) {
      rewrite.forgetSlice();
    } else {
      rewrite.forgetRest();
    }
    repaint();
    return healthy;
  }

  @Override
  public boolean check() throws PortException {
    if (rewrite.grantsRead() && !readBack.agrees(writer, rewrite.isDone())) {
      return false;
    }
    rewrite.forgetSlice();
    repaint();
    return true;
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(readBack.warnings().stream(), dialect.warnings(modes).stream()).toList();
  }

  /** Sets every register but the display control, whatever the chips held. */
  private void configure(boolean running) throws PortException {
    dialect.configure(stream.batch(), link.traits(), modes, running);
    stream.forgetEntryMode();
    stream.direct(increments());
    // Nothing but Home and Clear puts the shift into a known state.
    stream.slowCommand(stream.allChips(), Instructions.HOME);
    writer.countersAreAt(0);
    shift = 0;
    shiftTo(modes.number(CommonModes.SHIFT));
    beginSettling();
  }

  private void adjust(Modes next) throws PortException {
    Modes last = modes;
    modes = next;
    stream.direct(increments());
    int before = stream.batch().size();
    dialect.adjust(stream.batch(), last, next);
    if (stream.batch().size() > before) {
      writer.countersAreAt(AddressPlanner.ANYWHERE);
    }
    if (dialect.settlingNanos(next) > dialect.settlingNanos(last)) {
      beginSettling();
    }
  }

  private void beginSettling() throws PortException {
    int settling = dialect.settlingNanos(modes);
    if (settling > 0) {
      stream.send();
    }
    settledAt = link.ticker().nanoTime() + settling;
  }

  private long unsettledNanos() {
    return Math.max(0, settledAt - link.ticker().nanoTime());
  }

  private void want(Frame frame) {
    Frame.Characters characters = (Frame.Characters) frame;
    writer.want(characters, modes.number(CommonModes.SHIFT));
    Cursor cursor = characters.cursor().orElse(null);
    CellLayout panel = writer.panel();
    cursorBits =
        (modes.isOn(CommonModes.CURSOR) ? CURSOR_ON : 0)
            | (modes.isOn(CommonModes.BLINK) ? BLINK_ON : 0);
    if (cursor != null
        && Math.min(cursor.column(), cursor.row()) >= 0
        && cursor.column() < panel.columns()
        && cursor.row() < panel.rows()) {
      cursorBits |=
          switch (cursor.style()) {
            case UNDERLINE -> CURSOR_ON;
            case BLINKING_BLOCK -> BLINK_ON;
            case BOTH -> CURSOR_ON | BLINK_ON;
          };
      writer.wantCursor(cursor.column(), cursor.row());
    } else if (cursorBits != 0) {
      writer.wantCursor(0, 0);
    }
  }

  /** Rewrites what has been forgotten, and puts the cursor back. */
  private void repaint() throws PortException {
    repeatDisplayControl();
    update(false);
  }

  private void repeatDisplayControl() {
    if (displayControlDue && unsettledNanos() == 0) {
      displayControlDue = false;
      Arrays.fill(displayControls, UNKNOWN);
      if (dialect.settlingNanos(modes) > 0) {
        // At once: a refresh that follows starts the supply's wait again.
        controlDisplay();
      }
    }
  }

  private void update(boolean mayClear) throws PortException {
    boolean on = modes.isOn(Modes.POWER);
    int wantedShift = modes.number(CommonModes.SHIFT);
    if (!on) {
      controlDisplay();
    }
    writer.paint(mayClear && shift == 0 && wantedShift == 0 && increments());
    shiftTo(wantedShift);
    stream.autoshift(modes.isOn(CommonModes.AUTOSHIFT));
    if (on) {
      boolean wasOff = displayControls[0] == UNKNOWN || (displayControls[0] & DISPLAY_ON) == 0;
      if (wasOff && unsettledNanos() > 0) {
        stream.batch().pause((int) unsettledNanos());
      }
      controlDisplay();
    }
    stream.send();
  }

  private void controlDisplay() {
    for (int chip = 0; chip < displayControls.length; chip++) {
      int wanted =
          DISPLAY_CONTROL
              | (modes.isOn(Modes.POWER) ? DISPLAY_ON : 0)
              | (writer.hasCursor(chip) ? cursorBits : 0);
      if (displayControls[chip] != wanted) {
        displayControls[chip] = wanted;
        stream.command(1 << chip, wanted);
      }
    }
  }

  /** Goes the shorter way round. */
  private void shiftTo(int wanted) {
    int length = writer.panel().lineLength();
    int right = Math.floorMod(wanted - shift, length);
    int instruction = right <= length / 2 ? Instructions.SHIFT_RIGHT : Instructions.SHIFT_LEFT;
    for (int steps = Math.min(right, length - right); steps > 0; steps--) {
      stream.command(stream.allChips(), instruction);
    }
    shift = wanted;
  }

  private boolean increments() {
    return modes.word(CommonModes.ENTRY).equals(CommonModes.INCREMENT);
  }
}
