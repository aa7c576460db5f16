package lcdgate.transport.mcp230xx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lcdgate.api.Key;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.Pulse;
import lcdgate.support.transport.fixture.RandomBatches;
import lcdgate.support.transport.fixture.RecordingBoard;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Mcp230xxTest extends TransportContract {
  private static final String DOT_KEYS =
      "pin.rs=B2; pin.e=B0; pin.e2=B1; pin.data=A0,A1,A2,A3,A4,A5,A6,A7; bus.clock=100000";

  @Override
  protected TransportProvider provider() {
    return new Mcp230xxTransport();
  }

  @Test
  void theAdafruitBackpackTakesAFrameInOneMessage() throws PortException {
    try (Link link = setup("mcp23008", Setup.CHARACTERS, "bus.clock=100000").open(board)) {
      assertThat(board.open).containsExactly("i2c /dev/x 0x20");
      assertThat(link.traits().reads()).isFalse();
      board.forget();
      link.send(Setup.batch(62_000, "c80 d41"));
      link.backlight(false);
    }
    assertThat(board.written()).containsExactly("0a c4 c0 84 80 82 a6 a2 8e 8a", "0a 0a");
  }

  @Test
  void bothPortsOfTheLargerChipShareAMessage() throws PortException {
    try (Link link = setup("mcp23017", Setup.DOTS, DOT_KEYS).open(board)) {
      board.forget();
      link.send(Setup.batch(0, "cb8 d5a"));
    }
    assertThat(board.written()).containsExactly("14 b8 01 b8 00 b8 04 5a 05 5a 04");
  }

  @Test
  void aBusOnOnePortLeavesTheOtherAloneUntilItsPinsMove() throws PortException {
    String keys =
        "pin.rs=B7; pin.e=B5; pin.data=B0,B1,B2,B3; pin.backlight=A6; pin.reset=A0; bus.clock=100k";
    Batch batch = Setup.batch(2_000_000, "c01");
    batch.add(Step.RESET, 0, 0);
    batch.add(Step.RESET, 1, 0);
    try (Link link = setup("mcp23017", Setup.CHARACTERS, keys).open(board)) {
      assertThat(board.pins.isHigh("backlight") && board.pins.isHigh("reset")).isTrue();
      board.forget();
      link.send(batch);
      link.backlight(false);
    }
    assertThat(board.written())
        .containsExactly("1a 20 00 21 01", "0a 40", "1a 01", "0a 41", "1a 01", "0a 01", "1a 01");
    Pulse.atLeast("wait", board.messages.get(1).start() - board.messages.get(0).end(), 2_000_000);
  }

  @Test
  void startsWithoutAPulseAndLeavesOtherPinsAsInputs() throws PortException {
    setup("mcp23017", Setup.DOTS, DOT_KEYS).open(board).close();
    assertThat(Pulse.decode(board.pins, Setup.TIMING)).isEmpty();
    assertThat(board.pins.last().inputs()).isEqualTo(0xF800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mcp23008 | pin.rw=0
          mcp23017 | pinmap=adafruit; pin.rw=0
          mcp23017 | pinmap=adafruit; pin.rw=B0
          mcp23017 | pin.rs=B7; pin.rw=B6; pin.e=B5; pin.data=B4,B3,B2,B1
          """)
  void noticesAPowerLossAndStartsFromWhatAFrameThenDidToItsRegisters(String transport, String keys)
      throws PortException {
    Setup setup = setup(transport, Setup.CHARACTERS, keys);
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      try (Link link = setup.open(board)) {
        board.forget();
        Batch batch = Setup.batch(0, "d41");
        int read = batch.add(Step.READ_DATA, 0, 0);
        board.pins.answers.addAll(List.of(0x50, 0xA0));
        link.send(batch);
        assertThat(Pulse.decode(board.pins, Setup.TIMING))
            .extracting(Pulse::data)
            .startsWith(0x40, 0x10);
        assertThat(batch.value(read)).isEqualTo(0x5A);
        assertThat(link.check()).isTrue();

        board.chip.powerUp(board.nanoTime());
        batch.clear();
        random.ints(random.nextInt(12)).forEach(value -> batch.data(value, 0));
        link.send(batch);
        assertThat(link.check()).isFalse();
      }
    }
  }

  @Test
  void anAdapterWithSingleBytesCannotAddressARegister() {
    board.longestMessage = 1;
    assertThatThrownBy(() -> setup("mcp23008", Setup.CHARACTERS, "").open(board))
        .isInstanceOf(PortException.class);
    assertThat(board.open).isEmpty();
  }

  @Test
  void aSilentAddressSuggestsTheOneThatAnswers() {
    board.answering.add(0x27);
    assertThatThrownBy(() -> setup("mcp23008", Setup.CHARACTERS, "").open(board))
        .hasMessage("no answer from 0x20 on /dev/x (0x27 answers: are A0 to A2 all high?)");
  }

  @Test
  void noMessageIsSoLongThatAnFt260WouldSplitIt() throws PortException {
    try (Link link = setup("mcp23008", Setup.CHARACTERS, "bus.clock=100000").open(board)) {
      board.forget();
      link.send(Setup.batch(62_000, "d41" + " d41".repeat(39)));
    }
    assertThat(board.messages)
        .extracting(RecordingBoard.Message::length)
        .containsExactly(60, 60, 44);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mcp23008 | 16x2 | pinmap=adafruit
          mcp23008 | 16x2 | pin.rw=0
          mcp23017 | dots | pin.rs=10; pin.rw=12; pin.e=8; pin.e2=9; pin.reset=11; pin.data=0,1,2,3,4,5,6,7; pin.backlight=13
          mcp23017 | dots | pin.rs=A0; pin.rw=A1; pin.e=A2; pin.e2=A3; pin.data=B7,B6,B5,B4,B3,B2,B1,B0
          mcp23017 | 16x2 | pinmap=adafruit-plate
          mcp23017 | 16x2 | pin.rs=B7; pin.rw=B6; pin.e=B5; pin.data=B4,B3,B2,B1; pin.backlight=A6
          """)
  void randomBatchesArriveInTime(String transport, String module, String keys)
      throws PortException {
    Bus.Parallel bus = (Bus.Parallel) BUSES.get(module);
    RandomBatches.assertCarried(setup(transport, bus, keys), bus);
  }

  @ParameterizedTest
  @CsvSource({"mcp23008, address=0x21", "mcp23017, 'pin.rs=B7; pin.e=A5; pin.data=B4,B3,B2,B1'"})
  void aTraceShowsTheBytesThatWereSent(String transport, String keys) throws PortException {
    assertTracesFourBits(setup(transport, Setup.CHARACTERS, keys));
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("mcp23008", "16x2");
    assertCarriesOnly("mcp23017", "16x2", "dots");
  }

  @Test
  void namesEveryMissingKey() {
    assertMissing("mcp23017", Setup.CHARACTERS, "pin.rs", "pin.e", "pin.data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000000", "1000k", "1000 kHz", "1MHz", "1000000 Hz"})
  void aClockHasSeveralSpellings(String clock) {
    assertThat(setup("mcp23008", Setup.CHARACTERS, "bus.clock=" + clock).wiring().circuit().hertz())
        .hasValue(1_000_000);
  }

  @Test
  void expanderPinsHaveTheirDatasheetsNames() {
    String keys = "pin.rs=GPB7; pin.e=b5; pin.data=GPA0, A1, 2, 11; pin.rw=None";
    assertThat(setup("mcp23017", Setup.CHARACTERS, keys).wiring().circuit().pins())
        .isEqualTo(Map.of("rs", "15", "e", "13", "db4", "0", "db5", "1", "db6", "2", "db7", "11"));
  }

  private Setup plate() {
    return setup("mcp23017", Setup.CHARACTERS, "pinmap=adafruit-plate; bus.clock=100k");
  }

  @Test
  void thePlatesKeysAreReadInTwentyBits() throws PortException {
    try (Link link = plate().open(board)) {
      assertThat(link.keys()).containsOnly(Key.ENTER, Key.RIGHT, Key.DOWN, Key.UP, Key.LEFT);
      List<Key> byPin = List.of(Key.ENTER, Key.RIGHT, Key.DOWN, Key.UP, Key.LEFT);
      for (int pin = 0; pin < byPin.size(); pin++) {
        board.chip.grounded = 1 << pin;
        assertThat(link.keysDown()).hasValue(Set.of(byPin.get(pin)));
      }
      link.keysDown();
      board.forget();
      link.keysDown();
      assertThat(board.busBits).isEqualTo(20);
    }
  }

  @Test
  void thePlatesColoursAreLitWhenLow() throws PortException {
    assertThat(plate().wiring().hasColour()).isTrue();
    try (Link link = plate().open(board)) {
      assertThat(lit()).containsExactly("red", "green", "blue");
      link.colour(0xFF0000);
      link.send(Setup.batch(0, "d41"));
      assertThat(lit()).containsExactly("red");
      link.backlight(false);
      link.colour(0x00FFFF);
      assertThat(lit()).isEmpty();
      link.backlight(true);
      assertThat(lit()).containsExactly("green", "blue");
    }
  }

  private List<String> lit() {
    return Stream.of("red", "green", "blue").filter(pin -> !board.pins.isHigh(pin)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mcp23017 | pinmap=adafruit-plate                                    | 0x001f
          mcp23017 | pin.rs=A0; pin.e=B0; pin.data=A4,A5,A6,A7; key.up=B5     | 0x2000
          mcp23008 | key.enter=0                                              | 0x0001
          """)
  void aPowerLossIsNoPressAndNeverDrivesAKeysPinHigh(String transport, String keys, int keyPins)
      throws PortException {
    Setup setup = setup(transport, Setup.CHARACTERS, keys);
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      try (Link link = setup.open(board)) {
        assertThat(link.keysDown()).hasValue(Set.of());
        board.chip.powerUp(board.nanoTime());
        Batch batch = new Batch();
        random.ints(random.nextInt(20)).forEach(value -> batch.data(value, 0));
        link.send(batch);
        assertThat(link.keysDown().orElse(Set.of())).isEmpty();
        assertThat(link.check()).isFalse();
      }
    }
    assertThat(board.chip.drivenHigh & keyPins).isZero();
  }

  @Test
  void theBackpacksMapOnTheLargerChipHintsAtThePlate() {
    Setup setup = setup("mcp23017", Setup.CHARACTERS, "pinmap=adafruit");
    assertThat(setup.wiring().circuit().pins()).containsEntry("rs", "1");
    assertThat(setup.settings().warnings()).singleElement().asString().contains("adafruit-plate");
    assertThat(plate().settings().warnings()).isEmpty();
  }
}
