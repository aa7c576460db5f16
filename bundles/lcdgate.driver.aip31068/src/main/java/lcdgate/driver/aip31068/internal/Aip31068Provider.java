package lcdgate.driver.aip31068.internal;

import static lcdgate.support.character.Instructions.EIGHT_BITS;
import static lcdgate.support.character.Instructions.FUNCTION_SET;
import static lcdgate.support.character.Instructions.TWO_LINES;

import java.util.List;
import lcdgate.api.config.Settings;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.support.character.CellLayout;
import lcdgate.support.character.CharacterController;
import lcdgate.support.character.Dialect;
import lcdgate.support.character.ExecutionTimes;
import lcdgate.support.character.Size;
import org.osgi.service.component.annotations.Component;

/** Drives the AiP31068, which takes the HD44780's instructions on I2C. */
@Component(property = DriverProvider.CONTROLLER + "=AIP31068")
public final class Aip31068Provider implements DriverProvider {
  /** It is not readable: a read can hang the module or the bus until their power is cycled. */
  private static final Bus BUS = new Bus.ControlBytes(List.of(0x3E), 400_000, false);

  /** The HD44780's times at its slowest oscillator, 190 kHz. */
  private static final ExecutionTimes SLOWEST = new ExecutionTimes(54_000, 62_000, 2_160_000);

  private static final int POWER_UP_NANOS = 40_000_000;
  private static final int FIRST_WAKE_NANOS = 4_100_000;
  private static final int SECOND_WAKE_NANOS = 100_000;

  @Override
  public Controller configure(Settings settings) {
    CellLayout glass = Size.read(settings, Aip31068Provider::layout);
    return new CharacterController(
        BUS, List.of(), new Aip31068(glass, SLOWEST.overriddenBy(settings)));
  }

  private static CellLayout layout(Size size) {
    if ((size.rows() != 2 && size.rows() != 4)
        || size.columns() * size.rows() > CellLayout.RAM_CELLS
        || !size.variant().isEmpty()) {
      throw new IllegalArgumentException("the AiP31068 takes two or four rows, up to 40x2 or 20x4");
    }
    return new CellLayout(size.columns(), size.rows(), 1, 2, CellLayout.RAM_CELLS / 2, 8);
  }

  private record Aip31068(CellLayout glass, ExecutionTimes times) implements Dialect {
    @Override
    public CellLayout panel(Modes modes) {
      return glass;
    }

    @Override
    public void powerUp(Batch batch, Link.Traits link) {
      batch.pause(POWER_UP_NANOS);
    }

    /** Three function sets make an initialisation, in which alone the lines may change. */
    @Override
    public void configure(Batch batch, Link.Traits link, Modes modes, boolean running) {
      for (int wait : new int[] {FIRST_WAKE_NANOS, SECOND_WAKE_NANOS, 0}) {
        batch.command(
            FUNCTION_SET | EIGHT_BITS | TWO_LINES, Math.max(wait, times.instructionNanos()));
      }
    }
  }
}
