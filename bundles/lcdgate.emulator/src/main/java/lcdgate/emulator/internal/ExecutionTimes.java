package lcdgate.emulator.internal;

/**
 * How long a character controller is busy at its slowest oscillator, in nanoseconds.
 *
 * @param counter how long after the busy flag the address counter follows a data access
 */
record ExecutionTimes(long instruction, long home, long counter) {
  static final ExecutionTimes HD44780 = slowed(37_000, 1_520_000, 270, 190, 1.5);
  static final ExecutionTimes SPLC780D = slowed(38_000, 1_520_000, 270, 190, 1.5);
  static final ExecutionTimes AIP31066 = slowed(40_000, 1_640_000, 250, 190, 1.5);
  static final ExecutionTimes ST7036 = slowed(26_300, 1_080_000, 380, 350, 0);

  private static ExecutionTimes slowed(
      long instruction, long home, int statedKhz, int slowestKhz, double counterCycles) {
    return new ExecutionTimes(
        instruction * statedKhz / slowestKhz,
        home * statedKhz / slowestKhz,
        (long) (counterCycles * 1e6 / slowestKhz));
  }
}
