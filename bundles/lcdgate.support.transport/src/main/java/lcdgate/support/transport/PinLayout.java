package lcdgate.support.transport;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Key;
import lcdgate.spi.port.Circuit;

/**
 * Which bit of a port each signal is. Immutable.
 *
 * @param bits by the signal names of {@link Circuit#pins()}, without the keys
 */
public record PinLayout(
    Map<String, Integer> bits, Map<Key, Integer> keyBits, boolean backlightActiveLow) {
  static final String KEY_PREFIX = "key.";
  static final List<String> COLOURS = List.of("red", "green", "blue");
  static final int WHITE = 0xFFFFFF;

  public PinLayout {
    bits = Map.copyOf(bits);
    keyBits = Map.copyOf(keyBits);
  }

  /** For GPIO lines that were claimed in the circuit's order. */
  static PinLayout ofLines(Circuit circuit) {
    Map<String, Integer> bits = new HashMap<>();
    circuit.pins().keySet().forEach(signal -> bits.put(signal, bits.size()));
    return new PinLayout(bits, Map.of(), circuit.backlightActiveLow());
  }

  /** For an expander, whose pins are numbers. */
  static PinLayout ofExpander(Circuit circuit) {
    Map<String, Integer> bits = new HashMap<>();
    Map<Key, Integer> keyBits = new EnumMap<>(Key.class);
    circuit
        .pins()
        .forEach(
            (signal, pin) -> {
              if (signal.startsWith(KEY_PREFIX)) {
                keyBits.put(Key.named(signal.substring(KEY_PREFIX.length())), Integer.valueOf(pin));
              } else {
                bits.put(signal, Integer.valueOf(pin));
              }
            });
    return new PinLayout(bits, keyBits, circuit.backlightActiveLow());
  }

  /** The signal's bit, or zero if it is not wired. */
  public int mask(String signal) {
    Integer bit = bits.get(signal);
    return bit == null ? 0 : 1 << bit;
  }

  /** Every bit that goes to the module. */
  public int used() {
    return bits.values().stream().mapToInt(bit -> 1 << bit).sum();
  }

  /** The bits that keys pull low. */
  public int keyPins() {
    return keyBits.values().stream().mapToInt(bit -> 1 << bit).sum();
  }

  /** The keys whose pins are low in these levels. */
  Set<Key> keysDown(int levels) {
    Set<Key> down = EnumSet.noneOf(Key.class);
    keyBits.forEach(
        (key, bit) -> {
          if ((levels >> bit & 1) == 0) {
            down.add(key);
          }
        });
    return down;
  }

  /** The bits of the backlight, in all its colours. */
  public int lightPins() {
    return mask("backlight") | mask("red") | mask("green") | mask("blue");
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
    return withColour(levels, on ? WHITE : 0);
  }

  /** A pin is either lit or dark, so each colour is lit from half its range on. */
  int withColour(int levels, int rgb) {
    int lit = rgb == 0 ? 0 : mask("backlight");
    for (int i = 0; i < COLOURS.size(); i++) {
      lit |= ((rgb << (i * Byte.SIZE)) & 0x800000) == 0 ? 0 : mask(COLOURS.get(i));
    }
    return (levels & ~lightPins()) | (backlightActiveLow ? lightPins() & ~lit : lit);
  }

  Tracer tracer() {
    Tracer tracer = new Tracer();
    bits.forEach((signal, bit) -> tracer.follow(signal.replaceFirst("^db", "d"), 1 << bit));
    return tracer;
  }
}
