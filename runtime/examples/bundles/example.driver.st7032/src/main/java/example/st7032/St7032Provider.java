package example.st7032;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import org.osgi.service.component.annotations.Component;

/** Announces the driver. With the profile beside it, this is all that lcdgate needs. */
@Component(property = DriverProvider.CONTROLLER + "=ST7032")
public final class St7032Provider implements DriverProvider {
  static final String CONTRAST = "contrast";

  @Override
  public Controller configure(Settings settings) {
    String size = settings.choice("size", "16x2", List.of("8x2", "16x2"));
    return new St7032(size.equals("8x2") ? 8 : 16);
  }

  private record St7032(int columns) implements Controller {
    @Override
    public Bus bus() {
      return new Bus.ControlBytes(List.of(0x3E), 400_000, false);
    }

    @Override
    public List<Mode> modes() {
      return List.of(
          Mode.flag(Modes.POWER, "Shows the content", true),
          Mode.number(CONTRAST, "The contrast register", 24, 0, 63));
    }

    @Override
    public Geometry geometry(Modes modes) {
      return Geometry.characters(columns, 2, 8);
    }

    @Override
    public Driver open(Link link) {
      return new St7032Driver(link);
    }
  }
}
