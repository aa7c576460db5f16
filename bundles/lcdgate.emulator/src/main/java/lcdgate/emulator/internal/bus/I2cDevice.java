package lcdgate.emulator.internal.bus;

/** A chip on the I2C bus. Each byte comes with the time of its acknowledge. */
public interface I2cDevice {
  /** Starts a message, and says whether the chip acknowledges its address. */
  boolean begin(boolean read, long at);

  /** Takes a byte, and says whether it is acknowledged. */
  boolean accept(int value, long at);

  int read(long at);

  /** The board that it sits on gets power. */
  void plugIn();
}
