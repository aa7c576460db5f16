package lcdgate.support.paged;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;

/**
 * Starts, updates and mends the chip of a {@link SerialController}.
 *
 * <p>A refresh sets the registers and then rewrites the RAM in slices, one with each check. A chip
 * that gives its status tells of a reset at the next check, so its slices are single pages. A blind
 * one may have been reset at any time, so its rewrite must be through within a second.
 */
final class SerialDriver implements Driver {
  private static final int START_LINE = 0x40;
  private static final int CONTRAST = 0x81;
  private static final int SHOW_RAM = 0xA4;
  private static final int NO_OPERATION = 0xE3;

  // Each of these three takes its setting in bit 0, and the row order in bit 3.
  private static final int COLUMN_ORDER = 0xA0;
  private static final int INVERSE = 0xA6;
  private static final int DISPLAY = 0xAE;
  private static final int ROW_ORDER = 0xC0;

  private static final int STATUS_OFF = 0x40;
  private static final int NO_STATUS = 0xFF;

  /** A command that was cut off still waits for its arguments. The longest has this many. */
  private static final int MOST_ARGUMENTS = 6;

  /** The chips need microseconds, but many modules have a capacitor on the reset line. */
  private static final int RESET_NANOS = 10_000_000;

  private static final int BLIND_SLICES = 3;
  private static final long SLICE_NANOS = 18_000_000;

  private final Link link;
  private final SerialController chip;
  private final Batch batch = new Batch();
  private final PageRam ram;
  private final PageWriter writer;
  private Modes modes;
  private boolean hasStatus;
  private List<String> warnings = List.of();

  /** How many bytes of RAM the latest refresh has rewritten. */
  private int rewritten;

  SerialDriver(Link link, SerialController chip) {
    this.link = link;
    this.chip = chip;
    modes = Modes.of(chip.modes());
    ram = new PageRam(1, chip.glass().width(), chip.glass().height() / 8);
    writer = new PageWriter(batch, ram, chip.addressing(), link.traits());
    writer.beginAt(chip.glass().firstColumn());
  }

  @Override
  public void start(Frame frame, Modes wanted) throws PortException {
    modes = wanted;
    ram.want(((Frame.Dots) frame).dots(), false);
    if (link.traits().resets()) {
      batch.add(Batch.Step.RESET, 0, RESET_NANOS);
    }
    batch.add(Batch.Step.RESET, 1, RESET_NANOS);
    recover();
    command(DISPLAY);
    chip.powerUp(batch);
    hasStatus = link.traits().reads();
    wake();
  }

  /** Sets everything, and tries the status. A fault can spoil one trial, but hardly two. */
  private void wake() throws PortException {
    if (!rewriteAll() && hasStatus) {
      hasStatus = rewriteAll();
    }
    // The status tells of a reset only while the display is on, so one during the pass above has
    // left no sign.
    if (hasStatus && isOn()) {
      recover();
      setRegisters();
      ram.forget(0, ram.size());
      writer.write();
      send();
    }
    // The slices follow as after a refresh, so that no page waits longer than one period.
    rewritten = hasStatus ? 0 : ram.size();
  }

  /** Says whether the status followed the display as it was switched off and on. */
  private boolean rewriteAll() throws PortException {
    recover();
    command(DISPLAY);
    boolean follows = statusShows(false);
    setRegisters();
    ram.forget(0, ram.size());
    writer.write();
    switchDisplay();
    send();
    return follows && statusShows(isOn());
  }

  @Override
  public void show(Frame frame, Modes wanted) throws PortException {
    Modes before = modes;
    modes = wanted;
    ram.want(((Frame.Dots) frame).dots(), false);
    if (isOn() && !before.isOn(Modes.POWER)) {
      // The status of a dark glass is the same after a reset, so one may have gone unnoticed.
      wake();
      return;
    }
    if (!wanted.values().equals(before.values())) {
      switchOffIfWanted();
      setModes();
    }
    writer.write();
    send();
  }

  @Override
  public boolean refresh() throws PortException {
    if (hasStatus && !statusShows(isOn())) {
      wake();
      return false;
    }
    // Refreshes that come faster than the slices would never get to the last one.
    boolean keepsUp = rewritten == ram.size();
    if (!keepsUp && hasStatus) {
      ram.forget(rewritten, ram.size());
    }
    rewritten = 0;
    recover();
    setRegisters();
    rewrite(keepsUp || hasStatus ? slice() : ram.size());
    return true;
  }

  @Override
  public boolean check() throws PortException {
    if (hasStatus && !statusShows(isOn())) {
      return false;
    }
    if (rewritten < ram.size()) {
      recover();
      rewrite(slice());
    }
    return true;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  private int slice() {
    if (hasStatus) {
      return ram.columns;
    }
    long affordable = SLICE_NANOS / Math.max(1, link.traits().byteNanos());
    return (int) Math.max(affordable, (ram.size() + BLIND_SLICES - 1) / BLIND_SLICES);
  }

  private void rewrite(int bytes) throws PortException {
    int end = Math.min(ram.size(), rewritten + bytes);
    ram.forget(rewritten, end);
    rewritten = end;
    switchOffIfWanted();
    writer.write();
    // After a reset the RAM is noise until the last slice. Where there is a status, switching on
    // again would only hide the reset from it.
    if (end == ram.size() && !hasStatus) {
      switchDisplay();
    }
    send();
  }

  /** Makes sure that the following commands are obeyed, and that data goes where it is sent. */
  private void recover() {
    for (int i = 0; i < MOST_ARGUMENTS; i++) {
      command(NO_OPERATION);
    }
    chip.recovery().forEach(this::command);
    command(COLUMN_ORDER | (chip.glass().columnsReversed() ? 1 : 0));
    writer.resetAddressing();
  }

  private void setRegisters() {
    setModes();
    command(ROW_ORDER | (chip.glass().rowsReversed() ? 8 : 0));
    command(START_LINE);
    command(SHOW_RAM);
    chip.registers().forEach(this::command);
  }

  private void setModes() {
    command(CONTRAST);
    command(chip.contrast(modes.number(SerialController.CONTRAST)));
    command(INVERSE | (modes.isOn(SerialController.INVERSE) ? 1 : 0));
  }

  private void switchOffIfWanted() {
    if (!isOn()) {
      switchDisplay();
    }
  }

  private void switchDisplay() {
    command(DISPLAY | (isOn() ? 1 : 0));
  }

  /** Sends the batch and reads the status. False if there is none. */
  private boolean statusShows(boolean on) throws PortException {
    if (!hasStatus) {
      return false;
    }
    int index = batch.add(Batch.Step.READ_STATUS, 0, 0);
    link.send(batch);
    int status = batch.value(index);
    batch.clear();
    warnings = chip.warnings(status);
    return status != NO_STATUS && on == ((status & STATUS_OFF) == 0);
  }

  private boolean isOn() {
    return modes.isOn(Modes.POWER);
  }

  private void command(int code) {
    batch.command(code, 0);
  }

  private void send() throws PortException {
    if (batch.size() > 0) {
      link.send(batch);
      batch.clear();
    }
  }
}
