package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import lcdgate.spi.Batch;
import lcdgate.spi.Batch.Step;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random batches arrive as they were given, in time, on every wiring of a parallel bus. */
class ParallelBusTest {
  private static final String FOUR_BITS = "pin.rs=25; pin.rw=3; pin.e=24; pin.data=23,17,18,22;";
  private static final String EIGHT_BITS =
      "pin.rs=10; pin.rw=12; pin.e=8; pin.e2=9; pin.reset=11; pin.data=0,1,2,3,4,5,6,7;";
  private static final int[] WAITS = {0, 1_000, 54_000, 62_000, 62_000, 150_000, 2_160_000};

  private record Sent(Step step, int chips, int value, long waitNanos) {}

  static Stream<Arguments> wirings() {
    return Stream.of(
        Arguments.of("gpio", Setup.CHARACTERS, FOUR_BITS + "pin.backlight=0"),
        Arguments.of("gpio", Setup.TWO_ENABLES, FOUR_BITS + "pin.e2=5; read.back=on"),
        Arguments.of("gpio", Setup.DOTS, EIGHT_BITS + "read.back=on"),
        Arguments.of("pcf8574", Setup.CHARACTERS, ""),
        Arguments.of("pcf8574", Setup.CHARACTERS, "pinmap=mjkdz"),
        Arguments.of("pcf8574", Setup.TWO_ENABLES, "pin.e2=1"),
        Arguments.of("mcp23008", Setup.CHARACTERS, ""),
        Arguments.of("mcp23008", Setup.CHARACTERS, "pin.rw=0"),
        Arguments.of("mcp23017", Setup.DOTS, EIGHT_BITS + "pin.backlight=13"),
        Arguments.of(
            "mcp23017",
            Setup.DOTS,
            "pin.rs=A0; pin.rw=A1; pin.e=A2; pin.e2=A3; pin.data=B7,B6,B5,B4,B3,B2,B1,B0"),
        Arguments.of(
            "mcp23017",
            Setup.CHARACTERS,
            "pin.rs=B7; pin.rw=B6; pin.e=B5; pin.data=B4,B3,B2,B1; pin.backlight=A6"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("wirings")
  void everyStepArrivesAndKeepsItsWait(String transport, Bus.Parallel bus, String keys)
      throws PortException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      RecordingBoard board = new RecordingBoard();
      board.callNanos = pick(random, 1, 300, 40_000);
      board.tellsHertz = random.nextBoolean();
      board.hertz = pick(random, 10_000, 100_000, 400_000, board.tellsHertz ? 1_700_000 : 400_000);
      board.longestMessage = pick(random, 2, 3, 7, 33, 128, 128);
      Setup setup = Setup.of(transport, bus, keys);
      List<Sent> sent = new ArrayList<>();
      int width;
      try (Link link = setup.open(board)) {
        board.forget();
        width = link.traits().dataLines();
        for (int batches = 0; batches < 4; batches++) {
          sendRandom(link, bus, board, random, sent);
          assertThat(link.check()).isTrue();
          if (board.pins.mask("backlight") != 0) {
            link.backlight(random.nextBoolean());
          }
        }
      }
      compare(sent, Pulse.decode(board.pins, bus.timing()), width, board.nanoTime());
      assertThat(board.open).isEmpty();
    }
  }

  private static int pick(Random random, int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static boolean isRead(Step step) {
    return step == Step.READ_STATUS || step == Step.READ_DATA;
  }

  private static void sendRandom(
      Link link, Bus.Parallel bus, RecordingBoard board, Random random, List<Sent> sent)
      throws PortException {
    List<Step> steps = new ArrayList<>(Collections.nCopies(6, Step.DATA));
    steps.addAll(List.of(Step.COMMAND, Step.PULSE, Step.PAUSE));
    if (link.traits().reads()) {
      steps.addAll(List.of(Step.READ_STATUS, Step.READ_DATA));
    }
    Batch batch = new Batch();
    Map<Integer, Integer> answers = new HashMap<>();
    for (int count = random.nextInt(50); count > 0; count--) {
      Step step = steps.get(random.nextInt(steps.size()));
      int chips = 1 + random.nextInt(bus.chips() == 1 ? 1 : isRead(step) ? 2 : 3);
      int value = random.nextInt(256);
      int wait = pick(random, WAITS);
      batch.select(chips);
      int index = batch.add(step, isRead(step) ? 0 : value, wait);
      if (isRead(step)) {
        answers.put(index, value);
        board.pins.answers.add(value);
        if (link.traits().dataLines() == 4) {
          board.pins.answers.add(value << 4);
        }
      }
      sent.add(new Sent(step, chips, value, wait));
    }
    link.send(batch);
    answers.forEach((index, value) -> assertThat(batch.value(index)).as("read").isEqualTo(value));
  }

  private static void compare(List<Sent> sent, List<Pulse> pulses, int width, long closedAt) {
    Deque<Pulse> left = new ArrayDeque<>(pulses);
    long lastFall = pulses.get(0).rise();
    long owed = 0;
    for (Sent step : sent) {
      if (step.step() == Step.PAUSE) {
        owed += left.size() == pulses.size() ? 0 : step.waitNanos();
        continue;
      }
      Pulse.atLeast("wait before " + step, left.getFirst().rise() - lastFall, owed);
      int halves = width == 4 && step.step() != Step.PULSE ? 2 : 1;
      for (int half = 0; half < halves; half++) {
        Pulse pulse = left.remove();
        boolean rs = step.step() == Step.DATA || step.step() == Step.READ_DATA;
        int data = (step.value() << (4 * half)) & (width == 4 ? 0xF0 : 0xFF);
        boolean read = isRead(step.step());
        assertThat(pulse)
            .isEqualTo(
                new Pulse(
                    pulse.rise(),
                    pulse.fall(),
                    step.chips(),
                    rs,
                    read,
                    read ? pulse.data() : data));
        lastFall = pulse.fall();
      }
      owed = step.waitNanos();
    }
    assertThat(left).isEmpty();
    Pulse.atLeast("wait before the port is given up", closedAt - lastFall, owed);
  }
}
