package lcdgate.driver.st7036.internal;

import static lcdgate.support.character.Instructions.EIGHT_BITS;
import static lcdgate.support.character.Instructions.FUNCTION_SET;
import static lcdgate.support.character.Instructions.TWO_LINES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Mode;
import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.support.character.CellLayout;
import lcdgate.support.character.Dialect;
import lcdgate.support.character.ExecutionTimes;
import org.jspecify.annotations.Nullable;

/** The ST7036's extended instructions: the glass's supply, double height and icons. */
record St7036(CellLayout glass, ExecutionTimes times, GlassSupply supply, double highestSupply)
    implements Dialect {
  private static final String CONTRAST = "contrast";
  private static final String BIAS = "bias";
  private static final String BOOSTER = "booster";
  private static final String FOLLOWER = "follower";
  private static final String DOUBLE_HEIGHT = "double.height";
  private static final String ICONS = "icons";

  private static final int DOUBLED = 0x04;
  private static final int EXTENDED_TABLE = 0x01;

  // The instructions of the extended table.
  private static final int BIAS_SET = 0x14;
  private static final int QUARTER_BIAS = 0x08;
  private static final int THREE_LINES = 0x01;
  private static final int ICON_ADDRESS = 0x40;
  private static final int POWER_CONTROL = 0x50;
  private static final int ICONS_ON = 0x08;
  private static final int BOOSTER_ON = 0x04;
  private static final int FOLLOWER_CONTROL = 0x60;
  private static final int FOLLOWER_ON = 0x08;
  private static final int CONTRAST_SET = 0x70;

  private static final int ICON_ADDRESSES = 16;
  private static final int ICONS_PER_ADDRESS = 5;
  private static final int ICONS_PER_MODE = 20;

  private static final int RESET_PULSE_NANOS = 200_000;
  private static final int POWER_UP_NANOS = 40_000_000;
  private static final int FOLLOWER_SETTLING_NANOS = 200_000_000;

  static List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    modes.add(
        Mode.number(
            CONTRAST,
            "From the glass's lowest voltage to its highest; 50 is nominal",
            GlassSupply.NOMINAL_PERCENT,
            0,
            100));
    modes.add(Mode.choice(BIAS, "The bias that the glass was made for", "1/5", "1/5", "1/4"));
    modes.add(
        Mode.choice(
            BOOSTER, "Doubles the supply; auto is on up to 3.5 V", "auto", "auto", "on", "off"));
    modes.add(Mode.flag(FOLLOWER, "Makes the glass's voltage on the chip", true));
    modes.add(Mode.flag(DOUBLE_HEIGHT, "One row of tall characters in place of two", false));
    modes.add(Mode.flag(ICONS, "Shows the icon row", false));
    for (int first = 0; first < ICON_ADDRESSES * ICONS_PER_ADDRESS; first += ICONS_PER_MODE) {
      String range = (first + 1) + " to " + (first + ICONS_PER_MODE);
      modes.add(
          Mode.number(
              iconMode(first),
              "Icons " + range + ", a bit each from bit 0",
              0,
              0,
              (1 << ICONS_PER_MODE) - 1));
    }
    return modes;
  }

  private static String iconMode(int icon) {
    return ICONS + "." + (icon / ICONS_PER_MODE * ICONS_PER_MODE + 1);
  }

  @Override
  public CellLayout panel(Modes modes) {
    if (modes.word(BOOSTER).equals("on") && !boosts(modes)) {
      throw new IllegalArgumentException(
          "the booster takes 3.5 V at most, and supply is " + supply.supplyVolts() + " V");
    }
    if (!modes.isOn(DOUBLE_HEIGHT)) {
      return glass;
    }
    if (glass.rows() != 2) {
      throw new IllegalArgumentException("double height needs a glass with two rows");
    }
    return new CellLayout(glass.columns(), 1, 1, 1, glass.lineLength(), 2 * glass.cellHeight());
  }

  @Override
  public void powerUp(Batch batch, Link.Traits link) {
    if (link.resets()) {
      batch.add(Batch.Step.RESET, 0, RESET_PULSE_NANOS);
    }
    batch.add(Batch.Step.RESET, 1, POWER_UP_NANOS);
  }

  @Override
  public void configure(Batch batch, Link.Traits link, Modes modes, boolean running) {
    write(batch, null, modes);
  }

  @Override
  public void adjust(Batch batch, Modes from, Modes to) {
    write(batch, from, to);
  }

  /** Writes the registers and icons that differ from {@code from}, or all if that is not known. */
  private void write(Batch batch, @Nullable Modes from, Modes to) {
    List<Integer> instructions = new ArrayList<>(registers(to));
    if (from != null) {
      instructions.removeAll(registers(from));
    }
    List<Integer> icons =
        IntStream.range(0, to.isOn(ICONS) ? ICON_ADDRESSES : 0)
            .filter(at -> from == null || !from.isOn(ICONS) || icons(from, at) != icons(to, at))
            .boxed()
            .toList();
    if (instructions.isEmpty() && icons.isEmpty()) {
      return;
    }
    int scan = to.isOn(DOUBLE_HEIGHT) ? DOUBLED : glass.rows() > 1 ? TWO_LINES : 0;
    int function = FUNCTION_SET | EIGHT_BITS | scan;
    batch.command(function | EXTENDED_TABLE, times.instructionNanos());
    for (int at : icons) {
      // An address for each, as the entry mode may step either way.
      batch.command(ICON_ADDRESS | at, times.instructionNanos());
      batch.data(icons(to, at), times.dataNanos());
    }
    for (int instruction : instructions) {
      batch.command(instruction, times.instructionNanos());
    }
    // In the extended table a glyph address would switch the booster, and a shift the bias.
    batch.command(function, times.instructionNanos());
  }

  private List<Integer> registers(Modes modes) {
    int contrast = supply.contrast(modes.number(CONTRAST), modes.celsius());
    return List.of(
        BIAS_SET
            | (modes.word(BIAS).equals("1/4") ? QUARTER_BIAS : 0)
            | (glass.rows() == 3 ? THREE_LINES : 0),
        CONTRAST_SET | (contrast & 0x0F),
        POWER_CONTROL
            | (modes.isOn(ICONS) ? ICONS_ON : 0)
            | (boosts(modes) ? BOOSTER_ON : 0)
            | (contrast >> 4),
        FOLLOWER_CONTROL | (modes.isOn(FOLLOWER) ? FOLLOWER_ON : 0) | supply.ratio());
  }

  /** One address of icon RAM, in which the first of five icons has the highest bit. */
  private static int icons(Modes modes, int address) {
    int first = address * ICONS_PER_ADDRESS;
    int five = modes.number(iconMode(first)) >> (first % ICONS_PER_MODE);
    return Integer.reverse(five) >>> (Integer.SIZE - ICONS_PER_ADDRESS);
  }

  private boolean boosts(Modes modes) {
    return !modes.word(BOOSTER).equals("off") && supply.supplyVolts() <= GlassSupply.BOOSTER_LIMIT;
  }

  @Override
  public int settlingNanos(Modes modes) {
    return modes.isOn(FOLLOWER) ? FOLLOWER_SETTLING_NANOS : 0;
  }

  @Override
  public List<String> warnings(Modes modes) {
    List<String> warnings = new ArrayList<>();
    if (supply.supplyVolts() > highestSupply) {
      warnings.add("the supply is above this module's limit of " + highestSupply + " V");
    }
    if (!modes.isOn(FOLLOWER)) {
      warnings.add("the follower is off: the glass is dark unless V0 to V4 are fed from outside");
    } else if (!boosts(modes) && supply.needsBooster()) {
      warnings.add(
          "the booster is off: the glass is faint or dark unless VOUT is fed from outside");
    }
    return warnings;
  }
}
