package lcdgate.transport.softspi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.PinLog;
import lcdgate.support.transport.fixture.Pulse;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoftSpiTest extends TransportContract {
  private static final int CS = 1;
  private static final int CLOCK = 2;
  private static final int DATA = 4;
  private static final int RS = 8;

  private final Setup setup =
      setup("soft-spi", Setup.SERIAL, "pin.cs=0; pin.clock=1; pin.data=2; pin.rs=3");

  private record Taken(long selectedAt, long time, String step) {}

  @Override
  protected TransportProvider provider() {
    return new SoftSpiTransport();
  }

  @ParameterizedTest(name = "{0} ns a call")
  @ValueSource(ints = {1, 2_000, 50_000})
  void clocksBytesInModeThreeWithinTheDatasheetsTimes(int callNanos) throws PortException {
    board.callNanos = callNanos;
    try (Link link = setup.open(board)) {
      link.send(Setup.batch(28_600, "c38 d41 dff d00 c80"));
      assertThat(link.traffic()).isEqualTo(5 * 18);
    }
    List<Taken> taken = decode();
    assertThat(taken).extracting(Taken::step).containsExactly("c38", "d41", "dff", "d00", "c80");
    for (int i = 1; i < taken.size(); i++) {
      Pulse.atLeast("execution", taken.get(i).time() - taken.get(i - 1).time(), 28_600);
    }
    assertThat(board.pins.last().levels() & (CS | CLOCK)).as("at rest").isEqualTo(CS | CLOCK);
  }

  @Test
  void selectsTheChipOnlyAtTheEndOfALongWait() throws PortException {
    try (Link link = setup.open(board)) {
      link.send(Setup.batch(40_000_000, "c38 c39"));
    }
    List<Taken> taken = decode();
    Pulse.atLeast("the wait", taken.get(1).time() - taken.get(0).time(), 40_000_000);
    assertThat(taken.get(1).time() - taken.get(1).selectedAt()).isLessThan(100_000);
  }

  private List<Taken> decode() {
    List<Taken> taken = new ArrayList<>();
    PinLog.Change before = board.pins.changes.get(0);
    assertThat(before.levels()).as("as claimed").isEqualTo(CS | CLOCK);
    long edge = before.time() - 1_000_000;
    long selectedAt = edge;
    int shifted = 1;
    for (PinLog.Change change : board.pins.changes) {
      int levels = change.levels();
      int moved = before.levels() ^ levels;
      if ((moved & (CS | RS)) != 0) {
        assertThat(shifted).as("no byte is under way").isEqualTo(1);
        Pulse.atLeast("hold", change.time() - edge, Setup.SERIAL.holdNanos());
        selectedAt = change.time();
      }
      if ((moved & CLOCK) != 0) {
        Pulse.atLeast("half a period", change.time() - edge, 160);
        edge = change.time();
      }
      if ((moved & levels & CLOCK) != 0) {
        assertThat(moved).as("what moves with the rising clock").isEqualTo(CLOCK);
        assertThat(levels & CS).isZero();
        shifted = shifted << 1 | ((levels & DATA) == 0 ? 0 : 1);
      }
      if (shifted > 0xFF) {
        String step = ((levels & RS) == 0 ? "c" : "d") + HexFormat.of().toHexDigits((byte) shifted);
        taken.add(new Taken(selectedAt, edge, step));
        shifted = 1;
      }
      before = change;
    }
    return taken;
  }

  @Test
  void aTraceShowsTheBytesThatWereSent() throws PortException {
    assertTracesSerial(setup);
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("soft-spi", "serial");
  }

  @Test
  void namesEveryMissingKey() {
    assertMissing("soft-spi", Setup.SERIAL, "pin.cs", "pin.clock", "pin.data", "pin.rs");
  }

  @Test
  void claimsWhatItUses() {
    assertThat(claims(setup))
        .containsExactly("/dev/x LINE 0", "/dev/x LINE 1", "/dev/x LINE 2", "/dev/x LINE 3");
  }

  @Test
  void aLowerClockSlowsTheEdgesForALongCable() throws PortException {
    String keys = "pin.cs=0; pin.clock=1; pin.data=2; pin.rs=3; bus.clock=10kHz";
    try (Link link = setup("soft-spi", Setup.OLED, keys).open(board)) {
      link.send(Setup.batch(0, "cb0 d41"));
    }
    List<Taken> taken = decode();
    assertThat(taken).extracting(Taken::step).containsExactly("cb0", "d41");
    Pulse.atLeast("eight periods", taken.get(1).time() - taken.get(0).time(), 800_000);
  }
}
