package lcdgate.emulator.internal.controller.character;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import lcdgate.api.config.Values;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.ParallelTiming;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.emulator.internal.bus.SerialTiming;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The ST7036: an HD44780 with two more instruction tables and its own supply for the glass. */
public final class St7036Model extends CharacterChip {
  private static final double[] FOLLOWER_GAIN = {1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75};
  private static final double BOOSTER_MAX_VOLTS = 3.5;
  private static final double HEADROOM_VOLTS = 0.5;
  private static final double ROUNDING_VOLTS = 1e-6;

  /** The share of its least voltage below which a glass shows nothing at all. */
  private static final double THRESHOLD = 0.75;

  private static final long FOLLOWER_NANOS = 200_000_000;
  private static final long RESET_PULSE_NANOS = 100_000;

  /** What the module's maker fixed around the chip. */
  record Straps(
      int glyphSlots, boolean threeLines, double supply, double minVolts, double maxVolts) {}

  private final Straps straps;
  private int table;
  private boolean quarterBias;
  private boolean fixedBit;
  private boolean iconsOn;
  private boolean booster;
  private boolean follower;
  private int ratio;
  private int contrast;
  private boolean upperDouble;
  private long followerAt;
  private boolean resetLow;
  private long resetFellAt;
  private double judgedVolts;
  private boolean followerSetSinceUpset;

  St7036Model(Straps straps, Breaches breaches, Random random) {
    super(0, BusyTimes.ST7036, breaches, random);
    this.straps = straps;
  }

  @Override
  void reset(long at) {
    super.reset(at);
    table = 0;
    quarterBias = false;
    fixedBit = false;
    iconsOn = false;
    booster = false;
    follower = false;
    ratio = 2;
    contrast = 32;
    upperDouble = false;
    judgedVolts = 0;
  }

  @Override
  public void resetPin(boolean high, long at) {
    resetLow = !high;
    if (high) {
      breaches.tooSoon(at, resetFellAt, RESET_PULSE_NANOS, "the reset pulse");
    } else {
      resetFellAt = at;
    }
    reset(at);
  }

  @Override
  boolean isHeldInReset() {
    return resetLow;
  }

  @Override
  public void upset() {
    super.upset();
    followerSetSinceUpset = false;
  }

  @Override
  long execute(int code, long at) {
    int kind = Integer.highestOneBit(code);
    if (table != 0 && (kind == 0x10 || kind == 0x40)) {
      extended(code, at);
      return times.instruction();
    }
    boolean wasOn = displayOn;
    long nanos = super.execute(code, at);
    if (kind == 0x20) {
      table = code & 3;
      checkFunction(at);
    } else if (kind == 0x08 && displayOn && !wasOn && follower) {
      breaches.tooSoon(at, followerAt, FOLLOWER_NANOS, "the follower's settling before display on");
    }
    judgeVolts(at);
    if (kind == 0x08 && followerSetSinceUpset) {
      backInStep();
    }
    return nanos;
  }

  private void checkFunction(long at) {
    if (table == 3) {
      breaches.report(at, "instruction table 3 is reserved");
    }
    if (twoLines && tall && !straps.threeLines()) {
      breaches.report(at, "double height needs one-line mode on this glass");
    }
  }

  private void extended(int code, long at) {
    boolean bit3 = (code & 8) != 0;
    if (table == 2 && code < 0x20) {
      upperDouble = bit3;
    } else if (table != 1) {
      breaches.report(at, Breaches.hex(code) + " is reserved in instruction table " + table);
    } else {
      switch (code >> 4) {
        case 1 -> {
          quarterBias = bit3;
          fixedBit = (code & 1) != 0;
          if ((code & 6) != 4 || fixedBit != straps.threeLines()) {
            breaches.report(at, Breaches.hex(code) + " is no bias setting for this glass");
          }
        }
        case 4 -> address(Target.ICONS, code & 0x0F);
        case 5 -> {
          iconsOn = bit3;
          booster = (code & 4) != 0;
          contrast = ((code & 3) << 4) | (contrast & 0x0F);
          if (booster && straps.supply() > BOOSTER_MAX_VOLTS) {
            breaches.report(at, "the booster is on at " + straps.supply() + " V, above 3.5 V");
          }
        }
        case 6 -> {
          followerAt = follower ? followerAt : at;
          follower = bit3;
          ratio = code & 7;
          followerSetSinceUpset = true;
        }
        default -> contrast = (contrast & 0x30) | (code & 0x0F);
      }
    }
  }

  @Override
  void store(int value, long at) {
    judgeVolts(at);
    super.store(value, at);
  }

