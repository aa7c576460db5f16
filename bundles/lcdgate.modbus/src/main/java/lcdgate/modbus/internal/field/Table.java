package lcdgate.modbus.internal.field;

import java.util.Locale;

/** The four tables of a Modbus device. */
public enum Table {
  COIL('0'),
  DISCRETE('1'),
  INPUT('3'),
  HOLDING('4');

  /** The addresses in each table. */
  public static final int SIZE = 65_536;

  /** What the table's numbers start with in manuals, as in 40001. */
  final char digit;

  Table(char digit) {
    this.digit = digit;
  }

  public boolean holdsBits() {
    return this == COIL || this == DISCRETE;
  }

  public boolean isWritable() {
    return this == COIL || this == HOLDING;
  }

  /** The most addresses that the protocol lets one request read. */
  public int longestRead() {
    return holdsBits() ? 2000 : 125;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
