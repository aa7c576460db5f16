package lcdgate.linux.internal;

import java.util.Map;

/** The kernel's interface to terminals, by its own names. It is the same on 32 and 64 bits. */
final class Termios {
  static final int TCGETS = 0x5401;
  static final int TCSETS = 0x5402;
  static final int TCFLSH = 0x540B;
  static final int TIOCEXCL = 0x540C;
  static final int TIOCNXCL = 0x540D;
  static final int FIONBIO = 0x5421;
  static final int TCIOFLUSH = 2;

  static final int CS8 = 0x30;
  static final int CSTOPB = 0x40;
  static final int CREAD = 0x80;
  static final int PARENB = 0x100;
  static final int PARODD = 0x200;
  static final int CLOCAL = 0x800;
  static final int VTIME = 5;

  /** The size of {@code struct termios}, and the offsets of two of its fields. */
  static final int BYTES = 36;

  static final int C_CFLAG = 8;
  static final int C_CC = 17;

  /** The constants from B300 up, by baud rate. */
  static final Map<Integer, Integer> SPEEDS =
      Map.ofEntries(
          Map.entry(300, 0x7),
          Map.entry(600, 0x8),
          Map.entry(1200, 0x9),
          Map.entry(2400, 0xB),
          Map.entry(4800, 0xC),
          Map.entry(9600, 0xD),
          Map.entry(19_200, 0xE),
          Map.entry(38_400, 0xF),
          Map.entry(57_600, 0x1001),
          Map.entry(115_200, 0x1002),
          Map.entry(230_400, 0x1003));

  private Termios() {}
}
