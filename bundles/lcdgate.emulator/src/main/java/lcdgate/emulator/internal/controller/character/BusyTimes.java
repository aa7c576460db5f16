package lcdgate.emulator.internal.controller.character;

/**
 * How long a character controller is busy at its slowest oscillator, in nanoseconds.
 *
 * @param counter how long after the busy flag the address counter follows a data access
 */
record BusyTimes(long instruction, long home, long counter) {
  static final BusyTimes HD44780 = slowed(37_000, 1_520_000, 270, 190, 1.5);
  static final BusyTimes SPLC780D = slowed(38_000, 1_520_000, 270, 190, 1.5);
  static final BusyTimes AIP31066 = slowed(40_000, 1_640_000, 250, 190, 1.5);
  static final BusyTimes ST7036 = slowed(26_300, 1_080_000, 380, 350, 0);

  private static BusyTimes slowed(
      long instruction, long home, int statedKhz, int slowestKhz, double counterCycles) {
    return new BusyTimes(
        instruction * statedKhz / slowestKhz,
        home * statedKhz / slowestKhz,
        (long) (counterCycles * 1e6 / slowestKhz));
  }
}
