package lcdgate.driver.st7036.internal;

import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.support.character.CellLayout;
import lcdgate.support.character.CharacterController;
import lcdgate.support.character.ExecutionTimes;
import lcdgate.support.character.Size;
import org.osgi.service.component.annotations.Component;

/** Drives the ST7036 on its four-line serial bus. */
@Component(property = DriverProvider.CONTROLLER + "=ST7036")
public final class St7036Provider implements DriverProvider {
  /** The datasheet's times at the slowest oscillator, 350 kHz. */
  private static final ExecutionTimes SLOWEST = new ExecutionTimes(28_600, 28_600, 1_180_000);

  /** The clock must be low for 160 ns, and chip select must outlast it by 350 ns. */
  private static final Bus BUS = new Bus.Serial(3_125_000, 350);

  @Override
  public Controller configure(Settings settings) {
    CellLayout panel = Size.read(settings, St7036Provider::panel);
    St7036 chip =
        new St7036(
            panel,
            SLOWEST.overriddenBy(settings),
            GlassSupply.read(settings),
            settings.decimal("supply.max", 5.5, 2.7, 5.5));
    return new CharacterController(BUS, St7036.modes(), chip);
  }

  private static CellLayout panel(Size size) {
    int lineLength = size.rows() == 3 ? 16 : CellLayout.RAM_CELLS / size.rows();
    if (size.rows() > 3 || size.columns() > lineLength || !size.variant().isEmpty()) {
      throw new IllegalArgumentException("the ST7036 takes a plain size up to 80x1, 40x2 or 16x3");
    }
    return new CellLayout(size.columns(), size.rows(), 1, size.rows(), lineLength, 8);
  }
}
