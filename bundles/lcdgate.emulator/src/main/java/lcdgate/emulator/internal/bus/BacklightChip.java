package lcdgate.emulator.internal.bus;

import java.util.Arrays;

/** The chip that drives a module's RGB backlight, at an I2C address of its own. */
public final class BacklightChip implements I2cDevice {
  private static final int AUTO_INCREMENT = 0x80;
  private static final int PCA9633_ASLEEP = 0x10;
  private static final int PCA9633_OUTPUT_MODES = 8;
  private static final int GROVE_OUTPUT_MODES = 4;

  private final boolean pca9633;
  private final int address;
  private final int[] registers = new int[16];
  private int pointer;
  private boolean expectsPointer;

  /** At 0x30 it is the chip of the Grove module's fifth version, and elsewhere a PCA9633. */
  public BacklightChip(int address) {
    pca9633 = address != 0x30;
    this.address = address;
  }

  public int address() {
    return address;
  }

  @Override
  public void plugIn() {
    Arrays.fill(registers, 0);
    registers[0] = pca9633 ? PCA9633_ASLEEP : 0;
  }

  @Override
  public boolean begin(boolean read, long at) {
    expectsPointer = !read;
    return true;
  }

  @Override
  public boolean accept(int value, long at) {
    if (expectsPointer) {
      expectsPointer = false;
      pointer = value;
    } else if (!pca9633 && pointer == 0) {
      // A write to register 0 resets that chip.
      plugIn();
    } else {
      registers[pointer % registers.length] = value;
      pointer += (pointer & AUTO_INCREMENT) != 0 ? 1 : 0;
    }
    return true;
  }

  @Override
  public int read(long at) {
    return registers[pointer % registers.length];
  }

  /** As 0xRRGGBB. */
  public int colour() {
    return level(0) << 16 | level(1) << 8 | level(2);
  }

  /** The level of red, green or blue. Each output has two bits of mode, and 0 is off. */
  private int level(int colour) {
    if (!pca9633) {
      return (registers[GROVE_OUTPUT_MODES] >> (2 * colour) & 3) == 0 ? 0 : registers[6 + colour];
    }
    int output = 2 - colour;
    int mode = registers[PCA9633_OUTPUT_MODES] >> (2 * output) & 3;
    boolean asleep = (registers[0] & PCA9633_ASLEEP) != 0;
    return mode == 0 || asleep ? 0 : mode == 1 ? 0xFF : registers[2 + output];
  }
}
