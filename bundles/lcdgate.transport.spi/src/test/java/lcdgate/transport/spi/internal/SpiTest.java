package lcdgate.transport.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.PinLog;
import lcdgate.support.transport.fixture.Pulse;
import lcdgate.support.transport.fixture.RecordingBoard;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpiTest extends TransportContract {
  private static final int BYTE_NANOS = 32_000;

  private final Setup setup =
      setup("spi", Setup.SERIAL, "gpio=soc; pin.rs=5; pin.reset=6; pin.backlight=7");

  @Override
  protected TransportProvider provider() {
    return new SpiTransport();
  }

  @Test
  void opensModeThreeAtASlowClock() throws PortException {
    try (Link link = setup.open(board)) {
      assertThat(board.open).containsExactly("spi /dev/x mode 3 at 250000", "gpio soc [5, 6, 7]");
      assertThat(link.traits().byteNanos()).isEqualTo(BYTE_NANOS);
      assertThat(board.pins.isHigh("reset") && board.pins.isHigh("backlight")).isTrue();
    }
    assertThat(board.open).isEmpty();
  }

  @Test
  void sendsEachRunInOneCallAndHoldsRsPastIt() throws PortException {
    try (Link link = setup.open(board)) {
      link.send(Setup.batch(0, "c38 c80 d41 d42 d43 cc0"));
    }
    assertThat(board.written()).containsExactly("38 80", "41 42 43", "c0");
    List<PinLog.Change> changes = board.pins.changes;
    assertThat(changes).extracting(change -> change.levels() >> 5 & 1).containsExactly(0, 1, 0);
    for (int i = 1; i < changes.size(); i++) {
      long time = changes.get(i).time();
      Pulse.atLeast("RS hold", time - board.messages.get(i - 1).end(), Setup.SERIAL.holdNanos());
      Pulse.atLeast("RS set-up", board.messages.get(i).start() - time, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {28_600, 1_180_000, 200_000_000})
  void aWaitIsKeptEvenIfTheControllerRunsFasterThanAsked(int wait) throws PortException {
    board.forcedSpiHertz = Setup.SERIAL.maxHertz();
    try (Link link = setup.open(board)) {
      link.send(Setup.batch(wait, "c01 c02"));
      link.send(Setup.batch(0, "c06"));
    }
    assertThat(board.written()).containsExactly("01", "02", "06");
    for (int i = 1; i < 3; i++) {
      assertThat(board.messages.get(i).end() - board.messages.get(i - 1).end())
          .isBetween((long) wait, wait + BYTE_NANOS / 4L);
    }
  }

  @Test
  void aCheckSendsNothingAndNoticesALostDevice() throws PortException {
    try (Link link = setup.open(board)) {
      assertThat(link.check()).isTrue();
      board.gone = true;
      assertThatThrownBy(link::check).isInstanceOf(PortException.class);
    }
    assertThat(board.written()).containsOnly("");
  }

  @Test
  void busyLinesLeaveTheSpiDeviceClosed() {
    board.refused = "gpio";
    assertThatThrownBy(() -> setup.open(board)).hasMessageContaining("busy");
    assertThat(board.open).isEmpty();
  }

  @Test
  void aTraceShowsTheBytesThatWereSent() throws PortException {
    assertTracesSerial(setup);
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("spi", "serial");
  }

  @Test
  void namesEveryMissingKey() {
    assertMissing("spi", Setup.SERIAL, "gpio", "pin.rs");
  }

  @Test
  void claimsWhatItUses() {
    assertThat(claims(setup))
        .containsExactly("/dev/x DEVICE ", "soc LINE 5", "soc LINE 6", "soc LINE 7");
  }

  @Test
  void aDeviceNameMustFitOneLineOfALog() {
    for (String name : List.of("/dev/" + "x".repeat(251), "/dev/a\u001b[2Jb")) {
      assertThat(
              setup("spi", Setup.SERIAL, "pin.rs=1; gpio=" + name + "; device=" + name).problems())
          .hasSize(2)
          .allMatch(problem -> problem.matches("[ -~]{1,120} up to 255 printable characters"));
    }
  }

  @Test
  void aDotControllerRunsInModeZeroAtItsRatedClockUnlessThatIsLowered() throws PortException {
    try (Link link = setup("spi", Setup.OLED, "gpio=soc; pin.rs=5").open(board)) {
      assertThat(board.open).contains("spi /dev/x mode 0 at 10000000");
      link.send(Setup.batch(0, "cb0" + " d5a".repeat(1024)));
    }
    assertThat(board.messages).extracting(RecordingBoard.Message::length).containsExactly(1, 1024);
    setup("spi", Setup.OLED, "gpio=soc; pin.rs=5; bus.clock=500kHz").open(board);
    assertThat(board.open).contains("spi /dev/x mode 0 at 500000");
  }

  @Test
  void aTraceInModeZeroShowsTheBytesThatWereSent() throws PortException {
    assertTracesSerial(setup("spi", Setup.OLED, "gpio=soc; pin.rs=5"));
  }
}
