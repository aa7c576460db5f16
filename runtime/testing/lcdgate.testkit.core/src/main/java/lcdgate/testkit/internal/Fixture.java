package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.emulator.internal.VirtualBoard;
import lcdgate.testkit.TestGateway;

/** One display with the real core, driver and transport, on a virtual board and clock. */
public final class Fixture implements AutoCloseable {
  /** The longest that a fault may last which the bus reports. */
  public static final Duration RETURN_TIME = Duration.ofMillis(1500);

  /** The longest that any other may last. */
  public static final Duration MENDING_TIME = RETURN_TIME.plusSeconds(5);

  private static final Set<String> COUNTERS =
      Set.of(
          "address",
          "inGlyphRam",
          "page",
          "column",
          "pointer",
          "subaddress",
          "inputBank",
          "addressing",
          "lastColumn");

  /** Held here, or the level would be collected with it. */
  private static final Logger LOG = Logger.getLogger("lcdgate");

  static {
    LOG.setLevel(Level.SEVERE);
  }

  public final TestGateway gateway = TestGateway.inVirtualTime();
  public final Display display;
  public final Screen screen;
  public final VirtualBoard board;

  public Fixture(Hookup hookup) {
    display = gateway.display("d", hookup.lines().toArray(String[]::new));
    assertThat(display.emulation()).as(display.status().reason()).isPresent();
    screen = display.open("test");
    board = (VirtualBoard) gateway.board(display);
  }

  public Geometry geometry() {
    return display.hardware().orElseThrow().geometry();
  }

  public long now() {
    return board.wireTime();
  }

  public void pass(Duration time) {
    gateway.advance(time);
  }

  public <T extends Sketch> T show(T sketch) {
    screen.show(sketch.content());
    pass(Duration.ZERO);
    return sketch;
  }

  public static String anyValue(Mode mode, Random random) {
    return mode.choices().isEmpty()
        ? String.valueOf(random.nextInt(mode.min(), mode.max() + 1))
        : mode.choices().get(random.nextInt(mode.choices().size()));
  }

  public void set(String mode, String value) {
    display.set(mode, value);
    pass(Duration.ZERO);
  }

  /** Shows a sketch, checks the glass, and returns how far that moved one of the board's meters. */
  public long cost(Sketch sketch, LongSupplier meter) {
    long before = meter.getAsLong();
    show(sketch).assertOn(board.glass());
    return meter.getAsLong() - before;
  }

  /** The first chip's registers, without those that move as a frame is sent. */
  public Map<String, Integer> modeRegisters() {
    Map<String, Integer> registers = new TreeMap<>(board.registers(0));
    registers.keySet().removeAll(COUNTERS);
    return registers;
  }

  public void assertOnline() {
    Status status = display.status();
    assertThat(status.state()).as(status.reason()).isEqualTo(Status.State.ONLINE);
  }

  public void assertNoBreach() {
    assertThat(board.breaches()).as("breaches").isEmpty();
  }

  @Override
  public void close() {
    gateway.close();
  }
}
