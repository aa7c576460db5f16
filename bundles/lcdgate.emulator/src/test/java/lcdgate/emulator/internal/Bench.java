package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;

/** A board on the virtual clock, with the few things that every test does to one. */
class Bench {
  final VirtualTicker ticker = new VirtualTicker();
  final VirtualBoard board;

  Bench(Circuit circuit, String settings) {
    board =
        (VirtualBoard) new EmulatorPorts(ticker).board(circuit, settings(settings)).orElseThrow();
  }

  /** Reads {@code key=value} pairs between spaces. */
  static Settings settings(String pairs) {
    return Settings.of(
        Stream.of(pairs.split(" ", -1))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** The nth of the pins is on line or bit n. */
  static Circuit circuit(String adapter, int address, String pins) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String pin : pins.split(" ", -1)) {
      lines.put(pin, Integer.toString(lines.size()));
    }
    return new Circuit(adapter, OptionalInt.of(address), lines, false, OptionalInt.empty());
  }

  static void send(I2cPort port, int... values) throws PortException {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) values[i];
    }
    port.write(bytes, 0, bytes.length);
  }

  final GpioPort lines(Circuit circuit, long levels) throws PortException {
    return board.gpio("emulator", List.copyOf(circuit.pins().values()), levels);
  }

  final void pause(long nanos) {
    ticker.advance(Duration.ofNanos(nanos));
  }

  final List<String> text() {
    return board.glass().text();
  }

  final Map<String, Integer> registers() {
    return board.registers(0);
  }

  static Bitmap crop(Bitmap dots, int left, int top, int width, int height) {
    return Bitmap.of(width, height, (x, y) -> dots.isLit(left + x, top + y));
  }

  final Bitmap dots(int left, int top, int width, int height) {
    return crop(board.glass().dots(), left, top, width, height);
  }

  final void assertBreach(String words) {
    assertThat(board.breaches()).anyMatch(line -> line.contains(words));
  }
}
