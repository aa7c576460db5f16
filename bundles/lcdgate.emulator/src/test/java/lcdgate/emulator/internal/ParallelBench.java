package lcdgate.emulator.internal;

import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;

/** A host that works a 6800-style bus on GPIO lines, with time to spare. */
final class ParallelBench extends Bench {
  static final int RS = 0x100;
  static final int RW = 0x200;
  static final int E = 0x400;
  static final int E2 = 0x800;
  static final int RESET = 0x1000;

  final GpioPort port;
  private final boolean nibbles;
  int enable = E;
  long waitNanos = 2_200_000;

  ParallelBench(String settings, boolean nibbles) throws PortException {
    this(
        circuit(
            "gpio",
            0,
            (nibbles ? "n0 n1 n2 n3" : "db0 db1 db2 db3") + " db4 db5 db6 db7 rs rw e e2 reset"),
        settings,
        nibbles);
  }

  private ParallelBench(Circuit circuit, String settings, boolean nibbles) throws PortException {
    super(circuit, settings);
    this.nibbles = nibbles;
    port = lines(circuit, RESET);
  }

  /** An HD44780 that is on, in two-line mode. */
  static ParallelBench running(String size, boolean nibbles) throws PortException {
    ParallelBench bench = new ParallelBench("controller=HD44780 size=" + size, nibbles);
    bench.enable = E | E2;
    bench.pause(40_000_000);
    bench.resynchronise();
    bench.command(0x0C);
    bench.enable = E;
    return bench;
  }

  void resynchronise() throws PortException {
    initialise(0x08);
  }

  /** {@code scan} holds the bits N and F of the function set. */
  void initialise(int scan) throws PortException {
    for (int code : new int[] {0x30, 0x30, 0x30, nibbles ? 0x20 : 0x30}) {
      pulse(code);
      pause(4_100_000);
    }
    command((nibbles ? 0x20 : 0x30) | scan);
  }

  void pulse(int lines) throws PortException {
    for (int levels : new int[] {lines, lines | enable, lines}) {
      pause(500);
      port.set(levels | RESET);
    }
  }

  private void write(int rs, int value) throws PortException {
    pulse(rs | value);
    if (nibbles) {
      pulse(rs | ((value << 4) & 0xF0));
    }
    pause(waitNanos);
  }

  void command(int... codes) throws PortException {
    for (int code : codes) {
      write(0, code);
    }
  }

  void data(int... values) throws PortException {
    for (int value : values) {
      write(RS, value);
    }
  }

  void print(String text) throws PortException {
    data(text.chars().toArray());
  }

  int read(int rs) throws PortException {
    int value = readPulse(rs);
    value = nibbles ? (value & 0xF0) | (readPulse(rs) >> 4) : value;
    port.direct(0, RESET | RW | rs);
    pause(waitNanos);
    return value;
  }

  private int readPulse(int rs) throws PortException {
    port.direct(0xFF, RESET | RW | rs);
    pause(500);
    port.set(RESET | RW | rs | enable);
    pause(500);
    int value = (int) port.get() & 0xFF;
    port.set(RESET | RW | rs);
    return value;
  }
}
