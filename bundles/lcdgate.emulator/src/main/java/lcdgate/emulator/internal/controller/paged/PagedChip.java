package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.emulator.internal.bus.SerialTiming;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.chip.SerialChip;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;

/** The RAM and the commands that the serial OLED and LCD dot controllers have in common. */
abstract class PagedChip extends Chip implements SerialChip {
  static final int PAGES = 8;
  static final int LINES = 8 * PAGES;
  private static final long RESET_PULSE_NANOS = 3_000;

  final PagedGlass glass;
  final int columns;
  final byte[] ram;
  int page;
  int column;
  int startLine;
  int contrast;
  boolean columnsReversed;
  boolean rowsReversed;
  private boolean inverse;
  private boolean allLit;

  /** A command and the arguments that have come so far. They may come in later messages. */
  private final int[] pending = new int[7];

  private int pendingCount;
  private boolean resetLow;
  private long resetFellAt = Breaches.LONG_AGO;

  PagedChip(ModuleSpec spec, PagedGlass glass, int columns) {
    super(0, spec.breaches(), spec.random());
    this.glass = glass;
    this.columns = columns;
    ram = new byte[PAGES * columns];
  }

  /** How many bytes follow a command. */
  abstract int argumentsOf(int code);

  /** Whether the glass has the voltage to show anything. */
  abstract boolean isDriven();

  /** The line of RAM that a row of the glass shows, or -1 for none. */
  abstract int lineAt(int y);

  /** The module, on a serial port whose clock has this shortest period. */
  final BareModule module(ModuleSpec spec, int periodNanos) {
    SerialTiming timing = new SerialTiming(periodNanos, periodNanos / 2, 15, 15, 10);
    return new BareModule(List.of(this), WiredModule.View.ofDots(glass.size(), this::isLit))
        .with(new SerialBus(spec.circuit(), this, timing, breaches));
  }

  @Override
  public final void powerOnReset(long at) {
    random.nextBytes(ram);
    reset();
  }

  @Override
  public final void resetPin(boolean high, long at) {
    resetLow = !high;
    if (high) {
      breaches.tooSoon(at, resetFellAt, RESET_PULSE_NANOS, "the reset pulse");
    } else {
      resetFellAt = at;
    }
    reset();
  }

  void reset() {
    displayOn = false;
    columnsReversed = false;
    rowsReversed = false;
    inverse = false;
    allLit = false;
    page = 0;
    column = 0;
    startLine = 0;
    pendingCount = 0;
  }

  @Override
  public final void writeByte(boolean data, int value, long at) {
    if (resetLow) {
      breaches.report(at, "an access while reset was low");
    } else if (isPowered() && data) {
      store(value, at);
    } else if (isPowered()) {
      pending[pendingCount++] = value;
      if (pendingCount > argumentsOf(pending[0])) {
        pendingCount = 0;
        execute(pending[0], pending[1], pending[2], at);
      }
    }
  }

  void store(int value, long at) {
    if (column < columns && page < PAGES) {
      ram[page * columns + column++] = (byte) value;
    } else {
      breaches.report(at, "data was written outside the RAM");
    }
  }

  /** Carries out a command, with as many of the two arguments as it has. */
  void execute(int code, int first, int second, long at) {
    boolean set = (code & 1) != 0;
    switch (code) {
      case 0xA0, 0xA1 -> columnsReversed = set;
      case 0xA4, 0xA5 -> allLit = set;
      case 0xA6, 0xA7 -> inverse = set;
      case 0xAE, 0xAF -> displayOn = set;
      case 0xE3 -> {}
      case 0x81 -> {
        contrast = first;
        backInStep();
      }
      default -> executeWithField(code, at);
    }
  }

  private void executeWithField(int code, long at) {
    int field = code & 0x0F;
    switch (code >> 4) {
      case 0x0 -> column = (column & 0xF0) | field;
      case 0x1 -> column = field << 4 | (column & 0x0F);
      case 0x4, 0x5, 0x6, 0x7 -> startLine = code & 0x3F;
      case 0xB -> page = field;
      case 0xC -> rowsReversed = field >= 8;
      default -> breaches.report(at, Breaches.hex(code) + " is no command of this controller");
    }
  }

  /** The column of RAM that a column of the glass shows. */
  int columnAt(int x) {
    int upright = glass.firstColumn() + x;
    return columnsReversed == glass.columnsReversed() ? upright : columns - 1 - upright;
  }

  private boolean isLit(int x, int y) {
    int line = lineAt(y);
    if (!isPowered() || !displayOn || line < 0 || !isDriven()) {
      return false;
    }
    return allLit || (ram[line / 8 * columns + columnAt(x)] >> (line % 8) & 1) != bit(inverse);
  }

  @Override
  public final void corruptRam() {
    int inView = random.nextInt(Math.max(1, glass.size().height() / 8)) * columns;
    scramble(ram, inView + columnAt(random.nextInt(glass.size().width())), 0xFF);
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(9)) {
      case 0 -> displayOn = !displayOn;
      case 1 -> columnsReversed = !columnsReversed;
      case 2 -> rowsReversed = !rowsReversed;
      case 3 -> inverse = !inverse;
      case 4 -> allLit = !allLit;
      case 5 -> startLine = random.nextInt(LINES);
      case 6 -> contrast = random.nextInt(64);
      case 7 -> {
        page = random.nextInt(PAGES);
        column = random.nextInt(columns);
      }
      default -> awaitArguments();
    }
  }

  /** As if noise had been taken for a command that has arguments. */
  private void awaitArguments() {
    do {
      pending[0] = random.nextInt(256);
    } while (argumentsOf(pending[0]) == 0);
    pendingCount = 1;
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = new TreeMap<>();
    registers.put("display", bit(displayOn));
    registers.put("columnsReversed", bit(columnsReversed));
    registers.put("rowsReversed", bit(rowsReversed));
    registers.put("inverse", bit(inverse));
    registers.put("allLit", bit(allLit));
    registers.put("startLine", startLine);
    registers.put("contrast", contrast);
    registers.put("awaitsArguments", bit(pendingCount > 0));
    registers.put("page", page);
    registers.put("column", column);
    return registers;
  }

  @Override
  public final byte[] ram() {
    return ram.clone();
  }
}
