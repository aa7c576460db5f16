package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mcp230xxTest {
  private static final String DOT_KEYS =
      "pin.rs=B2; pin.e=B0; pin.e2=B1; pin.data=A0,A1,A2,A3,A4,A5,A6,A7; bus.clock=100000";

  private final RecordingBoard board = new RecordingBoard();

  @Test
  void theAdafruitBackpackTakesAFrameInOneMessage() throws PortException {
    try (Link link = Setup.of("mcp23008", Setup.CHARACTERS, "bus.clock=100000").open(board)) {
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
    try (Link link = Setup.of("mcp23017", Setup.DOTS, DOT_KEYS).open(board)) {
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
    try (Link link = Setup.of("mcp23017", Setup.CHARACTERS, keys).open(board)) {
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
    Setup.of("mcp23017", Setup.DOTS, DOT_KEYS).open(board).close();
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
    Setup setup = Setup.of(transport, Setup.CHARACTERS, keys);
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
    assertThatThrownBy(() -> Setup.of("mcp23008", Setup.CHARACTERS, "").open(board))
        .isInstanceOf(PortException.class);
    assertThat(board.open).isEmpty();
  }

  @Test
  void aSilentAddressSuggestsTheOneThatAnswers() {
    board.answering.add(0x27);
    assertThatThrownBy(() -> Setup.of("mcp23008", Setup.CHARACTERS, "").open(board))
        .hasMessage("no answer from 0x20 on /dev/x (0x27 answers: are A0 to A2 all high?)");
  }

  @Test
  void noMessageIsSoLongThatAnFt260WouldSplitIt() throws PortException {
    try (Link link = Setup.of("mcp23008", Setup.CHARACTERS, "bus.clock=100000").open(board)) {
      board.forget();
      link.send(Setup.batch(62_000, "d41" + " d41".repeat(39)));
    }
    assertThat(board.messages)
        .extracting(RecordingBoard.Message::length)
        .containsExactly(60, 60, 44);
  }
}
