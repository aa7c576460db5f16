package lcdgate.support.paged;

import lcdgate.spi.Link;

/** The wire time of commands and data on one link, in nanoseconds. */
record Costs(long perByte, long perSwitch, int longestMessage, boolean controlBytes) {
  static Costs of(Link.Traits link) {
    boolean i2c = link.dataLines() == 1 && link.longestMessage() < Integer.MAX_VALUE;
    int longest = i2c ? link.longestMessage() : Integer.MAX_VALUE;
    return new Costs(Math.max(1, link.byteNanos()), link.switchNanos(), longest, i2c);
  }

  /** Commands that data follows. On I2C, a few are cheaper with a control byte each. */
  long commands(int count) {
    long inOneRun = count == 0 ? 0 : count * perByte + perSwitch;
    return controlBytes ? Math.min(inOneRun, 2L * count * perByte) : inOneRun;
  }

  long data(int count) {
    return count * perByte + (1 + (count - 1) / longestMessage) * perSwitch;
  }

  /** What it costs to break off a run of data and go on elsewhere. */
  long jump(int commands) {
    return commands(commands) + perSwitch;
  }
}
