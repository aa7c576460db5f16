package lcdgate.emulator.internal.chip;

import java.util.OptionalInt;

/** A controller that takes whole bytes from a serial port. */
public interface SerialChip {
  /** Takes a byte of data, or else a command. */
  void writeByte(boolean data, int value, long at);

  void resetPin(boolean high, long at);

  /** What a read on I2C gives; empty if it must not be read. */
  default OptionalInt serialStatus() {
    return OptionalInt.empty();
  }
}
