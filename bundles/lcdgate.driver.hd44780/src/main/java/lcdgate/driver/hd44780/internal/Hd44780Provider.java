package lcdgate.driver.hd44780.internal;

import java.util.List;
import lcdgate.api.Mode;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.support.character.CellLayout;
import lcdgate.support.character.CharacterController;
import lcdgate.support.character.ExecutionTimes;
import lcdgate.support.character.Size;
import org.osgi.service.component.annotations.Component;

/** Drives the HD44780 and the controllers that copy it. */
@Component(
    property = {
      DriverProvider.CONTROLLER + "=HD44780",
      DriverProvider.CONTROLLER + "=SPLC780D",
      DriverProvider.CONTROLLER + "=AIP31066",
      DriverProvider.CONTROLLER + "=HD44780U",
      DriverProvider.CONTROLLER + "=SPLC780",
      DriverProvider.CONTROLLER + "=KS0066",
      DriverProvider.CONTROLLER + "=KS0066U",
      DriverProvider.CONTROLLER + "=S6A0069",
      DriverProvider.CONTROLLER + "=ST7066",
      DriverProvider.CONTROLLER + "=ST7066U"
    })
public final class Hd44780Provider implements DriverProvider {
  /** The slowest of the three controllers, at 190 kHz. */
  private static final ExecutionTimes SLOWEST = new ExecutionTimes(54_000, 62_000, 2_160_000);

  /** The AIP31066's bus cycle, which suits the other two as well. */
  private static final Bus.Timing BUS_TIMING = new Bus.Timing(1000, 450, 60, 20, 195, 10, 360);

  private static final int LINE_LENGTH = CellLayout.RAM_CELLS / 2;

  @Override
  public Controller configure(Settings settings) {
    CellLayout panel = Size.read(settings, Hd44780Provider::panel);
    Mode font =
        Mode.choice(
            Hd44780.FONT,
            "The size of a character; 5x10 only on a glass that is scanned as one line",
            "5x8",
            "5x8",
            Hd44780.TALL_FONT_NAME);
    return new CharacterController(
        new Bus.Parallel(panel.chips(), true, BUS_TIMING),
        List.of(font),
        new Hd44780(panel, SLOWEST.overriddenBy(settings)));
  }

  private static CellLayout panel(Size size) {
    int columns = size.columns();
    int rows = size.rows();
    if (rows == 3 || rows > 4 || columns > (rows == 1 ? CellLayout.RAM_CELLS : LINE_LENGTH)) {
      throw new IllegalArgumentException(
          columns + "x" + rows + " does not fit the controller: it takes up to 80x1, 40x2 or 40x4");
    }
    // Most 16x1 modules are 8x2 ones with the two lines side by side.
    boolean split = size.variant().isEmpty() ? rows == 1 && columns == 16 : isSplit(size);
    int lines = rows == 1 && !split ? 1 : 2;
    int chips = columns * rows > CellLayout.RAM_CELLS ? 2 : 1;
    return new CellLayout(columns, rows, chips, lines, CellLayout.RAM_CELLS / lines, 8);
  }

  private static boolean isSplit(Size size) {
    boolean split = Values.choice(size.variant(), List.of("linear", "split")).equals("split");
    if (size.rows() != 1 || (split && size.columns() % 2 != 0)) {
      throw new IllegalArgumentException(
          "only a glass with one row is linear or split, and a split one has two equal halves");
    }
    return split;
  }
}
