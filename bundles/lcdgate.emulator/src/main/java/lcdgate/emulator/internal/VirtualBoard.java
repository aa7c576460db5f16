package lcdgate.emulator.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import lcdgate.api.Emulation;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Glass;
import lcdgate.emulator.internal.board.BoardState;
import lcdgate.emulator.internal.board.VirtualGpio;
import lcdgate.emulator.internal.board.VirtualI2c;
import lcdgate.emulator.internal.board.VirtualSpi;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.chip.GlyphChip;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.EmulatedBoard;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import lcdgate.spi.port.Ticker;

/**
 * One module on its own buses. Thread-safe. Beyond {@link EmulatedBoard} it offers tests exact
 * faults, wire counters and a look into the chips; only port calls ever block.
 */
public final class VirtualBoard implements EmulatedBoard, Emulation {
  private final BoardState board;
  private final Breaches breaches;

  VirtualBoard(BoardState board, Breaches breaches) {
    this.board = board;
    this.breaches = breaches;
  }

  @Override
  public Ticker ticker() {
    return board.ticker;
  }

  @Override
  public I2cPort i2c(String device, int address) throws PortException {
    VirtualI2c port = new VirtualI2c(board, address);
    port.open();
    return port;
  }

  @Override
  public SpiPort spi(String device, int mode, int hertz) throws PortException {
    VirtualSpi port = new VirtualSpi(board, mode, hertz);
    port.open();
    return port;
  }

  @Override
  public GpioPort gpio(String chip, List<String> lines, long levels) throws PortException {
    VirtualGpio port = new VirtualGpio(board, lines);
    port.open();
    port.claim(levels);
    return port;
  }

  @Override
  public Optional<Claim> resolve(Claim claim) {
    return Optional.empty();
  }

  @Override
  public Glass glass() {
    return locked(() -> board.module.view().look(colour() != 0, board.now()));
  }

  /** The backlight as 0xRRGGBB: white where it has one colour, and 0 while it is off. */
  public int colour() {
    return locked(() -> board.faults.isPlugged() ? board.module.colour() : 0);
  }

  /**
   * Closes or opens the switch between an expander's pin and ground.
   *
   * @param key such as {@code up}, for the pin that the display's {@code key.up} names
   */
  public void holdKey(String key, boolean down) {
    change(() -> board.module.connector().holdKey(key, down));
  }

  @Override
  public Emulation emulation() {
    return this;
  }

  @Override
  public Set<Fault> faults() {
    return board.faults.possible();
  }

  @Override
  public void inject(Fault fault) {
    change(() -> board.faults.inject(fault, board.now()));
  }

  /**
   * Makes a fault happen once this many more bytes and GPIO calls have passed, even inside a
   * message. {@code CUT_TRANSFER} then fails the very next one. Several faults can wait at once.
   */
  public void injectAfter(Fault fault, long portBytesOrCalls) {
    change(() -> board.faults.schedule(fault, portBytesOrCalls, board.now()));
  }

  /** Whether a fault still waits for its byte or call. */
  public boolean hasPendingFaults() {
    return locked(board.faults::anyPending);
  }

  public void cancelPendingFaults() {
    change(board.faults::cancelPending);
  }

  /** Fixes the damage that faults do from now on, and lets changed modes be invisible ones. */
  public void seed(long seed) {
    change(() -> board.faults.seed(seed));
  }

  @Override
  public List<String> breaches() {
    return locked(breaches::blamed);
  }

  /** The latest breaches that followed from a fault or a stray pulse. */
  public List<String> excusedBreaches() {
    return locked(breaches::excused);
  }

  public void clearBreaches() {
    change(breaches::clear);
  }

  /** Like {@code GROUND_RW}, but as the module was built: it excuses no later breach. */
  public void groundReadWrite() {
    if (board.module.connector() instanceof ParallelBus bus) {
      change(() -> bus.groundReadWrite(true));
    }
  }

  /** Makes the I2C adapter refuse longer messages; a port learns that from its first refusal. */
  public void limitMessages(int bytes) {
    change(() -> board.adapterLimit = bytes);
  }

  /** Runs the listener on the port's thread after each byte or GPIO call. It must not block. */
  public void listen(Runnable listener) {
    board.listener = listener;
  }

  /** The chips' time in nanoseconds. Unlike the ticker, it moves on within a message. */
  public long wireTime() {
    return locked(board::now);
  }

  public int openPorts() {
    return locked(board.openPorts::size);
  }

  /** The bytes and GPIO calls so far, as {@link #injectAfter} counts them. */
  public long portBytesOrCalls() {
    return locked(board.faults::steps);
  }

  /** 11 bits for each I2C message and 9 for each of its bytes; 8 for each byte on SPI. */
  public long busBits() {
    return locked(() -> board.busBits);
  }

  /** The I2C messages and SPI transfers so far. */
  public long messages() {
    return locked(() -> board.messages);
  }

  public int largestMessage() {
    return locked(() -> board.largestMessage);
  }

  public long gpioCalls() {
    return locked(() -> board.gpioCalls);
  }

  /** A chip's registers by name; flags are 0 or 1. A PCF8576C cascade counts as chip 0. */
  public Map<String, Integer> registers(int chip) {
    return locked(() -> Collections.unmodifiableMap(new TreeMap<>(chip(chip).registers())));
  }

  /**
   * A copy of a chip's display RAM: by DDRAM address, page after page, or by output with a bit for
   * each RAM row.
   */
  public byte[] ram(int chip) {
    return locked(() -> chip(chip).ram());
  }

  /** A copy of a chip's CGRAM; empty if it has none. */
  public byte[] glyphRam(int chip) {
    return locked(() -> chip(chip) instanceof GlyphChip it ? it.glyphRam() : new byte[0]);
  }

  /** A copy of the first chip's icon RAM; empty for a dot or segment controller. */
  public byte[] iconRam() {
    return locked(() -> chip(0) instanceof GlyphChip it ? it.iconRam() : new byte[0]);
  }

  private Chip chip(int index) {
    return board.module.chips().get(index);
  }

  private <T> T locked(Supplier<T> reading) {
    synchronized (board) {
      return reading.get();
    }
  }

  private void change(Runnable change) {
    synchronized (board) {
      change.run();
      board.notifyAll();
    }
  }
}
