package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The SSD1306 and SSD1315, and the SSD1309, which has a command lock and no charge pump. */
public final class Ssd1306Model extends OledChip {
  private static final int COLUMNS = 128;
  private static final int VERTICAL = 1;
  private static final int PAGE_MODE = 2;
  private static final int LOCK = 0xFD;

  private final boolean hasPump;
  private boolean pump;
  private boolean locked;
  private boolean scrolling;
  private int addressing;
  private int firstColumn;
  private int lastColumn;
  private int firstPage;
  private int lastPage;

  private Ssd1306Model(ModuleSpec spec, boolean hasPump) {
    super(spec, COLUMNS, 6);
    this.hasPump = hasPump;
  }

  @Override
  void reset() {
    super.reset();
    pump = false;
    locked = false;
    scrolling = false;
    addressing = PAGE_MODE;
    firstColumn = 0;
    lastColumn = COLUMNS - 1;
    firstPage = 0;
    lastPage = PAGES - 1;
  }

  @Override
  int argumentsOf(int code) {
    return switch (code) {
      case 0x20 -> 1;
      case 0x21, 0x22, 0xA3 -> 2;
      case 0x29, 0x2A -> 5;
      case 0x26, 0x27 -> 6;
      case 0x8D, 0xAD -> bit(hasPump);
      case LOCK -> bit(!hasPump);
      default -> super.argumentsOf(code);
    };
  }

  @Override
  void execute(int code, int first, int second, long at) {
    if (code == LOCK && !hasPump) {
      locked = (first & 4) != 0;
    } else if (!locked) {
      executeUnlocked(code, first, second, at);
    }
  }

  private void executeUnlocked(int code, int first, int second, long at) {
    // Real chips obey an address of the other mode, so this one does too.
    boolean pageAddress = code < 0x20 || code >> 4 == 0xB;
    if (addressing == PAGE_MODE ? code == 0x21 || code == 0x22 : pageAddress) {
      breaches.report(at, Breaches.hex(code) + " belongs to another addressing mode");
    }
    switch (code) {
      case 0x20 -> addressing = Math.min(first & 3, PAGE_MODE);
      case 0x21 -> {
        column = firstColumn = first % COLUMNS;
        lastColumn = second % COLUMNS;
      }
      case 0x22 -> {
        page = firstPage = first % PAGES;
        lastPage = second % PAGES;
      }
      case 0x26, 0x27, 0x29, 0x2A, 0xA3 -> {}
      case 0x2E, 0x2F -> scroll(code == 0x2F);
      case 0x8D, 0xAD -> {
        if (!hasPump) {
          super.execute(code, first, second, at);
        } else if (code == 0x8D) {
          pump = (first & 4) != 0;
        }
      }
      default -> super.execute(code, first, second, at);
    }
  }

  /** The picture does not move here. Like a real scroll, this one leaves the RAM changed. */
  private void scroll(boolean on) {
    if (on != scrolling) {
      corruptRam();
    }
    scrolling = on;
  }

  @Override
  void store(int value, long at) {
    if (scrolling) {
      breaches.report(at, "data was written during a scroll");
    }
    if (locked) {
      return;
    }
    // The column order acts on the way in: what the RAM holds already does not move.
    int target = column % COLUMNS;
    ram[
            page % PAGES * COLUMNS
                + (columnsReversed == glass.columnsReversed() ? target : COLUMNS - 1 - target)] =
        (byte) value;
    if (addressing == VERTICAL) {
      if (stepPage()) {
        stepColumn();
      }
    } else if (stepColumn() && addressing != PAGE_MODE) {
      stepPage();
    }
  }

  /**
   * Says whether it wrapped. The datasheet leaves open whether page mode wraps at the end of the
   * window or of the RAM, and the first is harder on a driver.
   */
  private boolean stepColumn() {
    boolean wraps = column == lastColumn;
    column = wraps ? firstColumn : (column + 1) % COLUMNS;
    return wraps;
  }

  private boolean stepPage() {
    boolean wraps = page == lastPage;
    page = wraps ? firstPage : (page + 1) % PAGES;
    return wraps;
  }

  @Override
  int columnAt(int x) {
    return glass.firstColumn() + x;
  }

  @Override
  boolean isDriven() {
    return pump || !hasPump;
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(14)) {
      case 0 -> pump = hasPump && !pump;
      case 1 -> locked = !hasPump && !locked;
      case 2 -> scroll(!scrolling);
      case 3 -> addressing = random.nextInt(3);
      case 4 -> lastColumn = random.nextInt(COLUMNS);
      case 5 -> lastPage = random.nextInt(PAGES);
      default -> super.corruptOneMode();
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = super.registers();
    registers.put("pump", bit(pump));
    registers.put("locked", bit(locked));
    registers.put("scrolling", bit(scrolling));
    registers.put("addressing", addressing);
    registers.put("lastColumn", lastColumn);
    return registers;
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("SSD1306", "SSD1309", "SSD1315");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      return new Ssd1306Model(spec, !name.equals("SSD1309")).moduleOnBothBuses(spec, 100);
    }
  }
}
