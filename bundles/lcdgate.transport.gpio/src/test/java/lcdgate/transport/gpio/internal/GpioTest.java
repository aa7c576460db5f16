package lcdgate.transport.gpio.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.PinLog;
import lcdgate.support.transport.fixture.Pulse;
import lcdgate.support.transport.fixture.RandomBatches;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioTest extends TransportContract {
  private static final String KEYS = "pin.rs=8; pin.e=9; pin.data=4,5,6,7;";
  private static final String DOT_KEYS =
      "pin.rs=10; pin.e=8; pin.e2=9; pin.reset=11; pin.data=0,1,2,3,4,5,6,7";

  private Link open(Bus bus, String keys) throws PortException {
    return setup("gpio", bus, keys).open(board);
  }

  @Override
  protected TransportProvider provider() {
    return new GpioTransport();
  }

  @Test
  void aNibbleTakesTwoCallsAndRsOneOfItsOwn() throws PortException {
    try (Link link = open(Setup.CHARACTERS, KEYS)) {
      link.send(Setup.batch(62_000, "cc5 d41"));
      assertThat(link.traffic()).isEqualTo(9);
    }
    assertThat(board.pins.changes)
        .extracting(PinLog.Change::levels)
        .containsExactly(0, 0x2C0, 0x0C0, 0x250, 0x050, 0x150, 0x340, 0x140, 0x310, 0x110);
  }

  @Test
  void aWholePictureTakesTwoCallsAByte() throws PortException {
    Batch batch = new Batch();
    IntStream.range(0, 488).forEach(column -> batch.data(column, 0));
    try (Link link = open(Setup.DOTS, DOT_KEYS)) {
      board.forget();
      link.send(batch);
    }
    assertThat(board.gpioCalls).isEqualTo(1 + 976);
  }

  @Test
  void waitsNoLongerThanItMust() throws PortException {
    try (Link link = open(Setup.CHARACTERS, KEYS)) {
      link.send(Setup.batch(62_000, "d41 c80"));
      List<Pulse> pulses = Pulse.decode(board.pins, Setup.TIMING);
      assertThat(pulses.get(2).rise() - pulses.get(1).fall()).isBetween(62_000L, 62_100L);
      assertThat(board.nanoTime() - pulses.get(3).fall()).as("left to run").isLessThan(100);
    }
  }

  @Test
  void opensWithoutAResetAndPulsesItOnDemand() throws PortException {
    Batch batch = new Batch();
    batch.add(Step.RESET, 0, 10_000);
    batch.add(Step.RESET, 1, 5_000_000);
    batch.command(0xE2, 0);
    try (Link link = open(Setup.DOTS, DOT_KEYS)) {
      assertThat(link.traits().resets()).isTrue();
      link.send(batch);
    }
    List<PinLog.Change> changes = board.pins.changes;
    assertThat(changes).extracting(PinLog.Change::levels).startsWith(0x800, 0, 0x800, 0x9E2);
    Pulse.atLeast("reset low", changes.get(2).time() - changes.get(1).time(), 10_000);
    Pulse.atLeast("after reset", changes.get(3).time() - changes.get(2).time(), 5_000_000);
  }

  @Test
  void aWiredRwOnlyStaysLowUnlessReadingIsAskedFor() throws PortException {
    Batch read = new Batch();
    read.add(Step.READ_STATUS, 0, 0);
    try (Link link = open(Setup.CHARACTERS, KEYS + "pin.rw=10")) {
      assertThat(link.traits().reads()).isFalse();
      link.send(Setup.batch(0, "cff dff"));
      assertThatThrownBy(() -> link.send(read)).isInstanceOf(IllegalStateException.class);
    }
    assertThat(board.pins.changes).allMatch(c -> (c.levels() & 1 << 10) == 0 && c.inputs() == 0);
  }

  @ParameterizedTest
  @CsvSource({"high, true", "low, false"})
  void theBacklightHasEitherPolarity(String active, boolean highWhenOn) throws PortException {
    try (Link link = open(Setup.CHARACTERS, KEYS + "pin.backlight=0; backlight.active=" + active)) {
      assertThat(board.pins.isHigh("backlight")).isEqualTo(highWhenOn);
      link.backlight(false);
      link.send(Setup.batch(0, "d41"));
    }
    assertThat(board.pins.isHigh("backlight")).isEqualTo(!highWhenOn);
  }

  @Test
  void aCheckMovesNoPinAndNoticesALostChip() throws PortException {
    try (Link link = open(Setup.CHARACTERS, KEYS)) {
      assertThat(link.check()).isTrue();
      board.gone = true;
      assertThatThrownBy(link::check).isInstanceOf(PortException.class);
    }
    assertThat(board.pins.changes).hasSize(1);
    assertThat(board.open).isEmpty();
  }

  @Override
  protected String soundKeys() {
    return KEYS;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16x2 | pin.rs=25; pin.rw=3; pin.e=24; pin.data=23,17,18,22; pin.backlight=0
          40x4 | pin.rs=25; pin.rw=3; pin.e=24; pin.data=23,17,18,22; pin.e2=5; read.back=on
          dots | pin.rs=10; pin.rw=12; pin.e=8; pin.e2=9; pin.reset=11; pin.data=0,1,2,3,4,5,6,7; read.back=on
          """)
  void randomBatchesArriveInTime(String module, String keys) throws PortException {
    Bus.Parallel bus = (Bus.Parallel) BUSES.get(module);
    RandomBatches.assertCarried(setup("gpio", bus, keys), bus);
  }

  @Test
  void aTraceShowsTheBytesThatWereSent() throws PortException {
    assertTracesFourBits(setup("gpio", Setup.CHARACTERS, KEYS));
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("gpio", "16x2", "dots");
  }

  @Test
  void namesEveryMissingKey() {
    assertMissing("gpio", Setup.DOTS, "pin.rs", "pin.e", "pin.e2", "pin.data");
  }

  @Test
  void claimsWhatItUses() {
    assertThat(claims(setup("gpio", Setup.CHARACTERS, KEYS + "pin.rs=GPIO8; pin.backlight=0x10")))
        .map(claim -> claim.replace("/dev/x LINE ", ""))
        .containsExactlyInAnyOrder("GPIO8", "9", "4", "5", "6", "7", "16");
  }
}
