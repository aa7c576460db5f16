package lcdgate.driver.st7565.internal;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.support.paged.GlassBonding;
import org.osgi.service.component.annotations.Component;

/** Drives the ST7565 and the ST7567. */
@Component(
    property = {DriverProvider.CONTROLLER + "=ST7565", DriverProvider.CONTROLLER + "=ST7567"})
public final class St7565Provider implements DriverProvider {
  private static final int RAM_COLUMNS = 132;
  private static final List<String> SIZES = List.of("128x64", "128x32", "132x64", "132x32");

  @Override
  public Controller configure(Settings settings) {
    Geometry size = GlassBonding.size(settings, SIZES);
    GlassBonding usual =
        new GlassBonding(size.width(), size.height(), RAM_COLUMNS - size.width(), true, false);
    return new St7565(
        usual.overriddenBy(settings, RAM_COLUMNS),
        settings.choice("bias", "1/9", List.of("1/9", "1/7")).equals("1/7"),
        settings.integer("ratio", 4, 0, 7),
        settings.integer("contrast.nominal", 0x20, 0, St7565.HIGHEST_CONTRAST));
  }
}
