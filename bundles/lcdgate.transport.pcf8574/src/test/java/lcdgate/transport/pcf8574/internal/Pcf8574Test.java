package lcdgate.transport.pcf8574.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.RandomBatches;
import lcdgate.support.transport.fixture.RecordingBoard;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Pcf8574Test extends TransportContract {

  private Link open(String keys) throws PortException {
    Link link = setup("pcf8574", Setup.CHARACTERS, keys).open(board);
    board.forget();
    return link;
  }

  @Override
  protected TransportProvider provider() {
    return new Pcf8574Transport();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bus.clock=100k                               | 09 4d 49 1d 19 | 11
          pinmap=Common                                | 09 4d 49 1d 19 | 11
          backlight.active=low                         | 01 45 41 15 11 | 19
          pinmap=mjkdz                                 | 40 54 44 51 41 | c1
          pinmap=lcdproc                               | 10 54 14 51 11 | 91
          pin.rs=P7; pin.e=P5; pin.data=3,2,1,0; pin.backlight=4 | 90 b2 92 b8 98 | 88
          """)
  void eachMapPutsALetterAndTheBacklightOnItsPins(String keys, String letter, String dark)
      throws PortException {
    try (Link link = open(keys)) {
      link.send(Setup.batch(0, "d41"));
      link.backlight(false);
    }
    assertThat(board.written()).containsExactly(letter, dark);
  }

  @Test
  void dropsTheEnableBeforeAnythingElseAfterPowerUp() throws PortException {
    setup("pcf8574", Setup.CHARACTERS, "").open(board).close();
    assertThat(board.written()).containsExactly("fb 08");
  }

  @Test
  void reopeningMakesNoPulseAndKeepsTheBacklight() throws PortException {
    open("").close();
    setup("pcf8574", Setup.CHARACTERS, "").open(board).close();
    assertThat(board.written()).containsExactly("08 08");
  }

  @Test
  void reachesTheFloorAtOneHundredKilohertz() throws PortException {
    try (Link link = open("bus.clock=100000")) {
      link.send(Setup.batch(62_000, "d20"));
      assertThat(bits(link, "c94 d78")).as("one cell").isEqualTo(101);
      assertThat(bits(link, "c80 d79 ca7 d7a")).as("both ends of a row").isEqualTo(191);
      assertThat(bits(link, "d41" + " d41".repeat(79))).isEqualTo(80 * 4 * 9 + 3 * 11);
      assertThat(board.messages)
          .extracting(RecordingBoard.Message::length)
          .containsExactly(128, 128, 64);
    }
  }

  private long bits(Link link, String steps) throws PortException {
    board.forget();
    link.send(Setup.batch(62_000, steps));
    return board.busBits;
  }

  @ParameterizedTest
  @CsvSource({
    "'', false, 11",
    "'', true, 9",
    "bus.clock=100kHz, false, 9",
    "bus.clock=400000, true, 11"
  })
  void padsForTheStatedClockElseTheSystemsElseAFastOne(String keys, boolean tells, int bytes)
      throws PortException {
    board.tellsHertz = tells;
    try (Link link = open(keys)) {
      link.send(Setup.batch(62_000, "d41 d42"));
    }
    assertThat(board.messages).extracting(RecordingBoard.Message::length).containsExactly(bytes);
  }

  @Test
  void leavesTheBusFreeDuringALongWait() throws PortException {
    try (Link link = open("bus.clock=100000")) {
      link.send(Setup.batch(2_160_000, "c01 c02"));
    }
    assertThat(board.written()).containsExactly("0c 08 1c 18", "0c 08 2c 28");
  }

  @Test
  void readsByDefaultUnlessRwIsNotWired() throws PortException {
    Batch batch = new Batch();
    batch.add(Step.READ_STATUS, 0, 0);
    try (Link link = open("")) {
      board.pins.answers.addAll(List.of(0xC0, 0x50));
      link.send(batch);
    }
    assertThat(batch.value(0)).isEqualTo(0xC5);
    assertThat(board.written()).containsExactly("fa fe", "fa fe", "fa");
    for (String keys : List.of("read.back=off", "pin.rw=none")) {
      try (Link link = open(keys)) {
        assertThat(link.traits().reads()).isFalse();
      }
    }
  }

  @Test
  void aCheckIsOneReadThatNoticesAPowerLoss() throws PortException {
    try (Link link = open("")) {
      assertThat(link.check()).isTrue();
      assertThat(board.busBits).isEqualTo(20);
      board.chip.write(board.nanoTime(), 0, 0x00);
      assertThat(link.check()).as("a transistor pulls the backlight pin low").isTrue();
      board.chip.powerUp(board.nanoTime());
      assertThat(link.check()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x27 | 0x3f | 0x3f answers: is this a PCF8574A?
          0x3f | 0x27 | 0x27 answers: is this a PCF8574 without the A?
          0x23 | 0x3b | 0x3b answers: is this a PCF8574A?
          0x23 | 0x27 | 0x27 answers: are the address jumpers all open?
          0x27 | 0x20 | 0x20 answers: is this a PCF8574 with A0 to A2 all low?
          0x27 | 0x50 | check the module's power, its cable and its address
          """)
  void aSilentAddressSuggestsTheOneThatAnswers(String address, int answering, String advice) {
    board.answering.add(answering);
    assertThatThrownBy(() -> open("address=" + address))
        .hasMessage("no answer from " + address + " on /dev/x (" + advice + ")");
    assertThat(board.open).isEmpty();
  }

  @Test
  void theOtherVariantIsTheLikeliestSuspect() {
    board.answering.addAll(Set.of(0x20, 0x3F));
    assertThatThrownBy(() -> open("")).hasMessageContaining("0x3f answers");
  }

  @Test
  void otherAddressesAreTriedOnceForEachOutage() throws PortException {
    Setup setup = setup("pcf8574", Setup.CHARACTERS, "");
    board.answering.add(0x3F);
    for (int outage = 1; outage <= 2; outage++) {
      for (int retry = 0; retry < 3; retry++) {
        assertThatThrownBy(() -> setup.open(board)).hasMessageContaining("0x3f answers");
      }
      assertThat(board.asked).hasSize(outage);
      board.answering.add(0x27);
      setup.open(board).close();
      board.answering.remove(0x27);
    }
  }

  @Test
  void aTimeOutKeepsItsReasonAndNamesTheAddressThatAnswers() {
    board.silence = PortException.Kind.TIMED_OUT;
    board.answering.add(0x3F);
    assertThatThrownBy(() -> open("")).hasMessage("no answer. 0x3f answers: is this a PCF8574A?");
  }

  @Test
  void anUnpluggedAdapterIsNoticedWithoutBusTraffic() throws PortException {
    try (Link link = open("")) {
      link.checkAdapter();
      board.gone = true;
      assertThatThrownBy(link::checkAdapter).isInstanceOf(PortException.class);
    }
    assertThat(board.busBits).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16x2 | pinmap=common
          16x2 | pinmap=mjkdz
          40x4 | pin.e2=1
          """)
  void randomBatchesArriveInTime(String module, String keys) throws PortException {
    Bus.Parallel bus = (Bus.Parallel) BUSES.get(module);
    RandomBatches.assertCarried(setup("pcf8574", bus, keys), bus);
  }

  @Test
  void aTraceShowsTheBytesThatWereSent() throws PortException {
    assertTracesFourBits(setup("pcf8574", Setup.CHARACTERS, "pinmap=mjkdz"));
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("pcf8574", "16x2");
  }

  @Test
  void claimsWhatItUses() {
    assertThat(claims(setup("pcf8574", Setup.CHARACTERS, "address=63")))
        .containsExactly("/dev/x ADDRESS 0x3f");
  }

  @Test
  void everyProblemIsNamedAtOnce() {
    String keys = "device=; address=0x50; bus.clock=fast; pin.rs=9; pin.e=4; read.back=maybe; rw=1";
    assertThat(setup("pcf8574", Setup.CHARACTERS, keys).problems())
        .extracting(problem -> problem.replaceFirst(":.*", ""))
        .containsExactly(
            "device",
            "address",
            "bus.clock",
            "pin.rs",
            "pin.data",
            "read.back",
            "unknown key 'rw'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"address=0x27", "Address=0X27", "address=39", "address=0x27 # front", ""})
  void anAddressHasSeveralSpellings(String keys) {
    assertThat(setup("pcf8574", Setup.CHARACTERS, keys).wiring().circuit().address())
        .hasValue(0x27);
  }

  @Test
  void aSecondEnableTakesTheBackpacksRwPin() {
    assertThat(setup("pcf8574", Setup.TWO_ENABLES, "pin.e2=1").wiring().circuit().pins())
        .containsEntry("e2", "1")
        .doesNotContainKey("rw");
    assertThat(setup("pcf8574", Setup.CHARACTERS, "pin.e2=none").wiring().circuit().pins())
        .containsEntry("rw", "1");
  }

  @Test
  void aKeysPinIsNeverWrittenLowAndAPowerLossIsNoPress() throws PortException {
    try (Link link = setup("pcf8574", Setup.CHARACTERS, "pin.rw=none; key.enter=P1").open(board)) {
      assertThat(link.keysDown()).hasValue(Set.of());
      board.chip.grounded = 0x02;
      link.send(Setup.batch(0, "c00 d00"));
      assertThat(link.keysDown()).hasValue(Set.of(Key.ENTER));
      assertThat(link.check()).isTrue();
      assertThat(board.pins.changes).allMatch(change -> (change.levels() & 0x02) != 0);
      board.chip.powerUp(board.nanoTime());
      assertThat(link.keysDown()).isEmpty();
    }
  }
}
