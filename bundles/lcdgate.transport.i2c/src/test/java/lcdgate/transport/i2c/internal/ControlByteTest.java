package lcdgate.transport.i2c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.I2cChip;
import lcdgate.support.transport.fixture.Pulse;
import lcdgate.support.transport.fixture.RecordingBoard;
import lcdgate.support.transport.fixture.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlByteTest {
  private static final String LIGHT = "backlight.address=0x62, 0x30";

  private final RecordingBoard board = new RecordingBoard();

  private static Setup setup(Bus bus, String keys) {
    return Setup.of(new I2cTransport(), "i2c", bus, keys);
  }

  @ParameterizedTest
  @CsvSource({
    "cb0 d01 d02, 80 b0 40 01 02",
    "c00 c10 d01, 80 00 80 10 40 01",
    "cb0 c00 c10 d01 d02, 00 b0 00 10 / 40 01 02",
    "d01 d02 d03 cb1 d04, 40 01 02 03 / 80 b1 40 04"
  })
  void takesTheCheaperFraming(String steps, String messages) throws PortException {
    try (Link link = setup(Setup.OLED, "").open(board)) {
      link.send(Setup.batch(0, steps));
    }
    assertThat(String.join(" / ", board.written())).isEqualTo(messages);
  }

  @Test
  void aKilobyteReachesTheFloor() throws PortException {
    try (Link link = setup(Setup.OLED, "").open(board)) {
      link.send(Setup.batch(0, "d00" + " d5a".repeat(1023)));
    }
    assertThat(board.busBits).isEqualTo(9396);
  }

  /** Decodes control bytes as a controller does. */
  private static final class Decoder extends I2cChip {
    final List<Integer> steps = new ArrayList<>();
    final List<Long> times = new ArrayList<>();
    private int control;

    @Override
    public void write(long time, int index, int value) {
      if (index == 0 || control < 0) {
        control = value;
        return;
      }
      steps.add((control & 0x40) << 2 | value);
      times.add(time);
      control = (control & 0x80) == 0 ? control : -1;
    }
  }

  @Test
  void randomBatchesArriveInTimeOnAnyAdapter() throws PortException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      RecordingBoard bus = new RecordingBoard();
      Decoder chip = new Decoder();
      bus.chip = chip;
      bus.answering.add(0x3E);
      bus.tellsHertz = random.nextBoolean();
      bus.hertz = random.nextBoolean() ? 100_000 : 400_000;
      bus.longestMessage = List.of(2, 3, 5, 33, 128).get(random.nextInt(5));
      Batch batch = new Batch();
      List<Integer> sent = new ArrayList<>();
      while (batch.size() < 300) {
        boolean data = random.nextBoolean();
        int wait = List.of(0, 0, 20_000, 62_000, 2_000_000).get(random.nextInt(5));
        for (int run = 1 + random.nextInt(random.nextInt(9) == 0 ? 200 : 3); run > 0; run--) {
          int value = random.nextInt(256);
          batch.add(data ? Batch.Step.DATA : Batch.Step.COMMAND, value, wait);
          sent.add((data ? 0x100 : 0) | value);
        }
      }
      try (Link link = setup(Setup.GROVE, "").open(bus)) {
        link.send(batch);
        assertThat(link.check()).isTrue();
      }
      assertThat(chip.steps).isEqualTo(sent);
      for (int i = 1; i < sent.size(); i++) {
        Pulse.atLeast("wait", chip.times.get(i) - chip.times.get(i - 1), batch.waitNanos(i - 1));
      }
    }
  }

  @Test
  void theStatusIsReadAfterAControlByteForCommands() throws PortException {
    Batch batch = Setup.batch(0, "d01");
    int read = batch.add(Batch.Step.READ_STATUS, 0, 0);
    try (Link link = setup(Setup.OLED, "").open(board)) {
      board.chip.status = 0x43;
      link.send(batch);
      assertThat(batch.value(read)).isEqualTo(0x43);
      assertThat(board.written()).containsExactly("40 01", "00");
      board.refusesReads = true;
      link.send(batch);
      assertThat(batch.value(read)).as("from a module that takes only writes").isEqualTo(0xFF);
    }
    assertThat(board.asked).isEmpty();
    assertThat(setup(Setup.OLED, "read.back=off").open(board).traits().reads()).isFalse();
  }

  private List<String> sentToBacklight() {
    List<String> sent =
        IntStream.range(0, board.messages.size())
            .filter(i -> board.addressed.get(i) != 0x3E)
            .mapToObj(i -> "%x<%s".formatted(board.addressed.get(i), board.written().get(i)))
            .toList();
    board.forget();
    return sent;
  }

  @Test
  void theFirstBacklightChipThatAnswersGetsTheColour() throws PortException {
    board.answering.addAll(Set.of(0x3E, 0x62, 0x30));
    Setup setup = setup(Setup.GROVE, LIGHT);
    assertThat(setup.wiring().hasColour() && setup.wiring().hasBacklight()).isTrue();
    assertThat(setup.wiring().claims())
        .map(claim -> claim.name())
        .containsExactly("0x3e", "0x62", "0x30");
    try (Link link = setup.open(board)) {
      link.send(Setup.batch(0, "c01"));
      assertThat(sentToBacklight()).allMatch(sent -> sent.startsWith("62<")).endsWith("62<02 ff");
      link.colour(0xFF8000);
      List<String> orange = List.of("62<00 00", "62<08 aa", "62<04 ff", "62<03 80", "62<02 00");
      assertThat(sentToBacklight()).isEqualTo(orange);
      link.check();
      assertThat(sentToBacklight()).isEmpty();
      board.waitUntil(board.nanoTime() + 2_000_000_000L);
      link.check();
      assertThat(sentToBacklight()).as("in case of a power dip").isEqualTo(orange);
      link.backlight(false);
      assertThat(sentToBacklight()).endsWith("62<04 00", "62<03 00", "62<02 00");
    }
    assertThat(board.open).isEmpty();
  }

  @Test
  void aMissingBacklightChipIsAWarningUntilOneAnswers() throws PortException {
    try (Link link = setup(Setup.GROVE, LIGHT).open(board)) {
      link.send(Setup.batch(0, "c01"));
      assertThat(link.warnings()).singleElement().asString().contains("no answer from 0x62");
      board.answering.add(0x30);
      link.colour(0xFF0000);
      assertThat(link.warnings()).isEmpty();
    }
    assertThat(sentToBacklight())
        .containsExactly("30<00 07", "30<04 15", "30<06 ff", "30<07 00", "30<08 00");
    assertThat(board.open).isEmpty();
  }

  @Test
  void noBacklightAddressIsWrittenWhileTheModuleIsAbsentOrNoneIsNamed() throws PortException {
    board.answering.add(0x62);
    try (Link link = setup(Setup.GROVE, LIGHT).open(board)) {
      link.colour(0xFF0000);
      assertThatThrownBy(() -> link.send(Setup.batch(0, "c01"))).hasMessageContaining("0x3e");
    }
    board.answering.add(0x3E);
    Setup plain = setup(Setup.GROVE, "backlight.address=none");
    assertThat(plain.wiring().hasBacklight()).isFalse();
    try (Link link = plain.open(board)) {
      link.send(Setup.batch(0, "c01"));
    }
    assertThat(sentToBacklight()).isEmpty();
    assertThat(board.asked).isEmpty();
  }
}
