package lcdgate.emulator.internal.controller.segment;

import java.util.List;
import java.util.Map;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/**
 * A cascade of PCF8576C at one address. Every chip obeys every command, so they share one set of
 * registers; only the RAM is each chip's own.
 */
public final class Pcf8576cModel extends Chip implements I2cDevice {
  private static final int OUTPUTS = 40;
  private static final int SUBADDRESSES = 8;
  private static final int MAX_HERTZ = 100_000;
  private static final long START_UP_NANOS = 1_000_000;

  private enum Expecting {
    COMMAND,
    DATA,
    STOP
  }

  private final int firstSubaddress;
  private final int glassBackplanes;
  private final int hertz;

  /** A byte an output, in which bit n is RAM row n. */
  private final byte[] ram;

  private Expecting expecting = Expecting.STOP;
  private long poweredAt;
  private boolean modeWasSet;
  private int backplanes;
  private boolean halfBias;
  private boolean lowPower;
  private int blinkRate;
  private boolean alternate;
  private int inputBank;
  private int outputBank;
  private int pointer;
  private int subaddress;

  private Pcf8576cModel(ModuleSpec spec) {
    super(0, spec.breaches(), spec.random());
    firstSubaddress = spec.integer("subaddress", 0, 0, 7);
    glassBackplanes = spec.integer("backplanes", 4, 1, 4);
    hertz = I2cDevice.hertzOf(spec.circuit());
    ram = new byte[spec.integer("chips", 1, 1, 8) * OUTPUTS];
  }

  @Override
  public void powerOnReset(long at) {
    random.nextBytes(ram);
    expecting = Expecting.STOP;
    poweredAt = at;
    modeWasSet = false;
    setMode(0);
    blinkRate = 0;
    alternate = false;
    inputBank = 0;
    outputBank = 0;
    pointer = 0;
    subaddress = 0;
  }

  @Override
  public boolean begin(boolean read, long at) {
    if (hertz > MAX_HERTZ) {
      breaches.report(at, "the I2C clock is " + hertz + " Hz, above " + MAX_HERTZ + " Hz");
    }
    expecting = Expecting.COMMAND;
    return !read;
  }

  @Override
  public int read(long at) {
    return 0xFF;
  }

  @Override
  public boolean accept(int value, long at) {
    if (expecting == Expecting.DATA) {
      return store(value, at);
    } else if (expecting == Expecting.COMMAND) {
      if (breaches.tooSoon(at, poweredAt, START_UP_NANOS, "the wait after power-on")) {
        expecting = Expecting.STOP;
      } else {
        execute(value & 0x7F, at);
        expecting = (value & 0x80) != 0 ? Expecting.COMMAND : Expecting.DATA;
      }
    }
    return true;
  }

  private void execute(int code, long at) {
    if (code < OUTPUTS) {
      pointer = code;
    } else if ((code & 0x60) == 0x40) {
      setMode(code);
      modeWasSet = true;
      backInStep();
    } else if ((code & 0x78) == 0x60) {
      subaddress = code & 7;
    } else if ((code & 0x78) == 0x70) {
      alternate = (code & 4) != 0;
      blinkRate = code & 3;
    } else if ((code & 0x7C) == 0x78) {
      inputBank = (code >> 1) & 1;
      outputBank = code & 1;
    } else {
      breaches.report(at, Breaches.hex(code) + " is no command and no data pointer");
    }
  }

  private void setMode(int code) {
    lowPower = (code & 0x10) != 0;
    displayOn = (code & 8) != 0;
    halfBias = (code & 4) != 0;
    backplanes = (code & 3) == 0 ? 4 : code & 3;
  }

  private boolean store(int value, long at) {
    boolean acknowledged = selectedOutput() >= 0;
    if (!acknowledged) {
      breaches.report(at, "data for subaddress " + subaddress + ", which no chip has");
    }
    for (int sent = 0; sent < Byte.SIZE; sent++) {
      int output = selectedOutput();
      if (output >= 0) {
        int row = 1 << (firstRow(inputBank) + sent % backplanes);
        ram[output] =
            (byte) ((value & (0x80 >> sent)) != 0 ? ram[output] | row : ram[output] & ~row);
      }
      boolean outputDone = (sent + 1) % backplanes == 0 || sent == Byte.SIZE - 1;
      if (outputDone && ++pointer == OUTPUTS) {
        pointer = 0;
        subaddress = (subaddress + 1) % SUBADDRESSES;
      }
    }
    return acknowledged;
  }

  /** The output that the pointer is at, counted through the cascade; -1 if no chip is selected. */
  private int selectedOutput() {
    int output = Math.floorMod(subaddress - firstSubaddress, SUBADDRESSES) * OUTPUTS + pointer;
    return output < ram.length ? output : -1;
  }

  private boolean hasBanks() {
    return backplanes <= 2;
  }

  private int firstRow(int bank) {
    return hasBanks() ? 2 * bank : 0;
  }

  Glass glass(boolean backlight) {
    boolean lit = isPowered() && displayOn;
    Bitmap dots = bank(outputBank, lit);
    Bitmap blinkDots = blinkRate == 0 ? dots : bank(1 - outputBank, lit && alternate && hasBanks());
    return new Glass(dots, blinkDots, List.of(), backlight, true);
  }

  private Bitmap bank(int bank, boolean lit) {
    return Bitmap.of(
        ram.length,
        modeWasSet ? backplanes : glassBackplanes,
        (x, y) -> lit && (ram[x] >> (firstRow(bank) + y) & 1) != 0);
  }

  @Override
  public void corruptRam() {
    int output = random.nextInt(ram.length);
    byte before = ram[output];
    scramble(ram, output, 0x0F);
    ram[output] = (byte) (before ^ (1 << (firstRow(outputBank) + random.nextInt(backplanes))));
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(10)) {
      case 0 -> displayOn = !displayOn;
      case 1 -> backplanes = 1 + random.nextInt(4);
      case 2 -> halfBias = !halfBias;
      case 3 -> lowPower = !lowPower;
      case 4 -> blinkRate = random.nextInt(4);
      case 5 -> alternate = !alternate;
      case 6 -> inputBank ^= 1;
      case 7 -> outputBank ^= 1;
      case 8 -> pointer = random.nextInt(OUTPUTS);
      default -> subaddress = random.nextInt(SUBADDRESSES);
    }
  }

  @Override
  public Map<String, Integer> registers() {
    return Map.of(
        "display", bit(displayOn),
        "backplanes", backplanes,
        "bias", halfBias ? 2 : 3,
        "lowPower", bit(lowPower),
        "blink", blinkRate,
        "alternate", bit(alternate),
        "inputBank", inputBank,
        "outputBank", outputBank,
        "pointer", pointer,
        "subaddress", subaddress);
  }

  @Override
  public byte[] ram() {
    byte[] rows = ram.clone();
    for (int output = 0; output < rows.length; output++) {
      rows[output] = (byte) (rows[output] & 0x0F);
    }
    return rows;
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("PCF8576C", "PCF8576");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      Pcf8576cModel chip = new Pcf8576cModel(spec);
      return new BareModule(List.of(chip), (backlight, at) -> chip.glass(backlight)).with(chip);
    }
  }
}
