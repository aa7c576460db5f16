package lcdgate.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.Mode;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import lcdgate.spi.port.Ticker;

/** A module with its driver, link and board, which only remembers what it was told. */
final class MemoryModule implements Controller, Driver, Wiring, Link, Board {
  Geometry geometry = Geometry.characters(8, 2, 8);
  boolean oled;
  boolean backlightWired = true;
  boolean colourWired;
  Set<Key> keysWired = Set.of();
  Set<Key> keysDown = Set.of();
  String address = "0x27";

  volatile Frame frame;
  volatile Modes modes;
  volatile boolean backlight;
  volatile int colour;
  volatile boolean open;

  long traffic;

  /** Thrown by every call while it is set. */
  volatile PortException fault;

  /** Runs inside every write. */
  volatile Runnable duringWrite = () -> {};

  /** The rows of a character glass without their trailing blanks; none while the power is off. */
  List<String> rows() {
    String text = String.join("\n", ((Frame.Characters) frame).codes());
    return modes.isOn(Modes.POWER)
        ? text.stripTrailing().lines().map(String::stripTrailing).toList()
        : List.of();
  }

  Bitmap dots() {
    return ((Frame.Dots) frame).dots();
  }

  @Override
  public Bus bus() {
    return new Bus.Serial(1_000_000, 0);
  }

  @Override
  public List<Mode> modes() {
    return List.of(
        Mode.flag(Modes.POWER, "Power", true),
        Mode.number("contrast", "Contrast", 50, 0, 100),
        Mode.flag("inverse", "Inverse", false));
  }

  @Override
  public Geometry geometry(Modes unused) {
    return geometry;
  }

  @Override
  public boolean emitsLight() {
    return oled;
  }

  @Override
  public Driver open(Link link) {
    return this;
  }

  @Override
  public Link open(Board board, boolean lit) throws PortException {
    checkAdapter();
    open = true;
    backlight = lit;
    return this;
  }

  @Override
  public void start(Frame first, Modes firstModes) throws PortException {

    show(first, firstModes);
  }

  @Override
  public void show(Frame next, Modes nextModes) throws PortException {
    duringWrite.run();
    check();
    modes = nextModes;
    frame = next;
  }

  @Override
  public boolean refresh() throws PortException {
    return check();
  }

  @Override
  public boolean check() throws PortException {
    checkAdapter();
    traffic++;
    return true;
  }

  @Override
  public void checkAdapter() throws PortException {
    if (fault != null) {
      throw fault;
    }
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public Circuit circuit() {
    return new Circuit("memory", OptionalInt.empty(), Map.of(), false, OptionalInt.empty());
  }

  @Override
  public List<Claim> claims() {
    return List.of(new Claim("memory", Claim.Kind.ADDRESS, address, OptionalInt.empty()));
  }

  @Override
  public boolean hasBacklight() {
    return backlightWired;
  }

  @Override
  public boolean hasColour() {
    return colourWired;
  }

  @Override
  public void backlight(boolean on) {
    backlight = on;
  }

  @Override
  public void colour(int rgb) {
    colour = rgb;
  }

  @Override
  public Set<Key> keys() {
    return keysWired;
  }

  @Override
  public Optional<Set<Key>> keysDown() {
    return Optional.of(keysDown);
  }

  @Override
  public long traffic() {
    return traffic;
  }

  @Override
  public void close() {
    open = false;
  }

  @Override
  public Traits traits() {
    return new Traits(1, false, false, 0, 0, 1);
  }

  @Override
  public Ticker ticker() {
    return Ticker.system();
  }

  @Override
  public void probe(Probe probe) {}

  @Override
  public Optional<Claim> resolve(Claim claim) {
    return Optional.of(claim);
  }

  @Override
  public void send(Batch batch) {
    throw new AssertionError("core sends no bytes itself");
  }

  @Override
  public I2cPort i2c(String device, int target) {
    throw new AssertionError("core opens no port itself");
  }

  @Override
  public SpiPort spi(String device, int mode, int hertz) {
    throw new AssertionError("core opens no port itself");
  }

  @Override
  public GpioPort gpio(String chip, List<String> lines, long levels) {
    throw new AssertionError("core opens no port itself");
  }
}
