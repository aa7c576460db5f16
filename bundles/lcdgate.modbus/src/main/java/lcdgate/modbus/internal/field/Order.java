package lcdgate.modbus.internal.field;

import java.util.List;
import java.util.Locale;
import lcdgate.api.config.Values;

/** The order of a value's bytes on the wire, where A is the most significant. */
public enum Order {
  ABCD,
  CDAB,
  BADC,
  DCBA;

  public static Order parse(String text) {
    String known = Values.choice(text, List.of("abcd", "cdab", "badc", "dcba"));
    return valueOf(known.toUpperCase(Locale.ROOT));
  }

  /** Text runs from its first register to its last in every device. */
  Order forText() {
    return this == BADC || this == DCBA ? BADC : ABCD;
  }

  /** Turns registers from this order into {@link #ABCD}, or back. */
  int[] apply(int[] registers) {
    int[] turned = new int[registers.length];
    for (int i = 0; i < turned.length; i++) {
      int word = registers[this == CDAB || this == DCBA ? turned.length - 1 - i : i];
      turned[i] = this == BADC || this == DCBA ? Character.reverseBytes((char) word) : word;
    }
    return turned;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
