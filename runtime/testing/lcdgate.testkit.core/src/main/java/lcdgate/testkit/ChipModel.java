package lcdgate.testkit;

import lcdgate.api.Glass;

/**
 * Your own model of a controller that takes commands and data, after control bytes on I2C or with
 * an RS line on SPI. See {@link TestGateway#withChip}. Each power-up, a brown-out too, makes a new
 * one. Calls come one at a time.
 */
public interface ChipModel {
  /**
   * Takes a byte of data, or else a command.
   *
   * @param nanos the time since power-up
   * @throws IllegalArgumentException or {@link IllegalStateException} to report a breach of the
   *     datasheet, with the message as its words
   */
  void write(boolean data, int value, long nanos);

  /** What the glass shows now. Its backlight is taken from the wiring. */
  Glass glass();
}
