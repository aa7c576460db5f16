package lcdgate.driver.pcf8576c.internal;

import static lcdgate.driver.pcf8576c.internal.Pcf8576c.ROWS;

import java.util.Arrays;
import java.util.List;
import lcdgate.api.graphics.Bitmap;

/** Data bytes that follow each other in one fill order, and what was last sent for each. */
final class Run {
  static final int UNKNOWN = -1;

  final int backplanes;
  final int bank;
  final int[] held;
  final int[] wanted;
  private final int firstAddress;

  /** Takes as many bytes as fit wholly before the address {@code end}. */
  private Run(int backplanes, int bank, int firstAddress, int end) {
    this.backplanes = backplanes;
    this.bank = bank;
    this.firstAddress = firstAddress;
    held = new int[(end - firstAddress) / addressesPerByte()];
    wanted = new int[held.length];
    forget();
  }

  /** The runs that between them reach every bit of RAM that a drive mode can show. */
  static List<Run> covering(int addresses, int backplanes) {
    return switch (backplanes) {
      case 1, 2 ->
          List.of(new Run(backplanes, 1, 0, addresses), new Run(backplanes, 0, 0, addresses));
      // A byte leaves out the third backplane of its third address, so a second run overlaps the
      // first. The very last of those bits only a byte that spills into the next subaddress could
      // reach, so the last two addresses are written in the 1:4 order, before the others.
      case 3 ->
          List.of(
              new Run(ROWS, 0, addresses - 2, addresses),
              new Run(3, 0, 0, addresses),
              new Run(3, 0, 1, addresses));
      default -> List.of(new Run(ROWS, 0, 0, addresses));
    };
  }

  private int addressesPerByte() {
    return (Byte.SIZE + backplanes - 1) / backplanes;
  }

  int address(int index) {
    return firstAddress + index * addressesPerByte();
  }

  void forget() {
    Arrays.fill(held, UNKNOWN);
  }

  /** The highest bit goes first: to the lowest address, and there to the lowest backplane. */
  void want(Bitmap lit) {
    for (int index = 0; index < wanted.length; index++) {
      int bits = 0;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        boolean on = lit.isLit(address(index) + bit / backplanes, 2 * bank + bit % backplanes);
        bits = bits << 1 | (on ? 1 : 0);
      }
      wanted[index] = bits;
    }
  }
}
