package lcdgate.transporttest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.spi.port.Circuit;

/** The history of a module's pins, and a module that answers reads from a list. */
final class PinLog {
  /** The pins from a moment on. An input is high unless the module pulls it low. */
  record Change(long time, int levels, int inputs) {}

  final List<Change> changes = new ArrayList<>();

  /** What the module puts on DB7 to DB0 in its next enable pulses. */
  final Deque<Integer> answers = new ArrayDeque<>();

  private Map<String, String> pins = Map.of();

  void wire(Circuit circuit) {
    pins = circuit.pins();
  }

  /** The bits of those of these signals that are wired. */
  int mask(String... signals) {
    return Stream.of(signals)
        .filter(pins::containsKey)
        .mapToInt(signal -> 1 << Integer.parseInt(pins.get(signal)))
        .sum();
  }

  /** The pins that are high when DB7 to DB0 carry this byte. */
  int dataPins(int value) {
    return IntStream.range(0, 8).map(line -> (value >> line & 1) * mask("db" + line)).sum();
  }

  /** The byte on DB7 to DB0. */
  int data(int levels) {
    return IntStream.range(0, 8)
        .map(line -> (levels & mask("db" + line)) == 0 ? 0 : 1 << line)
        .sum();
  }

  void note(long time, int levels, int inputs) {
    changes.add(new Change(time, levels | inputs, inputs));
  }

  Change last() {
    return changes.get(changes.size() - 1);
  }

  boolean isHigh(String signal) {
    return (last().levels() & mask(signal)) != 0;
  }

  /** The levels that a read finds. */
  int sense() {
    if (!isHigh("rw") || !(isHigh("e") || isHigh("e2")) || answers.isEmpty()) {
      return last().levels();
    }
    int data = dataPins(0xFF);
    assertThat(last().inputs() & data).as("data lines that the host has released").isEqualTo(data);
    return (last().levels() & ~data) | dataPins(answers.remove());
  }

  /** Drops all but the present levels. */
  void forget() {
    changes.subList(0, changes.size() - 1).clear();
  }
}
