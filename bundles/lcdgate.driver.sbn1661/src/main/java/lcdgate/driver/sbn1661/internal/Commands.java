package lcdgate.driver.sbn1661.internal;

/** The SBN1661's instructions and status bits. */
final class Commands {
  // Each of these four takes its setting in bit 0.
  static final int DISPLAY_ON = 0xAE;
  static final int ADC_REVERSE = 0xA0;
  static final int STATIC_DRIVE = 0xA4;
  static final int DUTY_32 = 0xA8;

  static final int START_LINE = 0xC0;
  static final int READ_MODIFY_WRITE = 0xE0;
  static final int END = 0xEE;
  static final int RESET = 0xE2;

  // Both are the inverse of the instruction's bit.
  static final int STATUS_FORWARD = 0x40;
  static final int STATUS_OFF = 0x20;

  private Commands() {}
}