  /** Not called between the instructions that set the voltage, since that takes up to three. */
  private void judgeVolts(long at) {
    double volts = displayOn ? volts() : 0;
    if (volts > 0 && volts != judgedVolts) {
      if (volts < straps.minVolts() - ROUNDING_VOLTS
          || volts > straps.maxVolts() + ROUNDING_VOLTS) {
        reportVolts(at, volts, "outside " + straps.minVolts() + " to " + straps.maxVolts() + " V");
      } else if (volts > sourceVolts() - HEADROOM_VOLTS + ROUNDING_VOLTS) {
        reportVolts(at, volts, "less than 0.5 V under its source of " + sourceVolts() + " V");
      }
    }
    judgedVolts = volts;
  }

  private void reportVolts(long at, double volts, String why) {
    breaches.report(at, String.format(Locale.ROOT, "the glass gets %.2f V, %s", volts, why));
  }

  /** VOUT, which feeds the follower. */
  private double sourceVolts() {
    return booster ? 2 * straps.supply() : straps.supply();
  }

  private double volts() {
    double wanted = straps.supply() * FOLLOWER_GAIN[ratio] * (contrast + 36) / 100;
    return follower ? Math.min(wanted, sourceVolts()) : 0;
  }

  @Override
  boolean isDriven() {
    return follower && volts() >= THRESHOLD * straps.minVolts();
  }

  private boolean hasThreeLines() {
    return straps.threeLines() && twoLines;
  }

  @Override
  int lines() {
    return hasThreeLines() ? 3 : super.lines();
  }

  @Override
  int lineLength() {
    return hasThreeLines() ? 16 : tall ? 40 : super.lineLength();
  }

  @Override
  int lineStride() {
    return hasThreeLines() ? 0x10 : super.lineStride();
  }

  @Override
  Format format(long at) {
    if (hasThreeLines()) {
      return !tall ? Format.THREE_LINES : upperDouble ? Format.UPPER_DOUBLE : Format.LOWER_DOUBLE;
    }
    return tall ? Format.DOUBLE_HEIGHT : twoLines ? Format.TWO_LINES : Format.ONE_LINE;
  }

  @Override
  int glyphAddress(int code, Format format) {
    return code < straps.glyphSlots() ? 8 * code : -1;
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(16)) {
      case 0, 1 -> table = random.nextInt(3);
      case 2 -> quarterBias = !quarterBias;
      case 3 -> iconsOn = !iconsOn;
      case 4 -> booster = !booster;
      case 5 -> follower = !follower;
      case 6 -> ratio = random.nextInt(FOLLOWER_GAIN.length);
      case 7 -> contrast = random.nextInt(64);
      case 8 -> address(Target.ICONS, random.nextInt(16));
      default -> super.corruptOneMode();
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = super.registers();
    registers.put("table", table);
    registers.put("bias", quarterBias ? 4 : 5);
    registers.put("fx", bit(fixedBit));
    registers.put("icons", bit(iconsOn));
    registers.put("booster", bit(booster));
    registers.put("follower", bit(follower));
    registers.put("ratio", ratio);
    registers.put("contrast", contrast);
    registers.put("upperDouble", bit(upperDouble));
    registers.put("millivolts", (int) Math.round(1000 * volts()));
    return registers;
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.of("ST7036");
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      ModuleSpec.Size size = spec.size(16, 2, 80, 3);
      Straps straps =
          new Straps(
              spec.integer("glyph.slots", 8, 0, 8),
              size.height() == 3,
              volts(spec, "supply", 3.0),
              volts(spec, "glass.volts.min", 2.7),
              volts(spec, "glass.volts.max", 7.0));
      St7036Model chip = new St7036Model(straps, spec.breaches(), spec.random());
      List<St7036Model> chips = List.of(chip);
      CharacterGlass glass =
          new CharacterGlass(
              chips, CharacterRom.of(spec, "ST7036-0A"), size.width(), size.height(), false);
      SerialTiming timing =
          straps.supply() < 4.5
              ? new SerialTiming(200, 160, 10, 250, 350)
              : new SerialTiming(100, 120, 20, 150, 200);
      return new BareModule(chips, glass::look)
          .with(new SerialBus(spec.circuit(), chip, timing, spec.breaches()))
          .with(new ParallelBus(spec.circuit(), chips, ParallelTiming.HD44780, spec.breaches()));
    }

    private static double volts(ModuleSpec spec, String key, double fallback) {
      return spec.parse(key, text -> Values.decimal(text, 0, 20)).orElse(fallback);
    }
  }
}
