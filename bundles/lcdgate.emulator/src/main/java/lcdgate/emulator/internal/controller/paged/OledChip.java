package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import lcdgate.api.config.Values;
import lcdgate.emulator.internal.bus.ControlBytePort;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The row scan and the status byte that the SSD1306 and the SH1106 have in common. */
abstract class OledChip extends PagedChip {
  private static final int MULTIPLEX = 0xA8;
  private static final int OFFSET = 0xD3;
  private static final int ROW_PINS = 0xDA;
  private static final int INTERLEAVED = 0x10;
  private static final int HALVES_SWAPPED = 0x20;
  private static final int STATUS_OFF = 0x40;

  /** The commands that only store their one argument, with its value after a reset. */
  private static final Map<Integer, Integer> AFTER_RESET =
      new TreeMap<>(
          Map.of(MULTIPLEX, 0x3F, OFFSET, 0, 0xD5, 0x80, 0xD9, 0x22, ROW_PINS, 0x12, 0xDB, 0x20));

  private final int[] stored = new int[256];
  private final boolean glassInterleaved;
  private final int identity;

  /** {@code identity} is the low nibble of the status byte. */
  OledChip(ModuleSpec spec, int columns, int identity) {
    super(spec, glassOf(spec, columns), columns);
    this.identity = identity;
    boolean flat = glass.size().width() > 2 * glass.size().height();
    glassInterleaved = spec.parse("rows.interleaved", Values::flag).orElse(!flat);
  }

  /** A narrow glass is on the middle columns, except for the 96x16. */
  private static PagedGlass glassOf(ModuleSpec spec, int columns) {
    ModuleSpec.Size size = spec.size(128, LINES, columns, LINES);
    int first = (columns - (size.width() == 96 ? 128 : size.width())) / 2;
    return new PagedGlass(size, first, true, true).overriddenBy(spec, columns);
  }

  final BareModule moduleOnBothBuses(ModuleSpec spec, int periodNanos) {
    return module(spec, periodNanos).with(new ControlBytePort(spec.circuit(), this, breaches));
  }

  @Override
  void reset() {
    super.reset();
    contrast = 0x7F;
    AFTER_RESET.forEach((code, value) -> stored[code] = value);
  }

  @Override
  int argumentsOf(int code) {
    return bit(code == 0x81 || AFTER_RESET.containsKey(code));
  }

  @Override
  void execute(int code, int first, int second, long at) {
    if (AFTER_RESET.containsKey(code)) {
      stored[code] = first;
    } else {
      super.execute(code, first, second, at);
    }
  }

  @Override
  final int lineAt(int y) {
    int pin = glass.rowsReversed() ? glass.size().height() - 1 - y : y;
    if (((stored[ROW_PINS] & INTERLEAVED) != 0) != glassInterleaved) {
      pin = glassInterleaved ? pin % 2 * 32 + pin / 2 : 2 * pin % LINES;
    }
    pin ^= (stored[ROW_PINS] & HALVES_SWAPPED) == 0 ? 0 : glassInterleaved ? 1 : 32;
    int scanned = (stored[MULTIPLEX] & 0x3F) + 1;
    int row = rowsReversed ? scanned - 1 - pin : pin;
    return pin < scanned ? (row + startLine + stored[OFFSET]) % LINES : -1;
  }

  @Override
  public final OptionalInt serialStatus() {
    return OptionalInt.of((displayOn ? 0 : STATUS_OFF) | identity);
  }

  @Override
  public void corruptOneMode() {
    if (random.nextInt(3) == 0) {
      List<Integer> codes = List.copyOf(AFTER_RESET.keySet());
      stored[codes.get(random.nextInt(codes.size()))] = random.nextInt(256);
    } else {
      super.corruptOneMode();
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = super.registers();
    AFTER_RESET.keySet().forEach(code -> registers.put(Breaches.hex(code), stored[code]));
    return registers;
  }
}
