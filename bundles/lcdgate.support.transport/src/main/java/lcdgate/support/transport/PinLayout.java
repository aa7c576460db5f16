package lcdgate.support.transport;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lcdgate.spi.port.Circuit;

/**
 * Which bit of a port each signal is. Immutable.
 *
 * @param bits by the signal names of {@link Circuit#pins()}
 */
public record PinLayout(Map<String, Integer> bits, boolean backlightActiveLow) {
  public PinLayout {
    bits = Map.copyOf(bits);
  }

  /** For GPIO lines that were claimed in the circuit's order. */
  static PinLayout ofLines(Circuit circuit) {
    Map<String, Integer> bits = new HashMap<>();
    circuit.pins().keySet().forEach(signal -> bits.put(signal, bits.size()));
    return new PinLayout(bits, circuit.backlightActiveLow());
  }

  /** For an expander, whose pins are numbers. */
  static PinLayout ofExpander(Circuit circuit) {
    Map<String, Integer> bits = new HashMap<>();
    circuit.pins().forEach((signal, pin) -> bits.put(signal, Integer.parseInt(pin)));
    return new PinLayout(bits, circuit.backlightActiveLow());
  }

  /** The signal's bit, or zero if it is not wired. */
  public int mask(String signal) {
    Integer bit = bits.get(signal);
    return bit == null ? 0 : 1 << bit;
  }

  /** Every wired bit. */
  public int used() {
    return bits.values().stream().mapToInt(bit -> 1 << bit).sum();
  }

  /** The bits of the parallel data lines. */
  public int dataLines() {
    return IntStream.range(0, Byte.SIZE).map(line -> mask("db" + line)).sum();
  }

  /** The levels at which no chip is addressed or reset. */
  int atRest(boolean backlight) {
    return withBacklight(mask("reset") | mask("cs") | mask("clock"), backlight);
  }

  int withBacklight(int levels, boolean on) {
    return on == backlightActiveLow ? levels & ~mask("backlight") : levels | mask("backlight");
  }

  Tracer tracer() {
    Tracer tracer = new Tracer();
    bits.forEach((signal, bit) -> tracer.follow(signal.replaceFirst("^db", "d"), 1 << bit));
    return tracer;
  }
}
