package lcdgate.driver.pcf8576c.internal;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;

/** A configured module: a run of chips at one address, and the commands that set their modes. */
record Pcf8576c(int subaddress, int chips) implements Controller {
  /** The outputs of a chip, each with one address of RAM. */
  static final int OUTPUTS = 40;

  /** The bits at each address: one for each backplane, or two banks of fewer. */
  static final int ROWS = 4;

  static final String BACKPLANES = "backplanes";

  private static final String BIAS = "bias";
  private static final String LOW_POWER = "low.power";
  private static final String BLINK = "blink";
  private static final String ALTERNATE = "blink.alternate";
  private static final String BANK = "bank";

  /** In the order of their codes. */
  private static final List<String> BLINK_RATES = List.of("off", "2hz", "1hz", "0.5hz");

  private static final int MODE_SET = 0x40;
  private static final int POWER_SAVING = 0x10;
  private static final int ENABLED = 0x08;
  private static final int HALF_BIAS = 0x04;
  private static final int BLINK_SET = 0x70;
  private static final int ALTERNATE_BANKS = 0x04;
  private static final int BANK_SELECT = 0x78;
  private static final int INPUT_BANK = 0x02;

  @Override
  public Bus bus() {
    return new Bus.I2c(
        List.of(0x38, 0x39),
        IntStream.range(subaddress, subaddress + chips).boxed().toList(),
        100_000);
  }

  @Override
  public List<Mode> modes() {
    return List.of(
        Mode.flag(Modes.POWER, "Off blanks the glass and keeps its content", true),
        Mode.number(BACKPLANES, "The glass's backplanes; 1 is static drive", ROWS, 1, ROWS),
        Mode.choice(BIAS, "The bias that the glass was made for", "1/3", "1/3", "1/2"),
        Mode.flag(LOW_POWER, "Runs the chip on a slower clock", false),
        new Mode(BLINK, "Blinks the whole glass", BLINK_RATES, 0, 0, "off"),
        Mode.flag(ALTERNATE, "Blinks between the two banks; 1 or 2 backplanes only", false),
        Mode.number(BANK, "The bank that is shown; 1 needs 1 or 2 backplanes", 0, 0, 1));
  }

  @Override
  public Geometry geometry(Modes modes) {
    if (modes.number(BACKPLANES) > 2 && (modes.isOn(ALTERNATE) || modes.number(BANK) != 0)) {
      throw new IllegalArgumentException(
          "bank 1 and blink.alternate need a second bank, which exists only with 1 or 2 backplanes");
    }
    return Geometry.segments(OUTPUTS * chips, ROWS, 0);
  }

  @Override
  public Driver open(Link link) {
    return new Pcf8576cDriver(link, this);
  }

  static int modeSet(Modes modes, int backplanes) {
    return MODE_SET
        | (modes.isOn(LOW_POWER) ? POWER_SAVING : 0)
        | (modes.isOn(Modes.POWER) ? ENABLED : 0)
        | (modes.word(BIAS).equals("1/2") ? HALF_BIAS : 0)
        | (backplanes % ROWS);
  }

  static int blinkSet(Modes modes) {
    return BLINK_SET
        | (modes.isOn(ALTERNATE) ? ALTERNATE_BANKS : 0)
        | BLINK_RATES.indexOf(modes.word(BLINK));
  }

  static int bankSelect(Modes modes, int inputBank) {
    return BANK_SELECT | (inputBank == 1 ? INPUT_BANK : 0) | modes.number(BANK);
  }
}
