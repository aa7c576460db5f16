package lcdgate.emulator.internal.chip;

/** A controller that takes whole bytes from a serial port. */
public interface SerialChip {
  /** Takes a byte of data, or else a command. */
  void writeByte(boolean data, int value, long at);

  void resetPin(boolean high, long at);
}
