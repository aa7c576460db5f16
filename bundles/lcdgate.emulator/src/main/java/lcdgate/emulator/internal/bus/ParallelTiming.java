package lcdgate.emulator.internal.bus;

/** The limits of a 6800-style bus cycle, in nanoseconds. */
public record ParallelTiming(
    int cycle,
    int writePulse,
    int readPulse,
    int addressSetup,
    int addressHold,
    int dataSetup,
    int dataHold,
    int readDelay) {
  public static final ParallelTiming HD44780 =
      new ParallelTiming(1000, 450, 450, 60, 20, 195, 10, 360);
  public static final ParallelTiming SPLC780D =
      new ParallelTiming(500, 230, 230, 40, 10, 80, 10, 120);
  public static final ParallelTiming SBN1661 =
      new ParallelTiming(1000, 80, 100, 20, 10, 80, 10, 90);
}
