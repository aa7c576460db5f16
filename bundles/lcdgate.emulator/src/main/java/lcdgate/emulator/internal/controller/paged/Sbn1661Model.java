package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.ParallelTiming;
import lcdgate.emulator.internal.bus.Signal;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.ParallelChip;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;

/** One SBN1661 or SED1520: 80 columns of RAM by four pages, of which 61 columns reach the glass. */
public final class Sbn1661Model extends ParallelChip {
  static final int SEGMENTS = 61;
  static final int ROWS = 32;
  private static final int COLUMNS = 80;
  private static final int PAGES = 4;

  private final byte[] ram = new byte[PAGES * COLUMNS];
  private boolean reversed;
  private boolean staticDrive;
  private boolean fullDuty;
  private boolean modifying;
  private int startLine;
  private int page;
  private boolean pageKnown;
  private int column;
  private int columnAtModify;
  private int outputLatch;
  private boolean resetLow;

  Sbn1661Model(int index, Breaches breaches, Random random) {
    super(index, breaches, random);
  }

  @Override
  public void powerOnReset(long at) {
    random.nextBytes(ram);
    outputLatch = random.nextInt(256);
    hardReset();
  }

  @Override
  public void resetPin(boolean high, long at) {
    resetLow = !high;
    hardReset();
  }

  private void hardReset() {
    displayOn = false;
    reversed = false;
    staticDrive = false;
    fullDuty = true;
    modifying = false;
    softReset();
  }

  /** The sources disagree on the page after a reset, so a host may rely on none. */
  private void softReset() {
    startLine = 0;
    column = 0;
    columnAtModify = 0;
    page = random.nextInt(PAGES);
    pageKnown = false;
  }

  private boolean listens(long at) {
    if (resetLow) {
      breaches.report(at, "an access while RES was low, which selects the 80-style bus");
    }
    return isPowered() && !resetLow;
  }

  @Override
  public void write(boolean data, int lines, long at) {
    if (!listens(at)) {
      return;
    } else if (!data) {
      execute(lines, at);
    } else if (column == COLUMNS) {
      breaches.report(at, "data was written past column 79");
    } else {
      ram[cell(at)] = (byte) lines;
      column++;
    }
  }

  private int cell(long at) {
    if (!pageKnown) {
      breaches.report(at, "RAM was used after a reset without setting the page");
    }
    return page * COLUMNS + column;
  }

  private void execute(int code, long at) {
    boolean set = (code & 1) != 0;
    switch (code) {
      case 0xAE, 0xAF -> displayOn = set;
      case 0xA0, 0xA1 -> reversed = set;
      case 0xA4, 0xA5 -> staticDrive = set;
      case 0xA8, 0xA9 -> fullDuty = set;
      case 0xB8, 0xB9, 0xBA, 0xBB -> {
        page = code & 3;
        pageKnown = true;
      }
      case 0xE0 -> {
        modifying = true;
        columnAtModify = column;
      }
      case 0xEE -> {
        modifying = false;
        column = columnAtModify;
        backInStep();
      }
      case 0xE2 -> softReset();
      default -> setLineOrColumn(code, at);
    }
  }

  private void setLineOrColumn(int code, long at) {
    if ((code & 0xE0) == 0xC0) {
      startLine = code & 0x1F;
    } else if (code >= COLUMNS) {
      breaches.report(at, Breaches.hex(code) + " is no command and no column");
    } else if (modifying) {
      breaches.report(at, "the column was set during read-modify-write");
    } else {
      column = code;
    }
  }

  @Override
  public int beginRead(boolean data, long at) {
    if (!listens(at)) {
      return Signal.DB;
    }
    return data ? outputLatch : (reversed ? 0 : 0x40) | (displayOn ? 0 : 0x20);
  }

  @Override
  public void endRead(boolean data, long at) {
    if (data && isPowered() && !resetLow && column < COLUMNS) {
      outputLatch = ram[cell(at)] & 0xFF;
      column += modifying ? 0 : 1;
    }
  }

  boolean isLit(int segment, int row) {
    if (!isPowered() || !displayOn) {
      return false;
    }
    // At 1/16 duty both halves of the commons scan the same lines.
    int line = (startLine + (fullDuty ? row : row % 16)) % ROWS;
    return staticDrive || (ram[line / 8 * COLUMNS + columnOf(segment)] >> (line % 8) & 1) != 0;
  }

  private int columnOf(int segment) {
    return reversed ? COLUMNS - 1 - segment : segment;
  }

  @Override
  public void corruptRam() {
    scramble(ram, random.nextInt(PAGES) * COLUMNS + columnOf(random.nextInt(SEGMENTS)), 0xFF);
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(8)) {
      case 0 -> displayOn = !displayOn;
      case 1 -> reversed = !reversed;
      case 2 -> staticDrive = !staticDrive;
      case 3 -> fullDuty = !fullDuty;
      case 4 -> {
        modifying = !modifying;
        columnAtModify = random.nextInt(COLUMNS);
      }
      case 5 -> startLine = random.nextInt(ROWS);
      case 6 -> page = random.nextInt(PAGES);
      default -> column = random.nextInt(COLUMNS);
    }
  }

  @Override
  public Map<String, Integer> registers() {
    return Map.of(
        "display",
        bit(displayOn),
        "reversed",
        bit(reversed),
        "staticDrive",
        bit(staticDrive),
        "duty",
        fullDuty ? 32 : 16,
        "readModifyWrite",
        bit(modifying),
        "startLine",
        startLine,
        "page",
        page,
        "column",
        column);
  }

  @Override
  public byte[] ram() {
    return ram.clone();
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("SBN1661", "SED1520");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      ModuleSpec.Size size = spec.size(2 * SEGMENTS, ROWS, 2 * SEGMENTS, ROWS);
      int half = size.width() > SEGMENTS ? (size.width() + 1) / 2 : size.width();
      List<Sbn1661Model> chips =
          IntStream.range(0, size.width() > half ? 2 : 1)
              .mapToObj(index -> new Sbn1661Model(index, spec.breaches(), spec.random()))
              .toList();
      WiredModule.View view =
          WiredModule.View.ofDots(size, (x, y) -> chips.get(x / half).isLit(x % half, y));
      return new BareModule(chips, view)
          .with(new ParallelBus(spec.circuit(), chips, ParallelTiming.SBN1661, spec.breaches()));
    }
  }
}
