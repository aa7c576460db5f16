package lcdgate.emulator.internal.controller.paged;

import java.util.List;
import java.util.Map;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/**
 * The SH1106: 132 columns, page addressing only, and a voltage converter that starts switched on.
 */
public final class Sh1106Model extends OledChip {
  private static final int CONVERTER = 0xAD;

  private boolean converter;
  private int pumpVoltage;

  private Sh1106Model(ModuleSpec spec) {
    super(spec, 132, 8);
  }

  @Override
  void reset() {
    super.reset();
    converter = true;
    pumpVoltage = 2;
  }

  @Override
  int argumentsOf(int code) {
    return code == CONVERTER ? 1 : super.argumentsOf(code);
  }

  @Override
  void execute(int code, int first, int second, long at) {
    switch (code) {
      case CONVERTER -> converter = (first & 1) != 0;
      case 0x30, 0x31, 0x32, 0x33 -> pumpVoltage = code & 3;
      // Read-modify-write, which changes only what reads do.
      case 0xE0, 0xEE -> {}
      default -> super.execute(code, first, second, at);
    }
  }

  @Override
  boolean isDriven() {
    return converter;
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(10)) {
      case 0 -> converter = !converter;
      case 1 -> pumpVoltage = random.nextInt(4);
      default -> super.corruptOneMode();
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = super.registers();
    registers.put("converter", bit(converter));
    registers.put("pumpVoltage", pumpVoltage);
    return registers;
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("SH1106");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      return new Sh1106Model(spec).moduleOnBothBuses(spec, 500);
    }
  }
}
