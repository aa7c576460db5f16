package lcdgate.driver.sbn1661.internal;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;

/** A configured module: its width in dots, and its modes. */
record Sbn1661(int width) implements Controller {
  static final int CHIPS = 2;
  static final int BOTH_CHIPS = 0b11;
  static final int PAGES = 4;
  static final int HEIGHT = 8 * PAGES;
  static final int RAM_COLUMNS = 80;

  static final String START_LINE = "start.line";
  static final String ADC = "adc";
  static final String REVERSE = "reverse";
  static final String DUTY = "duty";
  static final String FULL_DUTY = "1/32";
  static final String STATIC = "static";
  static final String POWER_SAVE = "power.save";
  static final String SWAP_CHIPS = "swap.chips";

  /** The 68-family cycle. While it is kept, the chips are never busy. */
  private static final Bus BUS =
      new Bus.Parallel(CHIPS, false, new Bus.Timing(1000, 100, 20, 10, 80, 10, 90));

  @Override
  public Bus bus() {
    return BUS;
  }

  @Override
  public List<Mode> modes() {
    return List.of(
        Mode.flag(Modes.POWER, "Off blanks the glass and keeps its content", true),
        Mode.number(START_LINE, "Rolls the picture up by this many dots", 0, 0, HEIGHT - 1),
        Mode.choice(ADC, "Reverse mirrors each half of the glass", "forward", "forward", REVERSE),
        Mode.choice(DUTY, "The duty that the glass was made for", FULL_DUTY, FULL_DUTY, "1/16"),
        Mode.flag(STATIC, "Static drive, which lights every dot", false),
        Mode.flag(POWER_SAVE, "Blanks the glass and stops the chips' oscillator", false),
        Mode.flag(SWAP_CHIPS, "The second chip drives the left half", false));
  }

  @Override
  public Geometry geometry(Modes modes) {
    return Geometry.dots(width, HEIGHT);
  }

  @Override
  public Driver open(Link link) {
    return new Sbn1661Driver(link, width / CHIPS, Modes.of(modes()));
  }
}
