package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The ST7565 and ST7567: 132 columns, and three stages of supply for the glass. */
public final class St7565Model extends PagedChip {
  private static final int COLUMNS = 132;
  private static final int BOOSTER = 0xF8;
  private static final int ALL_STAGES = 7;

  private int stages;
  private int ratio;
  private int booster;
  private boolean seventhBias;

  private St7565Model(ModuleSpec spec, PagedGlass glass) {
    super(spec, glass, COLUMNS);
  }

  @Override
  void reset() {
    super.reset();
    stages = 0;
    booster = 0;
    seventhBias = false;
    softReset();
  }

  private void softReset() {
    page = 0;
    column = 0;
    startLine = 0;
    rowsReversed = false;
    ratio = 4;
    contrast = 0x20;
  }

  @Override
  int argumentsOf(int code) {
    return bit(code == 0x81 || code == BOOSTER);
  }

  @Override
  void execute(int code, int first, int second, long at) {
    switch (code >> 4 == 2 ? code & 0xF8 : code) {
      case 0x20 -> ratio = code & 7;
      case 0x28 -> stages = code & 7;
      case 0xA2, 0xA3 -> seventhBias = code == 0xA3;
      case 0xE2 -> softReset();
      case BOOSTER -> booster = first & 3;
      // Read-modify-write, which changes only what reads do.
      case 0xE0, 0xEE -> {}
      default -> super.execute(code, first & 0x3F, second, at);
    }
  }

  @Override
  boolean isDriven() {
    return stages == ALL_STAGES;
  }

  @Override
  int lineAt(int y) {
    return ((rowsReversed == glass.rowsReversed() ? y : LINES - 1 - y) + startLine) % LINES;
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(12)) {
      case 0 -> stages = random.nextInt(8);
      case 1 -> ratio = random.nextInt(8);
      case 2 -> booster = random.nextInt(4);
      case 3 -> seventhBias = !seventhBias;
      default -> super.corruptOneMode();
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = super.registers();
    registers.put("stages", stages);
    registers.put("ratio", ratio);
    registers.put("booster", booster);
    registers.put("bias", seventhBias ? 7 : 9);
    return registers;
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("ST7565", "ST7567");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      PagedGlass usual = new PagedGlass(spec.size(128, LINES, COLUMNS, LINES), 4, true, false);
      return new St7565Model(spec, usual.overriddenBy(spec, COLUMNS)).module(spec, 250);
    }
  }
}
