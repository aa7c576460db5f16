package lcdgate.emulator.internal.bus;

/** The limits of a four-line serial port, in nanoseconds. */
public record SerialTiming(int period, int clockLow, int dataHold, int rsHold, int selectHold) {}
