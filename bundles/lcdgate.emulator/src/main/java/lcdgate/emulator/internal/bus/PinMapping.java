package lcdgate.emulator.internal.bus;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.spi.port.Circuit;

/** The wires between the bits of one port and the module's pins. */
public final class PinMapping {
  private final int[] signalOfBit;

  /** Bit n of the port is the nth of {@code lines}. */
  public PinMapping(Circuit circuit, List<String> lines) {
    signalOfBit = new int[lines.size()];
    circuit
        .pins()
        .forEach(
            (pin, line) -> {
              int bit = lines.indexOf(line);
              if (bit >= 0) {
                signalOfBit[bit] |= Signal.named(pin);
              }
            });
  }

  public static PinMapping ofExpander(Circuit circuit, int bits) {
    return new PinMapping(circuit, IntStream.range(0, bits).mapToObj(Integer::toString).toList());
  }

  public int signals(long bits) {
    int signals = 0;
    for (int bit = 0; bit < signalOfBit.length; bit++) {
      signals |= signalOfBit[bit] & -(int) (bits >> bit & 1);
    }
    return signals;
  }

  public long bits(int signals) {
    long bits = 0;
    for (int bit = 0; bit < signalOfBit.length; bit++) {
      if ((signalOfBit[bit] & signals) != 0) {
        bits |= 1L << bit;
      }
    }
    return bits;
  }
}
