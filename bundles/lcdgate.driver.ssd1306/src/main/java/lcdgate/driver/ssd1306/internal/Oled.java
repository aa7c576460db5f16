package lcdgate.driver.ssd1306.internal;

import java.util.ArrayList;
import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.support.paged.Addressing;
import lcdgate.support.paged.GlassBonding;
import lcdgate.support.paged.SerialController;

/** A configured OLED module. */
record Oled(Chip chip, GlassBonding glass, boolean interleaved) implements SerialController {
  enum Chip {
    SSD1306,
    SSD1309,
    SSD1315,
    SH1106
  }

  // Each of these is followed by one argument.
  private static final int CHARGE_PUMP = 0x8D;
  private static final int ROWS_DRIVEN = 0xA8;
  private static final int CURRENT_REFERENCE = 0xAD;
  private static final int SH1106_CONVERTER = 0xAD;
  private static final int VERTICAL_SHIFT = 0xD3;
  private static final int OSCILLATOR = 0xD5;
  private static final int PRECHARGE = 0xD9;
  private static final int ROW_PINS = 0xDA;
  private static final int DESELECT_LEVEL = 0xDB;
  private static final int SSD1309_LOCK = 0xFD;

  private static final int STOP_SCROLL = 0x2E;
  private static final int SH1106_PUMP_8_VOLTS = 0x32;
  private static final int SH1106_END_MODIFY = 0xEE;
  private static final int SH1106_SUPPLY_NANOS = 100_000_000;

  /** How long D/C and chip select must outlast the clock, on the slowest of the four. */
  private static final int HOLD_NANOS = 300;

  @Override
  public Bus bus() {
    return new Bus.AnyOf(
        List.of(
            new Bus.ControlBytes(List.of(0x3C, 0x3D), 400_000, true),
            new Bus.Spi(chip == Chip.SH1106 ? 2_000_000 : 10_000_000, HOLD_NANOS)));
  }

  @Override
  public boolean emitsLight() {
    return true;
  }

  @Override
  public Addressing addressing() {
    return chip == Chip.SH1106 ? Addressing.NIBBLES : Addressing.NIBBLES_OR_WINDOW;
  }

  @Override
  public void powerUp(Batch batch) {
    if (chip == Chip.SH1106) {
      batch.command(SH1106_CONVERTER, 0);
      batch.command(0x8B, SH1106_SUPPLY_NANOS);
    }
  }

  @Override
  public List<Integer> recovery() {
    return switch (chip) {
      case SSD1306, SSD1315 -> List.of(STOP_SCROLL);
      case SSD1309 -> List.of(SSD1309_LOCK, 0x12, STOP_SCROLL);
      case SH1106 -> List.of(SH1106_END_MODIFY);
    };
  }

  /** Timing and levels are each chip's own values after a reset. */
  @Override
  public List<Integer> registers() {
    List<Integer> all =
        new ArrayList<>(List.of(ROWS_DRIVEN, glass.height() - 1, VERTICAL_SHIFT, 0));
    all.addAll(List.of(ROW_PINS, interleaved ? 0x12 : 0x02, PRECHARGE, 0x22));
    all.addAll(
        switch (chip) {
          case SSD1306, SSD1315 ->
              List.of(OSCILLATOR, 0x80, DESELECT_LEVEL, 0x20, CHARGE_PUMP, 0x14);
          case SSD1309 -> List.of(OSCILLATOR, 0x70, DESELECT_LEVEL, 0x34);
          case SH1106 ->
              List.of(
                  OSCILLATOR,
                  0x50,
                  DESELECT_LEVEL,
                  0x35,
                  SH1106_CONVERTER,
                  0x8B,
                  SH1106_PUMP_8_VOLTS);
        });
    // The 72x40 modules have no resistor for the reference current, and need the internal one.
    if (glass.width() == 72 && (chip == Chip.SSD1306 || chip == Chip.SSD1315)) {
      all.addAll(List.of(CURRENT_REFERENCE, 0x30));
    }
    return all;
  }

  /** Never 0, so that the faintest setting still drives the glass. */
  @Override
  public int contrast(int percent) {
    return 1 + percent * 254 / 100;
  }

  /** No datasheet defines the low nibble of the status, but it is known to differ by chip. */
  @Override
  public List<String> warnings(int status) {
    String seems =
        switch (status & 0x0F) {
          case 8 -> chip == Chip.SH1106 ? "" : "SH1106";
          case 3, 6, 7 -> chip == Chip.SH1106 ? "SSD1306" : "";
          default -> "";
        };
    return seems.isEmpty()
        ? List.of()
        : List.of(
            "the chip answers like an "
                + seems
                + ": if the picture is wrong, set module = "
                + seems);
  }
}
